/* The mark stack, the blacklist, and where the heap lies. None of these is part of the contract of gc.h. */
#include "cases.h"

enum { BLOCK = 4 * KIB, NODES = 100000, EDGES = 6 };

/* The number is behind a pointer, so it survives only if the node is scanned as well as marked. */
struct node {
  struct node *edges[EDGES];
  int *number;
};

static struct node *new_node(int number) {
  struct node *node = GC_NEW(struct node);
  node->number = GC_NEW_ATOMIC(int);
  *node->number = number;
  return node;
}

static struct node *volatile graph;

/* In a random graph each scan finds several new nodes, so a large share of them wait at once in any order. */
SCENARIO(tangled_graph) {
  struct node **unscanned = malloc(NODES * sizeof *unscanned);
  for (int i = 0; i < NODES; i++) {
    unscanned[i] = new_node(i);
    unscanned[i]->edges[0] = graph;
    graph = unscanned[i];
  }
  for (int i = 0; i < NODES; i++) {
    for (int edge = 1; edge < EDGES; edge++) unscanned[i]->edges[edge] = unscanned[rand() % NODES];
  }
  collect();
  for (int i = 0; i < 2 * NODES; i++) launder(new_node(-1));
  int intact = 0;
  for (int i = 0; i < NODES; i++) intact += *unscanned[i]->number == i;
  CHECK(intact == NODES);
}

static volatile uintptr_t integers[2048];

/* Makes `count` integers point into memory that the heap is about to grow into, and returns the first. */
static uintptr_t aim_integers(int count, size_t spacing) {
  uintptr_t first = ((uintptr_t)GC_malloc(1) / MIB + 1) * MIB;
  for (int i = 0; i < count; i++) integers[i] = first + i * spacing;
  collect();
  return first;
}

SCENARIO(scattered_integers) {
  enum { INTEGERS = 64, OBJECTS = 40, BYTES = 200 * KIB };
  static void *objects[OBJECTS];
  aim_integers(INTEGERS, 512 * KIB);
  int hit = 0, among = 0;
  for (int i = 0; i < OBJECTS; i++) {
    uintptr_t start = (uintptr_t)launder(objects[i] = GC_malloc_atomic(BYTES));
    among += start > integers[0] && start < integers[INTEGERS - 1];
    for (int j = 0; j < INTEGERS; j++) hit += integers[j] - start <= BYTES;
  }
  launder(objects);
  CHECK(among > OBJECTS / 2);
  CHECK(hit == 0);
}

SCENARIO(crowded_integers) {
  enum { INTEGERS = 2048 };
  uintptr_t first = aim_integers(INTEGERS, BLOCK);
  int inside = 0, beyond = 0;
  void **list = NULL;
  for (int i = 0; i < 4 * MIB / 64; i++) {
    void **cell = GC_malloc(60);
    *cell = list;
    list = launder(cell);
    inside += (uintptr_t)cell - first < INTEGERS * BLOCK;
    beyond += (uintptr_t)cell >= first + INTEGERS * BLOCK;
  }
  CHECK(inside == 0);
  CHECK(beyond > 0);
}

SCENARIO(first_address) { printf("%lu\n", (unsigned long)((uintptr_t)GC_malloc(1) / MIB)); }

static void *volatile hoard;

static void fill_memory(void) {
  size_t bytes = 0;
  for (void **cell; bytes < 100 * MIB && (cell = GC_malloc(1000)); bytes += 1000) {
    *cell = hoard;
    hoard = cell;
  }
  CHECK(bytes > 32 * MIB && bytes < 64 * MIB);
  /* One false pointer would keep the rest of a list. */
  for (void **cell = hoard, **next; cell; cell = next) next = *cell, *cell = NULL;
  hoard = NULL;
}

SCENARIO(exhaust_64_mib) {
  GC_set_warn_proc(count_warning);
  apart(fill_memory);
  CHECK(warning_count > 0);
  void *kept = token(1);
  churn(100 * MIB);
  CHECK(is_token(kept, 1));
  CHECK(GC_malloc_atomic(MIB) != NULL);
}
