/* References that are not plain addresses. libgc 8.2 cannot set a mask or a shift while it runs. */
#include "watch.h"

/* The address is in the low word of a quiet NaN, under a tag in that word's two highest bits. */
static uint64_t nan_box(void *object) { return 0x7ffc0000c0000000u | (uintptr_t)object; }

/* The address is counted in granules, under a tag of three bits. */
static uint64_t compress(void *object) { return 0xa0000000u | (uintptr_t)object >> 3; }

static uint64_t untagged_nan_box(void *object) { return 0x7ffc000000000000u | (uintptr_t)object; }

static uint64_t (*volatile encode)(void *);
static Watch in_data, in_heap, on_stack, plain, dropped;
static volatile uint64_t data_values[CROWD];
static volatile uint64_t *volatile heap_values, *volatile stack_values;
static void *volatile pointers[CROWD];

static void make_values(void) {
  heap_values = GC_malloc(CROWD * sizeof *heap_values);
  EACH(i) {
    data_values[i] = encode(watch(in_data, i, token(i)));
    heap_values[i] = encode(watch(in_heap, i, token(i)));
    stack_values[i] = encode(watch(on_stack, i, token(i)));
    pointers[i] = watch(plain, i, token(i));
    watch(dropped, i, token(i));
  }
}

static void check_encoding(uint64_t (*encoding)(void *), bool is_found) {
  volatile uint64_t values[CROWD] = {0};
  stack_values = values;
  encode = encoding;
  in_data = new_watch(), in_heap = new_watch(), on_stack = new_watch(), plain = new_watch(), dropped = new_watch();
  apart(make_values);
  collect();
  CHECK(is_found ? tokens_kept(in_data) : most(cleared(in_data)));
  CHECK(is_found ? tokens_kept(in_heap) : most(cleared(in_heap)));
  CHECK(is_found ? tokens_kept(on_stack) : most(cleared(on_stack)));
  CHECK(tokens_kept(plain));
  CHECK(most(cleared(dropped)));
}

SCENARIO(nan_boxes) { check_encoding(untagged_nan_box, true); }

SCENARIO(tags_without_a_mask) { check_encoding(nan_box, false); }

SCENARIO(tags_with_a_mask) {
  GC_set_pointer_mask(0x3fffffff);
  CHECK(GC_get_pointer_mask() == 0x3fffffff && GC_get_pointer_shift() == 0);
  check_encoding(nan_box, true);
}

SCENARIO(granules_without_a_shift) {
  GC_set_pointer_mask(0x1fffffff);
  check_encoding(compress, false);
}

SCENARIO(granules_with_a_shift) {
  GC_set_pointer_mask(0x1fffffff);
  GC_set_pointer_shift(3);
  CHECK(GC_get_pointer_shift() == 3);
  check_encoding(compress, true);
}
