/* Heaps whose shape the tests know. The first argument chooses one. */
#include <ecru.h>
#include <gc.h>
#include <gc_typed.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define SITE __attribute__((noinline)) static

struct node {
  struct node *next, *other;
};

static struct node *volatile list;
static struct node *volatile table[64];
static char *volatile middle;
static GC_descr description;

SITE struct node *cons(struct node *next) {
  struct node *node = GC_NEW(struct node);
  node->next = next;
  return node;
}

SITE struct node *exact(struct node *next) {
  struct node *node = GC_malloc_explicitly_typed(sizeof *node, description);
  node->next = next;
  return node;
}

SITE void *xmalloc(size_t bytes) {
  void *object = GC_malloc_atomic(bytes);
  if (!object) abort();
  return object;
}

/* The linker calls this std::vector<int>::grow(). */
SITE void grow(char **to, size_t bytes) __asm__("_ZNSt6vectorIiE4growEv");
static void grow(char **to, size_t bytes) { *to = xmalloc(bytes); }

SITE char *text(size_t bytes) {
  char *buffer;
  grow(&buffer, bytes);
  return strcpy(buffer, "text");
}

SITE void *litter(size_t bytes) { return memset(GC_malloc(bytes), 0, 4); }

SITE void churn(int count) {
  for (int i = 0; i < count; i++) litter(4 + i % 200);
}

/* Prints each object's address and fields. The objects that table[0] leads to are the ones alive. */
SITE void random_graph(unsigned seed) {
  enum { COUNT = 300 };
  struct node **nodes = malloc(COUNT * sizeof *nodes);
  srand(seed);
  GC_disable();
  for (int i = 0; i < COUNT; i++) nodes[i] = cons(NULL);
  for (int i = 0; i < COUNT; i++) {
    *nodes[i] = (struct node){nodes[rand() % COUNT], rand() % 3 ? nodes[rand() % COUNT] : NULL};
    printf("%lu %lu %lu\n", (uintptr_t)nodes[i], (uintptr_t)nodes[i]->next, (uintptr_t)nodes[i]->other);
  }
  table[0] = nodes[0];
  GC_enable();
}

SITE void known(void) {
  for (int i = 0; i < 1000; i++) list = cons(list);
  for (int i = 0; i < 640; i++) table[i % 64] = exact(table[i % 64]);
  middle = text(5000) + 100;
  struct node *pinned = GC_malloc_uncollectable(sizeof *pinned);
  pinned->next = GC_debug_malloc(40, "</script><img src=x onerror=document.title='run'>\033[2J.c", 7);
  churn(20000);
}

SITE void passing(void) {
  struct node *local = NULL;
  for (int i = 0; i < 50000; i++) local = cons(local);
  churn(20000);
  ecru_snapshot();
  GC_reachable_here(local);
}

int main(int count, char **arguments) {
  ecru_configure(ECRU_NURSERY_BYTES, 256 << 10);
  GC_word bitmap = 3;
  description = GC_make_descriptor(&bitmap, 2);
  const char *shape = count > 1 ? arguments[1] : "known";
  if (!strcmp(shape, "random")) random_graph(atoi(arguments[2]));
  if (!strcmp(shape, "known")) known();
  if (!strcmp(shape, "passing")) passing();
  if (!strcmp(shape, "input")) return getchar() != 'y';
  if (!strcmp(shape, "marking")) {
    known();
    GC_gcollect();
    for (int i = 0; i < 50000; i++) list = cons(list);
    while (ecru_get_phase() != ECRU_PHASE_SCAN) GC_collect_a_little();
  }
  if (!strcmp(shape, "endless")) {
    known();
    puts("started");
    fflush(stdout);
    for (;;) churn(1000);
  }
  while (!strcmp(shape, "full")) {
    struct node *node = GC_NEW(struct node);
    if (!node) abort();
    node->next = list;
    list = node;
  }
  while (strcmp(shape, "marking") && ecru_get_phase() != ECRU_PHASE_ALLOCATE) GC_collect_a_little();
  fprintf(stderr, "%lu collections, %lu bytes\n", (unsigned long)GC_get_gc_no(), (unsigned long)GC_get_total_bytes());
  return 0;
}
