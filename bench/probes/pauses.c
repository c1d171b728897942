/* The pauses that a program sees while it changes a large heap: `pauses rewire|array`.
 * Prints the longest pause and the 99.9th percentile in microseconds, the live bytes and the peak heap. */
#include "../programs/bench.h"

#include <time.h>

/* The clock is read once for this many steps. A longer gap than SHORTEST_PAUSE_US between readings is a pause. */
enum { STEPS_PER_READING = 32, SHORTEST_PAUSE_US = 50, LONGEST_COUNTED_US = 1000000 };

static uint32_t histogram[LONGEST_COUNTED_US + 1];
static uint64_t last_reading;

static void tick(uint32_t step) {
  if (step % STEPS_PER_READING) return;
  struct timespec time;
  clock_gettime(CLOCK_MONOTONIC, &time);
  uint64_t reading = time.tv_sec * UINT64_C(1000000) + time.tv_nsec / 1000, gap = reading - last_reading;
  if (last_reading && gap >= SHORTEST_PAUSE_US) histogram[gap < LONGEST_COUNTED_US ? gap : LONGEST_COUNTED_US]++;
  last_reading = reading;
  if (step % 65536 == 0) sample_heap();
}

/* The pause that `spared` in a thousand are longer than. */
static uint32_t percentile(uint32_t spared) {
  uint64_t total = 0, seen = 0;
  for (uint32_t us = 0; us <= LONGEST_COUNTED_US; us++) total += histogram[us];
  for (uint32_t us = LONGEST_COUNTED_US; us; us--) {
    if ((seen += histogram[us]) * 1000 > total * spared) return us;
  }
  return 0;
}

typedef struct Node {
  struct Node *left, *right;
  uint32_t value;
} Node;

static Node *new_node(Node *left, Node *right, uint32_t value) {
  Node *node = GC_NEW(Node);
  *node = (Node){left, right, value};
  return node;
}

/* Short lists, with links across. A step swaps the tails of two of them, and replaces one node. */
static size_t rewire(void) {
  enum { NODES = 4000000, LENGTH = 4, ROWS = NODES / LENGTH, STEPS = 12000000 };
  Node **rows = GC_MALLOC(ROWS * sizeof *rows);
  for (uint32_t i = 0; i < NODES; i++) {
    rows[i % ROWS] = new_node(rows[i % ROWS], NULL, i);
    tick(i);
  }
  for (uint32_t step = 0; step < STEPS; step++) {
    Node *one = rows[next_random() % ROWS], *other = rows[next_random() % ROWS];
    Node *tail = other->left;
    other->left = new_node(one->left->left, other, step);
    one->left = tail;
    one->right = other;
    tick(step);
  }
  return NODES * sizeof(Node) + ROWS * sizeof *rows;
}

static size_t array(void) {
  enum { LENGTH = 10000000, STEPS = 20000000 };
  Node **nodes = GC_MALLOC(LENGTH * sizeof *nodes);
  for (uint32_t step = 0; step < LENGTH + STEPS; step++) {
    nodes[step < LENGTH ? step : next_random() % LENGTH] = new_node(NULL, NULL, step);
    tick(step);
  }
  GC_reachable_here(nodes);
  return LENGTH * (sizeof(Node) + sizeof *nodes);
}

int main(int argc, char **argv) {
  GC_INIT();
  GC_exclude_static_roots(histogram, histogram + LONGEST_COUNTED_US);
  size_t live = argc > 1 && strcmp(argv[1], "array") == 0 ? array() : rewire();
  sample_heap();
  printf("%" PRIu32 " %" PRIu32 " %zu %zu\n", percentile(0), percentile(1), live, peak_heap);
  return 0;
}
