/* References that do not point at the start of their object, by the program's choice or by the optimiser's. */
#include "hiding.h"

OPAQUE static Object make_at(uint32_t words, uint32_t offset, uint32_t seed) {
  return fill(GC_MALLOC_ATOMIC(words * sizeof(uint32_t)), words, seed) + offset;
}

OPAQUE static bool intact_at(Object inside, uint32_t words, uint32_t offset, uint32_t seed) {
  return filled(inside - offset, words, seed);
}

static inline bool survives_at(uint32_t words, uint32_t offset) {
  Object inside = make_at(words, offset, 1);
  COLLECT();
  return intact_at(inside, words, offset, 1);
}

PLACE(interior_pointer) { return survives_at(unknown(WORDS), unknown(7)); }

PLACE(interior_pointer_far_into_a_large_object) { return survives_at(unknown(600000), unknown(590000)); }

/* Sizes that fill a size class or a block exactly are the ones whose end is the start of something else. */
PLACE(pointer_one_past_the_end) {
  bool kept = true;
  for (uint32_t words = 1; words <= 16; words++) kept &= survives_at(words, words);
  for (uint32_t words = 32; words <= 1 << 18; words *= 2) kept &= survives_at(words, words);
  return kept;
}

OPAQUE static Object end_of(Object object, uint32_t words) { return fill(object, words, 1) + unknown(words); }

PLACE(pointer_one_past_the_end_of_a_constant_size) {
  Object a = end_of(GC_MALLOC(8), 2), b = end_of(GC_MALLOC(16), 4), c = end_of(GC_MALLOC_ATOMIC(64), 16);
  COLLECT();
  return intact_at(a, 2, 2, 1) && intact_at(b, 4, 4, 1) && intact_at(c, 16, 16, 1);
}

OPAQUE static bool tagged_intact(uintptr_t tagged) { return intact((Object)(tagged & ~(uintptr_t)3), 1); }

PLACE(integer_with_tag_bits) {
  uintptr_t tagged = (uintptr_t)make(1) | (unknown(3) & 3);
  COLLECT();
  return tagged_intact(tagged);
}

PLACE(pointer_rounded_by_a_mask) {
  Object object = (Object)((uintptr_t)make_at(WORDS, 1, 1) & ~(uintptr_t)7);
  COLLECT();
  return intact(object, 1);
}

PLACE(pointer_rounded_by_division) {
  uintptr_t unit = unknown(8);
  Object object = (Object)((uintptr_t)make_at(WORDS, 1, 1) / unit * unit);
  COLLECT();
  return intact(object, 1);
}

PLACE(pointer_that_walks_backwards) {
  Object cursor = make_at(WORDS, WORDS, 1);
  bool kept = true;
  for (int32_t i = unknown(WORDS); i-- > 0;) {
    COLLECT();
    kept &= *--cursor == word_at(1, i);
  }
  return kept;
}

/* In the rest the source never leaves the object, but an optimiser may fold the subtraction into the base. */

PLACE(array_indexed_from_one) {
  Object array = make(1);
  bool kept = true;
  for (int32_t i = 1, count = unknown(WORDS); i <= count; i++) {
    COLLECT();
    kept &= array[i - 1] == word_at(1, i - 1);
  }
  return kept;
}

PLACE(array_indexed_from_one_at_random) {
  Object array = make(1);
  bool kept = true;
  for (int32_t i = 0, count = unknown(WORDS); i < count; i++) {
    COLLECT();
    kept &= array[unknown(i + 1) - 1] == word_at(1, i);
  }
  return kept;
}

PLACE(array_indexed_from_a_variable_bound) {
  Object array = make(1);
  bool kept = true;
  for (int32_t low = unknown(5000), high = unknown(5000 + WORDS), i = low; i < high; i++) {
    COLLECT();
    kept &= array[i - low] == word_at(1, unknown(i) - 5000);
  }
  return kept;
}

PLACE(array_indexed_from_a_variable_bound_at_random) {
  Object array = make(1);
  bool kept = true;
  for (int32_t low = unknown(5000), count = unknown(WORDS), i = 0; i < count; i++) {
    COLLECT();
    kept &= array[unknown(5000 + i) - low] == word_at(1, i);
  }
  return kept;
}

PLACE(array_indexed_from_a_large_constant) {
  Object array = make(1);
  bool kept = true;
  for (int32_t year = unknown(1970), last = unknown(1970 + WORDS); year < last; year++) {
    COLLECT();
    kept &= array[unknown(year) - 1970] == word_at(1, year - 1970);
  }
  return kept;
}

PLACE(array_indexed_from_its_end) {
  Object array = make(1);
  bool kept = true;
  for (int32_t top = unknown(5000), i = unknown(5000 - WORDS + 1); i <= top; i++) {
    COLLECT();
    kept &= array[top - i] == word_at(1, 5000 - unknown(i));
  }
  return kept;
}

PLACE(two_arrays_walked_in_step) {
  Object from = make(1), to = make(2);
  bool kept = true;
  for (int32_t i = 1, count = unknown(WORDS); i < count; i++) {
    COLLECT();
    kept &= from[i] == word_at(1, i) && to[i - 1] == word_at(2, i - 1);
    to[i - 1] = from[i];
  }
  return kept;
}
