/*
 * threads WORKLOAD COUNT. For "trees" and "records", COUNT threads divide a fixed amount of allocation. For "mark-tree"
 * and "mark-graph", one thread collects a large heap, with COUNT markers. Prints a checksum, and the time of the work.
 */
#define GC_THREADS
#include <gc.h>
#include <pthread.h>
#include <stdatomic.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

enum { JOBS = 512, KEPT_DEPTH = 16, JOB_DEPTH = 13, MARKED_DEPTH = 22, GRAPH_NODES = 4000000, COLLECTIONS = 5 };

static double microseconds(void) {
  struct timespec now;
  clock_gettime(CLOCK_MONOTONIC, &now);
  return now.tv_sec * 1e6 + now.tv_nsec / 1e3;
}

static uint32_t next_random(uint32_t *state) {
  *state ^= *state << 13;
  *state ^= *state >> 17;
  return *state ^= *state << 5;
}

typedef struct Tree {
  struct Tree *left, *right;
} Tree;

static Tree *build(int depth) {
  Tree *tree = GC_NEW(Tree);
  if (depth > 0) {
    tree->left = build(depth - 1);
    tree->right = build(depth - 1);
  }
  return tree;
}

static uint32_t count(const Tree *tree) { return tree->left ? 1 + count(tree->left) + count(tree->right) : 1; }

static uint32_t trees(uint32_t job) {
  uint32_t nodes = 0;
  for (int round = 0; round < 16; round++) nodes += count(build(JOB_DEPTH));
  return nodes + job;
}

typedef struct Record {
  struct Record *next;
  char *text;
  uint32_t length;
} Record;

/* Fills a table with short chains of records whose texts have many sizes, and drops a chain now and then. */
static uint32_t records(uint32_t job) {
  enum { BUCKETS = 1024 };
  Record **table = GC_MALLOC(BUCKETS * sizeof *table);
  uint32_t state = job + 1, sum = 0;
  for (int step = 0; step < 60000; step++) {
    uint32_t random = next_random(&state);
    Record **bucket = &table[random % BUCKETS], *record = GC_NEW(Record);
    record->length = 4 + (random >> 10) % 120;
    record->text = memset(GC_MALLOC_ATOMIC(record->length), 'a' + step % 26, record->length);
    if (*bucket) sum += (*bucket)->text[(*bucket)->length - 1];
    record->next = random >> 30 ? *bucket : NULL;
    *bucket = record;
  }
  return sum;
}

static uint32_t (*run_job)(uint32_t);
static atomic_uint next_job, checksum;

static void *work(void *unused) {
  for (uint32_t job; (job = next_job++) < JOBS;) checksum += run_job(job);
  return unused;
}

static double allocate(int threads) {
  pthread_t others[64];
  Tree *kept = build(KEPT_DEPTH);
  double began = microseconds();
  for (int i = 1; i < threads; i++) pthread_create(&others[i], NULL, work, NULL);
  work(NULL);
  for (int i = 1; i < threads; i++) pthread_join(others[i], NULL);
  double time = microseconds() - began;
  checksum += count(kept);
  return time;
}

/* A binary tree whose nodes lie in random order, each with a further edge to anywhere. */
static Tree *build_graph(void) {
  typedef struct {
    Tree tree;
    void *other;
  } Node;
  Node **nodes = GC_MALLOC(GRAPH_NODES * sizeof *nodes);
  uint32_t state = 1;
  for (uint32_t i = 0; i < GRAPH_NODES; i++) {
    uint32_t place = next_random(&state) % (i + 1);
    nodes[i] = nodes[place];
    nodes[place] = GC_NEW(Node);
  }
  for (uint32_t i = 0; i < GRAPH_NODES; i++) {
    if (2 * i + 2 < GRAPH_NODES) nodes[i]->tree = (Tree){&nodes[2 * i + 1]->tree, &nodes[2 * i + 2]->tree};
    nodes[i]->other = nodes[next_random(&state) % GRAPH_NODES];
  }
  Tree *root = &nodes[0]->tree;
  GC_FREE(nodes);
  return root;
}

static double mark_began, marking;

static void time_marking(GC_EventType event) {
  if (event == GC_EVENT_MARK_START) mark_began = microseconds();
  if (event == GC_EVENT_MARK_END) marking += microseconds() - mark_began;
}

static double mark(int is_graph) {
  Tree *root = is_graph ? build_graph() : build(MARKED_DEPTH);
  GC_set_on_collection_event(time_marking);
  for (int i = 0; i < COLLECTIONS; i++) GC_gcollect();
  checksum = count(root);
  return marking / COLLECTIONS;
}

int main(int argc, char **argv) {
  if (argc != 3) return 2;
  int marks = !strncmp(argv[1], "mark", 4), threads = atoi(argv[2]);
  if (marks) GC_set_markers_count(threads);
  GC_INIT();
  if (marks) GC_start_mark_threads();
  run_job = strcmp(argv[1], "trees") ? records : trees;
  double time = marks ? mark(!strcmp(argv[1], "mark-graph")) : allocate(threads);
  printf("%u\n", checksum);
  fprintf(stderr, "microseconds: %.0f\n", time);
  return 0;
}
