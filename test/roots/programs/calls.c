/* References held across each kind of call, and in each kind of frame. */
#include "hiding.h"

#include <alloca.h>
#include <setjmp.h>
#include <stdarg.h>
#include <stdlib.h>

OPAQUE static void collect_here(void) { COLLECT(); }

static void (*volatile callback)(void) = collect_here;

PLACE(local_across_an_indirect_call) {
  Object object = make(1);
  callback();
  return intact(object, 1);
}

OPAQUE static bool descend(int32_t depth);

OPAQUE static bool hold_and_descend(int32_t depth) {
  Object object = make(depth);
  bool deeper = descend(depth - 1);
  return deeper & intact(object, depth);
}

OPAQUE static bool descend(int32_t depth) { return depth > 0 ? hold_and_descend(depth) : (COLLECT(), true); }

PLACE(locals_of_mutually_recursive_frames) { return descend(unknown(200)); }

static int compare_descending(const void *a, const void *b) {
  COLLECT();
  uint32_t x = *(const uint32_t *)a, y = *(const uint32_t *)b;
  return (x < y) - (x > y);
}

PLACE(local_across_a_qsort_callback) {
  uint32_t numbers[] = {1, 3, 2};
  Object object = make(1);
  qsort(numbers, 3, sizeof *numbers, compare_descending);
  return intact(object, 1) && numbers[0] == 3;
}

static bool elements_kept;

static int compare_and_check(const void *a, const void *b) {
  int order = compare_descending(a, b);
  elements_kept &= *(const uint32_t *)a - word_at(1, 0) < WORDS && *(const uint32_t *)b - word_at(1, 0) < WORDS;
  return order;
}

PLACE(array_that_only_qsort_holds) {
  elements_kept = true;
  qsort(make(1), WORDS, sizeof(uint32_t), compare_and_check);
  return elements_kept;
}

PLACE(argument_of_the_collector_itself) {
  char *text = GC_STRDUP(strcpy((char *)make(1), "held by GC_strdup alone"));
  return intact(GC_REALLOC(make(2), 100 * BYTES), 2) && strcmp(text, "held by GC_strdup alone") == 0;
}

OPAQUE static void make_many(Object *objects, int32_t count) {
  for (int32_t i = 0; i < count; i++) objects[i] = make(100 + i);
}

OPAQUE static bool many_intact(Object *objects, int32_t count) {
  bool kept = true;
  for (int32_t i = 0; i < count; i++) kept &= intact(objects[i], 100 + i);
  return kept;
}

PLACE(locals_around_alloca) {
  Object before = make(1);
  Object *first = alloca(unknown(9) * sizeof *first);
  make_many(first, 9);
  Object between = make(2);
  Object *second = alloca(unknown(5) * sizeof *second);
  make_many(second, 5);
  COLLECT();
  return intact(before, 1) && intact(between, 2) && many_intact(first, 9) && many_intact(second, 5);
}

PLACE(locals_around_variable_length_arrays) {
  Object outer = make(1);
  bool kept = true;
  for (int32_t count = 1; count < unknown(20); count += 6) {
    Object array[count];
    make_many(array, count);
    Object inner = make(2);
    COLLECT();
    kept &= many_intact(array, count) && intact(inner, 2);
  }
  COLLECT();
  return kept & intact(outer, 1);
}

PLACE(local_beside_an_overaligned_array) {
  _Alignas(128) Object array[3];
  Object object = make(1);
  make_many(array, 3);
  COLLECT();
  return intact(object, 1) && many_intact(array, 3) && (unknown((int32_t)(uintptr_t)array) % 128 == 0);
}

/* A leaf may use the stack below the stack pointer without moving it, which must not overwrite its caller's slots. */
OPAQUE static int32_t leaf_with_a_frame(int32_t index) {
  volatile int32_t scratch[24];
  for (int32_t i = 0; i < 24; i++) scratch[i] = i;
  return scratch[index];
}

PLACE(local_across_a_leaf_with_a_frame) {
  Object object = make(1);
  COLLECT();
  int32_t five = leaf_with_a_frame(unknown(5));
  COLLECT();
  return intact(object, 1) && five == 5;
}

OPAQUE static bool variadic_intact(Object named, int32_t count, ...) {
  va_list arguments;
  va_start(arguments, count);
  bool kept = true;
  for (int32_t i = 0; i < count; i++) {
    COLLECT();
    kept &= intact(va_arg(arguments, Object), 2 + i);
  }
  va_end(arguments);
  return kept & intact(named, 1);
}

PLACE(arguments_of_a_variadic_function) { return variadic_intact(make(1), 3, make(2), make(3), make(4)); }

typedef struct {
  Object first, second;
  uint32_t length;
} Pair;

OPAQUE static Pair make_pair(void) {
  Object first = make(1);
  COLLECT();
  return (Pair){first, make(2), 2};
}

OPAQUE static bool pair_intact(Pair pair) {
  COLLECT();
  return intact(pair.first, 1) && intact(pair.second, 2);
}

PLACE(struct_returned_and_passed_by_value) { return pair_intact(make_pair()); }

typedef struct {
  Object only;
} Handle;

OPAQUE static Handle make_handle(void) { return (Handle){make(1)}; }

PLACE(struct_returned_in_a_register) {
  Handle handle = make_handle();
  COLLECT();
  return intact(handle.only, 1);
}

static jmp_buf escape;

OPAQUE static void throw_from(int32_t depth) {
  Object object = make(0);
  if (depth == 0) {
    COLLECT();
    longjmp(escape, 1);
  }
  if (unknown(1)) throw_from(depth - 1);
  intact(object, 0);
}

PLACE(local_used_only_after_longjmp) {
  Object object = make(1);
  if (setjmp(escape) == 0) {
    throw_from(5);
    return false;
  }
  COLLECT();
  return intact(object, 1);
}

OPAQUE static void throw_and_catch(void) {
  if (setjmp(escape) == 0) throw_from(3);
}

PLACE(locals_above_a_frame_that_catches_longjmp) {
  Object before = make(1);
  throw_and_catch();
  Object after = make(2);
  throw_and_catch();
  return intact(before, 1) && intact(after, 2);
}

/* With real tail calls, frames that were not popped would overflow any stack long before the end. */
#ifdef __wasm_tail_call__
#define TAIL_CALL __attribute__((musttail))
enum { HOPS = 5000000 };
#else
#define TAIL_CALL
enum { HOPS = 500 };
#endif

static bool hop(Object object, int32_t remaining);
static bool (*volatile next_hop)(Object, int32_t) = hop;

OPAQUE static bool skip(Object object, int32_t remaining) {
  if (remaining % (HOPS / 5) == 0) COLLECT();
  TAIL_CALL return next_hop(object, remaining - 1);
}

OPAQUE static bool hop(Object object, int32_t remaining) {
  if (remaining == 0) return intact(object, 1);
  if (remaining % (HOPS / 5) == 1) COLLECT();
  TAIL_CALL return skip(object, remaining);
}

PLACE(parameter_of_tail_calls) { return hop(make(1), HOPS); }

/* The optimiser must not think that a collection leaves this variable alone. */
#pragma GCC diagnostic ignored "-Wdeprecated-declarations"
PLACE(local_while_polling_the_collection_counter) {
  Object object = make(1);
  for (GC_word start = GC_gc_no; GC_gc_no - start < 2;) fill(GC_MALLOC_ATOMIC(BYTES), WORDS, 0);
  return intact(object, 1);
}
