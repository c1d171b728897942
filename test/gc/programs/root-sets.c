/* Changing what counts as a root, and what counts as a pointer. */
#include "watch.h"

#include <gc/gc_mark.h>

static Watch links;
static char **slots;
static size_t offset, object_bytes = TOKEN_BYTES;

static void fill_slots(void) {
  links = new_watch();
  EACH(i) slots[i] = (char *)watch(links, i, GC_MALLOC_ATOMIC(object_bytes)) + offset;
}

static int lost_from(char **place, size_t at_offset) {
  slots = place;
  offset = at_offset;
  apart(fill_slots);
  collect();
  int lost = cleared(links);
  memset(place, 0, CROWD * sizeof *place);
  return lost;
}

static char *static_slots[3][CROWD];

CASE(exclusions, "static data that is excluded is not scanned, and its neighbours still are") {
  GC_INIT();
  GC_exclude_static_roots(static_slots[1], static_slots[2]);
  CHECK(most(lost_from(static_slots[1], 0)));
  CHECK(lost_from(static_slots[0], 0) == 0 && lost_from(static_slots[2], 0) == 0);
}

CASE(exclusions_in_added_roots, "an exclusion also applies inside an added range") {
  GC_INIT();
  char **range = calloc(2 * CROWD, sizeof *range);
  GC_add_roots(range, range + 2 * CROWD);
  GC_exclude_static_roots(range, range + CROWD);
  CHECK(most(lost_from(range, 0)));
  CHECK(lost_from(range + CROWD, 0) == 0);
}

static GC_push_other_roots_proc previous_pusher;
static enum { NOTHING, ALL, EAGER, CONDITIONAL } pushing;
static char **unscanned;

static void push_slots(void) {
  if (previous_pusher) previous_pusher();
  if (pushing == ALL) GC_push_all(unscanned, unscanned + CROWD);
  if (pushing == EAGER) GC_push_all_eager(unscanned, unscanned + CROWD);
  if (pushing == CONDITIONAL) GC_push_conditional(unscanned, unscanned + CROWD, 1);
}

CASE(other_roots, "a root pusher keeps what it pushes, in each of the three ways") {
  GC_INIT();
  unscanned = calloc(CROWD, sizeof *unscanned);
  previous_pusher = GC_get_push_other_roots();
  GC_set_push_other_roots(push_slots);
  CHECK(GC_get_push_other_roots() == push_slots);
  for (pushing = ALL; pushing <= CONDITIONAL; pushing++) CHECK(lost_from(unscanned, 0) == 0);
  pushing = NOTHING;
  CHECK(most(lost_from(unscanned, 0)));
}

static char **heap_slots(void) { return GC_MALLOC(CROWD * sizeof(char *)); }

CASE(interior_by_default, "by default, pointers into and just past an object keep it, from roots and from the heap") {
  GC_INIT();
  object_bytes = 32;
  CHECK(lost_from(heap_slots(), 13) == 0 && lost_from(heap_slots(), 32) == 0);
  CHECK(lost_from(static_slots[0], 13) == 0 && lost_from(static_slots[0], 32) == 0);
}

CASE(interior_off, "with interior pointers off, the heap keeps objects only by their start") {
  GC_set_all_interior_pointers(0);
  GC_INIT();
  CHECK(GC_get_all_interior_pointers() == 0);
  CHECK(lost_from(heap_slots(), 0) == 0);
  CHECK(most(lost_from(heap_slots(), 24)));
  object_bytes = 20000;
  CHECK(most(lost_from(heap_slots(), 10000)));
}

CASE(interior_off_on_the_stack, "with interior pointers off, the stack still keeps objects by any address in them") {
  GC_set_all_interior_pointers(0);
  GC_INIT();
  char *on_stack[CROWD];
  CHECK(lost_from(on_stack, 24) == 0);
}

CASE(displacements, "with interior pointers off, a registered displacement keeps an object and others do not") {
  GC_set_all_interior_pointers(0);
  GC_INIT();
  GC_REGISTER_DISPLACEMENT(3);
  GC_REGISTER_DISPLACEMENT(24);
  CHECK(lost_from(heap_slots(), 3) == 0 && lost_from(heap_slots(), 24) == 0 && lost_from(static_slots[0], 3) == 0);
  CHECK(most(lost_from(heap_slots(), 2)) && most(lost_from(heap_slots(), 20)));
}

static void *collect_while_active(void *data) {
  void *inner = token(2);
  collect();
  churn(16 * KIB);
  return is_token(inner, 2) ? data : NULL;
}

static void *block(void *data) { return GC_call_with_gc_active(collect_while_active, data); }

static void *with_base(struct GC_stack_base *base, void *data) {
  return base->mem_base ? collect_while_active(data) : NULL;
}

CASE(stack_calls, "the calls that wrap a function pass its result on and lose no roots") {
  GC_INIT();
  void *outer = token(1);
  CHECK(GC_do_blocking(block, &offset) == &offset);
  CHECK(GC_call_with_stack_base(with_base, &offset) == &offset);
  CHECK(GC_clear_stack(&offset) == &offset);
  CHECK(is_token(outer, 1));
  struct GC_stack_base base, mine;
  CHECK(GC_get_stack_base(&base) == GC_SUCCESS && (uintptr_t)base.mem_base > (uintptr_t)&base);
  CHECK(GC_get_my_stackbottom(&mine) && (uintptr_t)mine.mem_base > (uintptr_t)&mine);
}

/* Native libgc excludes its own tables by the same means, and does not survive this. */
SCENARIO(cleared_exclusions) {
  GC_INIT();
  GC_exclude_static_roots(static_slots[1], static_slots[2]);
  GC_clear_exclusion_table();
  CHECK(lost_from(static_slots[1], 0) == 0);
}
