/* Objects described by the bitmaps of gc_typed.h. */
#include "layout.h"

#include <gc/gc_typed.h>

static GC_descr descriptor;
static size_t words, elements;

/* Describes objects of `length` words with pointers at the given indices, which end with -1. */
static void describe(size_t length, const int *pointers) {
  GC_word bitmap[64] = {0};
  for (; *pointers >= 0; pointers++) GC_set_bit(bitmap, *pointers);
  descriptor = GC_make_descriptor(bitmap, words = length);
  memset(launder(bitmap), 0, sizeof bitmap);
}

static void **typed(void) { return GC_MALLOC_EXPLICITLY_TYPED(words * WORD, descriptor); }
static void **typed_off_page(void) { return GC_malloc_explicitly_typed_ignore_off_page(words * WORD, descriptor); }
static void **array(void) { return GC_CALLOC_EXPLICITLY_TYPED(elements, words * WORD, descriptor); }

CASE(short_bitmap, "a short bitmap says which words are followed") {
  describe(6, (int[]){1, 4, -1});
  CHECK(treatment(typed, 1) == FOLLOWED && treatment(typed, 4) == FOLLOWED);
  CHECK(treatment(typed, 0) == IGNORED && treatment(typed, 3) == IGNORED && treatment(typed, 5) == IGNORED);
}

CASE(uniform_bitmaps, "bitmaps of all pointers and of none are obeyed, and words past a bitmap are ignored") {
  describe(3, (int[]){0, 1, 2, -1});
  words = 8;
  CHECK(treatment(typed, 0) == FOLLOWED && treatment(typed, 2) == FOLLOWED);
  CHECK(treatment(typed, 3) == IGNORED && treatment(typed, 7) == IGNORED);
  describe(4, (int[]){-1});
  CHECK(treatment(typed, 0) == IGNORED && treatment(typed, 3) == IGNORED);
}

LONG_CASE(bitmap_boundaries, "bitmaps about as long as a word are obeyed to their last bit") {
  bool followed = true, ignored = true;
  for (int last = 28; last <= 66; last += last == 34 ? 26 : 1) {
    describe(last + 1, (int[]){0, last, -1});
    followed &= treatment(typed, last) == FOLLOWED;
    ignored &= treatment(typed, last - 1) == IGNORED;
  }
  CHECK(followed);
  CHECK(ignored);
}

CASE(long_bitmap, "a long bitmap describes a large object") {
  describe(1500, (int[]){2, 64, 700, 1499, -1});
  CHECK(treatment(typed, 2) == FOLLOWED && treatment(typed, 64) == FOLLOWED && treatment(typed, 1499) == FOLLOWED);
  CHECK(treatment(typed, 63) == IGNORED && treatment(typed, 1498) == IGNORED);
  CHECK(treatment(typed_off_page, 700) == FOLLOWED && treatment(typed_off_page, 701) == IGNORED);
}

LONG_CASE(arrays, "a typed array repeats its element's bitmap, whatever its length") {
  describe(3, (int[]){1, -1});
  bool followed = true, ignored = true;
  for (elements = 1; elements < 3000; elements = elements * 5 + 2) {
    size_t last = 3 * (elements - 1);
    followed &= treatment(array, 1) == FOLLOWED && treatment(array, last + 1) == FOLLOWED;
    ignored &= treatment(array, last) == IGNORED && treatment(array, last + 2) == IGNORED;
  }
  CHECK(followed);
  CHECK(ignored);
}

CASE(arrays_of_long_elements, "a typed array may have elements with a long bitmap") {
  describe(101, (int[]){0, 99, -1});
  elements = 7;
  CHECK(treatment(array, 101) == FOLLOWED && treatment(array, 6 * 101 + 99) == FOLLOWED);
  CHECK(treatment(array, 100) == IGNORED && treatment(array, 6 * 101 + 98) == IGNORED);
}

CASE(typed_memory, "typed objects are cleared, and an array whose size overflows is refused") {
  GC_set_warn_proc(GC_ignore_warn_proc);
  describe(5, (int[]){1, -1});
  elements = 9;
  bool cleared = true;
  for (int i = 0; i < 10 * CROWD; i++) {
    size_t bytes = (i % 2 ? 1 : elements) * words * WORD;
    void *object = launder(i % 2 ? typed() : array());
    cleared &= all_bytes(object, 0, bytes);
    memset(object, 0xee, bytes);
    if (i % CROWD == 0) collect();
  }
  CHECK(cleared);
  CHECK(launder(GC_calloc_explicitly_typed(unknown(SIZE_MAX / 16 + 2), 16 * WORD, descriptor)) == NULL);
}
