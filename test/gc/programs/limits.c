/* Requests that cannot be met. */
#include "cases.h"

#include <errno.h>

static size_t refused_bytes;
static int refusals;
static char reserve[64];

static void *refuse(size_t bytes) {
  refused_bytes = bytes;
  refusals++;
  return NULL;
}

static void *use_reserve(size_t bytes) { return (void)bytes, reserve; }

CASE(impossible_sizes, "an impossible size returns NULL, and the heap works afterwards") {
  GC_INIT();
  GC_set_warn_proc(GC_ignore_warn_proc);
  void *kept = token(1), *aligned = NULL;
  bool refused = true;
  for (size_t short_by = 0; short_by < 2 * MIB; short_by = short_by * 4 + 1) {
    size_t size = unknown(SIZE_MAX - short_by);
    refused &= !launder(GC_MALLOC(size)) && !launder(GC_MALLOC_ATOMIC(size));
    refused &= !launder(GC_MALLOC_UNCOLLECTABLE(size)) && !launder(GC_MALLOC_IGNORE_OFF_PAGE(size));
    refused &= !launder(GC_memalign(64, size)) && !launder(GC_REALLOC(kept, size));
  }
  CHECK(refused);
  CHECK(launder(GC_MALLOC(SIZE_MAX)) == NULL && launder(GC_MALLOC_ATOMIC(SIZE_MAX - 7)) == NULL);
  CHECK(GC_posix_memalign(&aligned, 64, unknown(SIZE_MAX - 8)) == ENOMEM);
  CHECK(!GC_expand_hp(unknown(SIZE_MAX)));
  churn(16 * KIB);
  CHECK(is_token(kept, 1));
}

static void *slots[40000];
static size_t slot_count, slot_bytes;

static void fill_heap(void) {
  for (slot_count = 0; slot_count < sizeof slots / sizeof *slots; slot_count++) {
    if (!(slots[slot_count] = GC_MALLOC(slot_bytes))) return;
    memset(slots[slot_count], 0xab, slot_bytes);
  }
}

/* Fills the heap, empties it again, and says whether it held between half of `limit` and all of it. */
static bool holds_up_to(size_t limit, size_t object_bytes) {
#ifndef __wasm__
  collect(); /* Having failed once, native libgc does not look again by itself. ecru must. */
#endif
  slot_bytes = object_bytes;
  apart(fill_heap);
  bool intact = true;
  for (size_t i = 0; i < slot_count; i++) intact &= all_bytes(slots[i], 0xab, slot_bytes);
  memset(slots, 0, sizeof slots);
  size_t held = slot_count * slot_bytes;
  return intact && held > limit / 2 && held <= limit && GC_get_heap_size() <= limit;
}

LONG_CASE(full_heap, "a full heap returns NULL with a warning, and serves other sizes once it is emptied") {
  GC_INIT();
  GC_set_warn_proc(count_warning);
  GC_set_max_heap_size(8 * MIB);
  CHECK(holds_up_to(8 * MIB, 500));
  CHECK(warning_count > 0);
  CHECK(holds_up_to(8 * MIB, 20000));
  CHECK(holds_up_to(8 * MIB, 250));
  CHECK(launder(GC_MALLOC(9 * MIB)) == NULL);
  GC_set_max_heap_size(16 * MIB);
  CHECK(holds_up_to(16 * MIB, 1000));
}

CASE(out_of_memory, "the out-of-memory function gets the size and decides the result") {
  GC_INIT();
  GC_set_warn_proc(GC_ignore_warn_proc);
  GC_set_max_heap_size(4 * MIB);
  CHECK(GC_get_oom_fn()(100) == NULL);
  GC_set_oom_fn(refuse);
  CHECK(GC_get_oom_fn() == refuse);
  CHECK(launder(GC_MALLOC(100)) && refusals == 0);
  CHECK(!launder(GC_MALLOC(5 * MIB)) && refusals == 1 && refused_bytes == 5 * MIB);
  CHECK(!launder(GC_MALLOC_ATOMIC(6 * MIB)) && refusals == 2 && refused_bytes == 6 * MIB);
  GC_set_oom_fn(use_reserve);
  CHECK(launder(GC_MALLOC_ATOMIC(5 * MIB)) == reserve);
}

CASE(warnings, "the warn procedure can be read, replaced and put back") {
  GC_INIT();
  GC_warn_proc original = GC_get_warn_proc();
  CHECK(original != NULL);
  GC_set_warn_proc(count_warning);
  CHECK(GC_get_warn_proc() == count_warning);
  GC_set_max_heap_size(4 * MIB);
  CHECK(!launder(GC_MALLOC(5 * MIB)) && warning_count > 0);
  GC_set_warn_proc(original);
  CHECK(GC_get_warn_proc() == original);
}

SCENARIO(limited_to_8_mib) {
  GC_INIT();
  GC_set_warn_proc(GC_ignore_warn_proc);
  CHECK(holds_up_to(8 * MIB, 1000));
}

SCENARIO(default_warning) {
  GC_INIT();
  GC_set_max_heap_size(4 * MIB);
  CHECK(launder(GC_MALLOC(5 * MIB)) == NULL);
}
