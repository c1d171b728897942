/* What ecru.h and the two collectors with a barrier promise. */
#include "../../gc/programs/cases.h"

#include <ecru.h>
#include <gc/gc_mark.h>
#include <gc/gc_typed.h>

typedef struct Node {
  struct Node *next;
  int value, padding[3];
} Node;

static Node *list;

static Node *typed_node(Node *next, int value) {
  static GC_descr description;
  if (!description) description = GC_make_descriptor((GC_word[]){1}, GC_WORD_LEN(Node));
  Node *node = GC_malloc_explicitly_typed(sizeof(Node), description);
  if (node) *node = (Node){next, value};
  return node;
}

OPAQUE static void build_list(int count) {
  for (int i = 0; i < count; i++) list = typed_node(list, i);
}

/* Keeps every tenth node, and returns how many that is. */
OPAQUE static size_t thin_list(void) {
  size_t count = 0;
  for (Node *node = list; node; node = node->next, count++) {
    for (int i = 0; i < 9 && node->next; i++) node->next = node->next->next;
  }
  return count;
}

OPAQUE static bool falls_by(int step) {
  for (Node *node = list; node->next; node = node->next) {
    if (node->value - node->next->value != step) return false;
  }
  return true;
}

OPAQUE static uintptr_t hidden_second(void) { return ~(uintptr_t)list->next; }

static void collect_young(void) { GC_start_incremental_collection(); }

SCENARIO(nine_in_ten_die) {
  build_list(500000);
  collect();
  size_t live = thin_list() * GC_size(list);
  collect();
  CHECK(falls_by(10));
  CHECK(GC_get_memory_use() <= live * 13 / 10);
}

/* The sparse list takes the whole heap, so only compaction in place makes room for objects of another size. */
SCENARIO(compacts_at_the_maximum) {
  GC_set_warn_proc(GC_ignore_warn_proc);
  GC_set_max_heap_size(8 * MIB);
  for (Node *node; (node = typed_node(list, list ? list->value + 1 : 0));) list = node;
  thin_list();
  void **others = NULL;
  size_t bytes = 0;
  for (void **other; (other = GC_MALLOC(500)); others = other, bytes += GC_size(other)) *other = others;
  CHECK(falls_by(10));
  CHECK(bytes > 6 * MIB);
}

SCENARIO(moves_and_pins) {
  build_list(3);
  uintptr_t head = ~(uintptr_t)list, second = hidden_second();
  collect_young();
  CHECK(~(uintptr_t)list == head && hidden_second() != second);
  ecru_pin(list->next);
  second = hidden_second();
  collect_young();
  collect();
  CHECK(hidden_second() == second);
  ecru_unpin(list->next);
  collect();
  CHECK(hidden_second() != second && falls_by(1));
}

/* Prints for each number of minor collections whether a conservative object that has survived them dies in another. */
SCENARIO(ageing) {
  static void *volatile held;
  void **link = malloc(sizeof *link);
  for (int survived = 0; survived < 6; survived++) {
    collect();
    GC_general_register_disappearing_link(link, *link = held = GC_MALLOC(8));
    for (int i = 0; i < survived; i++) collect_young();
    held = NULL;
    for (int i = 0; i < 4; i++) collect_young();
    printf("%s ", *link ? "old" : "young");
  }
}

SCENARIO(count_collections) {
  churn(64 * MIB);
  printf("%lu ", (unsigned long)GC_get_gc_no());
}

SCENARIO(steps) {
  build_list(300000);
  collect();
  CHECK(GC_collect_a_little() == 0 && ecru_get_phase() == ECRU_PHASE_ALLOCATE);
  GC_word before = GC_get_gc_no();
  int steps = 0;
  for (launder(GC_MALLOC(8)); GC_collect_a_little();) steps++;
  CHECK(steps > 10 && GC_get_gc_no() == before + 1 && falls_by(1));
  struct ecru_phase_times scan, sweep;
  ecru_get_phase_times(ECRU_PHASE_SCAN, &scan);
  ecru_get_phase_times(ECRU_PHASE_SWEEP, &sweep);
  CHECK(scan.count > 10 && scan.total > scan.longest && scan.longest > 0 && sweep.count > 0);
}

/* However long the array, a step scans only some of it. */
SCENARIO(long_arrays) {
  enum { LENGTH = 2000000 };
  GC_descr pointer = GC_make_descriptor((GC_word[]){1}, 1);
  for (int typed = 0; typed < 2; typed++) {
    collect();
    void *volatile array = typed ? GC_calloc_explicitly_typed(LENGTH, 4, pointer) : GC_MALLOC(LENGTH * 4);
    collect();
    int steps = 0;
    for (launder(GC_MALLOC(8)); GC_collect_a_little();) steps++;
    CHECK(array && steps >= 7);
  }
}

SCENARIO(stays_near_live_data) {
  enum { SLOTS = 500000 };
  void **slots = GC_MALLOC(SLOTS * sizeof *slots);
  for (uint32_t i = 0; i < 20 * SLOTS; i++) slots[i * 7919u % SLOTS] = GC_MALLOC(28);
  CHECK(GC_get_heap_size() <= SLOTS * 32 * 5 / 2);
}

SCENARIO(pause_target) {
  GC_INIT();
  struct GC_timeval_s limit = GC_get_time_limit_tv();
  printf("%lu ", limit.tv_ms * 1000 + limit.tv_nsec / 1000);
}

SCENARIO(asks_for_increments) {
  GC_enable_incremental();
  GC_enable_incremental();
  printf("%d ", GC_is_incremental_mode());
}

SCENARIO(verifier) {
  build_list(50);
  char *bytes = GC_MALLOC_ATOMIC(100), outside;
  CHECK(ecru_is_valid_pointer(bytes) && !ecru_is_valid_pointer(bytes + 1) && ecru_is_valid_interior_pointer(bytes + 99));
  CHECK(!ecru_is_valid_interior_pointer(&outside) && !ecru_is_valid_interior_pointer(bytes + GC_size(bytes)));
  void **ring = GC_MALLOC(12);
  ring[0] = ring, ring[1] = list, ring[2] = bytes;
  CHECK(ecru_verify_structure(list) == 50 && ecru_verify_structure(ring) == 52 && !ecru_verify_structure(&outside));
  GC_FREE(bytes);
  CHECK(!ecru_is_valid_pointer(bytes) && !ecru_verify_structure(ring) && ecru_verify_structure(list) == 50);
  GC_FREE(list->next->next);
  CHECK(!ecru_verify_structure(list));
}

static void trace_first(void *object) { ecru_trace(object); }

SCENARIO(forgetful_trace) {
  void **volatile pair = GC_generic_malloc(8, ecru_new_traced_kind(trace_first));
  pair[0] = token(0);
  pair[1] = token(1);
  printf("holder %p\n", (void *)pair);
  fflush(stdout);
  collect();
  CHECK(pair);
}

static void print_capitals(const char *text, size_t length, void *count) {
  for (size_t i = 0; i < length; i++, ++*(int *)count) putchar(text[i] >= 'a' ? text[i] - 32 : text[i]);
}

SCENARIO(console) {
  static int count;
  ecru_set_console(print_capitals, &count);
  ecru_set_verbosity(ecru_get_verbosity() | ECRU_LOG_MAJOR);
  collect();
  ecru_set_console(NULL, NULL);
  collect();
  CHECK(count > 0);
}

SCENARIO(young_then_all) {
  launder(GC_MALLOC(8));
  collect_young();
  collect();
}

SCENARIO(statistics) {
  struct ecru_statistics before, after;
  build_list(100000);
  collect();
  ecru_get_statistics(&before);
  CHECK(before.bytes_used == 100000 * GC_size(list) && before.bytes_managed == GC_get_heap_size());
  CHECK(before.bytes_free == before.bytes_managed - before.bytes_used && before.collections == GC_get_gc_no());
  list = NULL;
  collect();
  ecru_get_statistics(&after);
  CHECK(after.bytes_used == 0 && after.last_user_time > 0);
  CHECK(after.total_user_time == before.total_user_time + after.last_user_time);
  fprintf(stderr, "%s %s\n", after.algorithm, after.version);
}

static void *volatile *outside;
static void fill_outside(void) {
  *(outside = launder(malloc(sizeof *outside))) = token(1);
}

SCENARIO(malloc_as_root) {
  CHECK(ecru_configure(ECRU_MALLOC_IS_ROOT, 1) && !ecru_configure(ECRU_GENERATIONS, 5));
  apart(fill_outside);
  collect();
  CHECK(ecru_is_valid_pointer(*outside));
  ecru_configure(ECRU_MALLOC_IS_ROOT, 0);
  collect();
  CHECK(!ecru_is_valid_pointer(*outside));
}
