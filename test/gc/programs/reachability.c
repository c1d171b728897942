/* What keeps an object alive and what does not, seen through its contents and the heap's counters alone. */
#include "cases.h"

enum { LUMP = 64 * KIB };

static void *lump(int seed) { return memset(GC_MALLOC_ATOMIC(LUMP), 0x80 + seed, LUMP); }

static int lumps_in_use(void) {
  collect();
  return (int)((GC_get_heap_size() - GC_get_free_bytes()) / (LUMP + 8 * KIB));
}

/* Rounding to blocks blurs the count, so these ask only whether the crowd is there. */
static bool lumps_gone(void) { return lumps_in_use() < CROWD / 4; }

static void **table;

static bool lumps_kept(void) {
  bool kept = lumps_in_use() > CROWD * 3 / 4;
  EACH(i) lump(0);
  EACH(i) kept &= all_bytes(table[i], 0x80 + i, LUMP);
  return kept;
}

static void fill_table(void) { EACH(i) table[i] = lump(i); }

static void use_table(void *memory) {
  table = memory;
  apart(fill_table);
}

CASE(static_data, "static data keeps objects until it is cleared") {
  static void *in_static_data[CROWD];
  use_table(in_static_data);
  CHECK(lumps_kept());
  memset(table, 0, sizeof in_static_data);
  CHECK(lumps_gone());
}

CASE(atomic, "a pointer-free object keeps nothing alive, even after GC_realloc") {
  use_table(GC_MALLOC_ATOMIC(CROWD * sizeof(void *)));
  CHECK(lumps_gone());
  use_table(GC_REALLOC(table, 20 * CROWD * sizeof(void *)));
  CHECK(lumps_gone());
}

static GC_hidden_pointer hidden;

static void hide_uncollectable_table(void) {
  use_table(GC_REALLOC(GC_MALLOC_UNCOLLECTABLE(8), CROWD * sizeof(void *)));
  hidden = GC_HIDE_POINTER(table);
  table = NULL;
}

CASE(uncollectable, "an uncollectable object is a root until it is freed, even after GC_realloc") {
  apart(hide_uncollectable_table);
  collect_times(2);
  table = GC_REVEAL_POINTER(hidden);
  CHECK(lumps_kept());
  GC_FREE(table);
  table = NULL;
  CHECK(lumps_gone());
}

static void hide_atomic_uncollectable_table(void) {
  use_table(GC_MALLOC_ATOMIC_UNCOLLECTABLE(CROWD * sizeof(void *) + 8));
  memset(table + CROWD, 0xcd, 8);
  hidden = GC_HIDE_POINTER(table);
  table = NULL;
}

CASE(atomic_uncollectable, "a pointer-free uncollectable object stays but keeps nothing alive") {
  apart(hide_atomic_uncollectable_table);
  CHECK(lumps_gone());
  EACH(i) memset(launder(GC_MALLOC_ATOMIC_UNCOLLECTABLE(CROWD * sizeof(void *) + 8)), 0, CROWD * sizeof(void *) + 8);
  CHECK(all_bytes((void **)GC_REVEAL_POINTER(hidden) + CROWD, 0xcd, 8));
}

CASE(added_roots, "memory from malloc is a root only between GC_add_roots and GC_remove_roots") {
  GC_INIT();
  use_table(calloc(CROWD, sizeof(void *)));
  CHECK(lumps_gone());
  memset(table, 0, CROWD * sizeof *table);
  GC_add_roots(table, table + CROWD);
  apart(fill_table);
  CHECK(lumps_kept());
  GC_remove_roots(table, table + CROWD);
  CHECK(lumps_gone());
}

CASE(many_roots, "many ranges of roots, repeated and with ragged ends, are all scanned and all removed") {
  GC_INIT();
  void **slots = calloc(CROWD, 4 * sizeof *slots);
  EACH(i) {
    for (int again = 0; again < 2; again++) GC_add_roots((char *)&slots[4 * i] + 1, (char *)&slots[4 * i + 2] + 1);
    slots[4 * i + 1] = lump(i);
  }
  table = calloc(CROWD, sizeof *table);
  EACH(i) table[i] = slots[4 * i + 1];
  CHECK(lumps_kept());
  GC_remove_roots(slots, slots + 4 * CROWD);
  CHECK(lumps_gone());
}

CASE(cleared_roots, "GC_clear_roots drops the ranges that were added") {
  GC_INIT();
  void **range = calloc(CROWD, sizeof *range);
  GC_add_roots(range, range + CROWD);
  use_table(range);
  CHECK(lumps_kept());
  GC_clear_roots();
  CHECK(lumps_gone());
}

static void make_cycles(void) {
  EACH(i) {
    void **a = GC_MALLOC(LUMP / 2), **b = GC_MALLOC(LUMP / 2);
    *a = b;
    *b = a;
    launder(a);
  }
}

CASE(cycles, "unreachable cycles are freed") {
  GC_INIT();
  GC_disable();
  apart(make_cycles);
  GC_enable();
  CHECK(lumps_gone());
}

typedef struct Link {
  struct Link *side, *next, *other_side;
} Link;

LONG_CASE(deep_and_wide, "very long lists and very wide arrays are marked whole") {
  enum { COUNT = 150000 };
  Link *list = NULL, **array = GC_MALLOC(COUNT * sizeof *array);
  GC_disable();
  for (int i = 0; i < COUNT; i++) {
    Link *link = GC_NEW(Link);
    *link = (Link){GC_NEW(Link), list, GC_NEW(Link)};
    link->side->next = link->other_side->next = list = link;
    array[i] = GC_NEW(Link);
    array[i]->next = GC_NEW(Link);
    array[i]->next->next = array[i];
  }
  GC_enable();
  collect();
  GC_disable();
  for (int i = 0; i < COUNT; i++) launder(GC_NEW(Link));
  int listed = 0, in_array = 0;
  for (; list && list->side->next == list && list->other_side->next == list; list = list->next) listed++;
  for (int i = 0; i < COUNT; i++) in_array += array[i]->next && array[i]->next->next == array[i];
  CHECK(listed == COUNT);
  CHECK(in_array == COUNT);
}
