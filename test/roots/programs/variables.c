/* References in plain 32-bit values: locals, parameters, operands and globals, through each shape of control flow. */
#include "hiding.h"

PLACE(local) {
  Object object = make(1);
  COLLECT();
  return intact(object, 1);
}

PLACE(result_of_inlined_allocation) {
  Object object = GC_MALLOC_ATOMIC(BYTES);
  for (uint32_t i = 0; i < WORDS; i++) object[i] = word_at(1, i);
  COLLECT();
  return intact(object, 1);
}

OPAQUE static bool check_later(Object object, uint32_t seed) {
  COLLECT();
  return intact(object, seed);
}

PLACE(parameter) { return check_later(make(1), 1); }

OPAQUE static Object make_later(uint32_t seed) {
  COLLECT();
  return make(seed);
}

OPAQUE static bool all_intact(Object a, Object b, Object c) { return intact(a, 1) && intact(b, 2) && intact(c, 3); }

PLACE(operand_stack) { return all_intact(make_later(1), make_later(2), make_later(3)); }

PLACE(operand_under_a_branch) {
  return all_intact(make(1), unknown(1) ? make_later(2) : NULL, unknown(0) ? NULL : make_later(3));
}

/* Defines set_NAME and get_NAME over a wasm global, or natively over a static variable. */
#ifdef __wasm__
#define GLOBAL(name, type, wasm_type) \
  __asm__(".globaltype " #name ", " #wasm_type "\n" #name ":\n"); \
  OPAQUE static void set_##name(type value) { \
    __asm__ volatile(".globaltype " #name ", " #wasm_type "\nlocal.get %0\nglobal.set " #name : : "r"(value)); \
  } \
  OPAQUE static type get_##name(void) { \
    type value; \
    __asm__ volatile(".globaltype " #name ", " #wasm_type "\nglobal.get " #name "\nlocal.set %0" : "=r"(value)); \
    return value; \
  }
#else
#define GLOBAL(name, type, wasm_type) \
  static volatile type name; \
  OPAQUE static void set_##name(type value) { name = value; } \
  OPAQUE static type get_##name(void) { return name; }
#endif

GLOBAL(narrow_global, uintptr_t, i32)
GLOBAL(wide_global, uint64_t, i64)

OPAQUE static void fill_globals(void) {
  set_narrow_global((uintptr_t)make(1));
  set_wide_global((uint64_t)(uintptr_t)make(2) << SPARE_BITS);
}

PLACE(wasm_global) {
  fill_globals();
  COLLECT();
  return intact((Object)get_narrow_global(), 1);
}

PLACE(wasm_global_of_64_bits) {
  fill_globals();
  COLLECT();
  return intact((Object)(uintptr_t)(get_wide_global() >> SPARE_BITS), 2);
}

static Object volatile mailbox;

OPAQUE static void post(uint32_t seed) { mailbox = make(seed); }

PLACE(local_loaded_from_memory_since_cleared) {
  post(1);
  Object object = mailbox;
  mailbox = NULL;
  COLLECT();
  return intact(object, 1);
}

PLACE(local_assigned_between_collections) {
  Object object = make(1);
  COLLECT();
  bool first = intact(object, 1);
  object = make(2);
  COLLECT();
  return first & intact(object, 2);
}

PLACE(local_assigned_on_some_iterations) {
  Object object = make(1);
  uint32_t seed = 1;
  bool kept = true;
  for (int32_t i = 0; i < unknown(9); i++) {
    COLLECT();
    kept &= intact(object, seed);
    if (unknown(i) % 3 == 1) object = make(++seed);
  }
  return kept;
}

PLACE(locals_that_rotate) {
  Object a = make(1), b = make(2), c = make(3);
  bool kept = true;
  for (int32_t i = 1; i < unknown(8); i++) {
    COLLECT();
    kept &= intact(a, i);
    a = b;
    b = c;
    c = make(i + 3);
  }
  return kept;
}

PLACE(local_chosen_by_a_switch) {
  bool kept = true;
  for (int32_t i = 0; i < 5; i++) {
    Object object = NULL;
    switch (unknown(i)) {
    case 0: object = make(10); break;
    case 1: object = make_later(11); break;
    case 2: post(12); object = mailbox; mailbox = NULL; break;
    case 3: object = make(13); COLLECT(); break;
    default: object = make(14);
    }
    COLLECT();
    kept &= intact(object, 10 + i);
  }
  return kept;
}

PLACE(local_in_a_loop_with_two_entries) {
  Object object = make(1);
  int32_t seed = 1;
  bool kept = true;
  if (unknown(1)) goto middle;
top:
  object = make(++seed);
middle:
  COLLECT();
  kept &= intact(object, seed);
  if (seed < unknown(4)) goto top;
  return kept;
}

#define EIGHT(X, n) X(n##0) X(n##1) X(n##2) X(n##3) X(n##4) X(n##5) X(n##6) X(n##7)
#define SEVENTY_TWO(X) \
  EIGHT(X, 1) EIGHT(X, 2) EIGHT(X, 3) EIGHT(X, 4) EIGHT(X, 5) EIGHT(X, 6) EIGHT(X, 7) EIGHT(X, 8) EIGHT(X, 9)
#define DECLARE(n) Object object_##n = make(n);
#define AND_INTACT(n) &intact(object_##n, n)

PLACE(more_locals_than_bits_in_a_word) {
  SEVENTY_TWO(DECLARE)
  COLLECT();
  return true SEVENTY_TWO(AND_INTACT);
}
