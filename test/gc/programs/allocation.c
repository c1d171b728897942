/* The allocation functions, and what the collector says about the objects that they return. */
#include "cases.h"

#include <errno.h>

static size_t next_size(size_t size) { return size + 1 + size / 3; }

LONG_CASE(cleared, "GC_MALLOC returns cleared and aligned memory of every size, also when it reuses memory") {
  bool cleared = true, aligned = true, large_enough = true;
  for (int round = 0; round < 3; round++) {
    for (size_t size = 0; size < 3 * MIB; size = next_size(size)) {
      char *object = launder(GC_MALLOC(size));
      cleared &= all_bytes(object, 0, size);
      aligned &= object && (uintptr_t)object % (2 * sizeof(void *)) == 0;
      large_enough &= GC_size(object) >= size;
      memset(object, 0xee, size);
    }
    collect();
  }
  CHECK(cleared);
  CHECK(aligned);
  CHECK(large_enough);
}

CASE(separate, "live objects of all sizes never overlap") {
  static unsigned char *objects[CROWD];
  EACH(i) objects[i] = memset(i % 2 ? GC_MALLOC(i * i * 3) : GC_MALLOC_ATOMIC(i * i * 3), 0x80 + i, i * i * 3);
  collect();
  churn(16 * KIB);
  bool separate = true;
  EACH(i) separate &= all_bytes(objects[i], 0x80 + i, i * i * 3);
  CHECK(separate);
}

CASE(empty, "objects of no bytes are distinct and not null") {
  void *a = launder(GC_MALLOC(0)), *b = launder(GC_MALLOC(0)), *c = launder(GC_MALLOC_ATOMIC(0));
  CHECK(a && b && c);
  CHECK(a != b && b != c && a != c);
}

CASE(strings, "GC_strdup and GC_strndup copy into the heap") {
  char *copy = GC_STRDUP("unbleached"), *prefix = GC_STRNDUP("unbleached", 2), *whole = GC_STRNDUP("linen", 99);
  collect();
  CHECK(strcmp(copy, "unbleached") == 0 && GC_base(copy) == copy);
  CHECK(strcmp(prefix, "un") == 0);
  CHECK(strcmp(whole, "linen") == 0);
  CHECK(GC_strdup(NULL) == NULL);
}

CASE(bases, "GC_base finds the start from anywhere in an object, and nothing from outside the heap") {
  static int in_static_data;
  int on_stack;
  GC_INIT();
  bool found = true;
  for (size_t size = 1; size < 3 * MIB; size = next_size(size)) {
    char *object = GC_MALLOC(size);
    found &= GC_base(object) == object && GC_base(object + size / 2) == object && GC_base(object + size) == object;
    found &= GC_is_heap_ptr(object + size / 2) != 0;
  }
  void *from_malloc = malloc(100);
  CHECK(found);
  CHECK(!GC_base(NULL) && !GC_base(&on_stack) && !GC_base(&in_static_data) && !GC_base(from_malloc));
  CHECK(!GC_base((void *)~(uintptr_t)0));
  CHECK(!GC_is_heap_ptr(&in_static_data) && !GC_is_heap_ptr(from_malloc));
}

CASE(resizing, "GC_realloc keeps the contents and clears what it adds") {
  unsigned char *object = GC_REALLOC(NULL, 1);
  size_t size = 1;
  bool kept = true, cleared = true;
  for (; size < 2 * MIB; size = next_size(size)) {
    memset(object, 0xab, size);
    object = GC_REALLOC(object, next_size(size));
    kept &= all_bytes(object, 0xab, size);
    cleared &= all_bytes(object + size, 0, next_size(size) - size);
  }
  CHECK(kept);
  CHECK(cleared);
  object = GC_REALLOC(object, 100);
  CHECK(all_bytes(object, 0xab, 100) && GC_size(object) < MIB);
  object = GC_REALLOC(GC_REALLOC(object, 90), 100);
  CHECK(all_bytes(object, 0xab, 90) && all_bytes(object + 90, 0, 10));
  CHECK(GC_REALLOC(object, 0) == NULL);
}

CASE(growing_vector, "a vector that grows by GC_realloc keeps its elements alive") {
  void **vector = NULL;
  EACH(i) {
    vector = GC_REALLOC(vector, (i + 1) * sizeof *vector);
    vector[i] = token(i);
  }
  collect();
  churn(16 * KIB);
  int intact = 0;
  EACH(i) intact += is_token(vector[i], i);
  CHECK(intact == CROWD);
}

CASE(alignment, "GC_memalign and GC_posix_memalign align objects that are cleared, scanned and kept") {
  static void **objects[CROWD];
  bool aligned = true, cleared = true, kept = true;
  EACH(i) {
    size_t alignment = (size_t)8 << i % 10, size = 8 + (size_t)i * i;
    objects[i] = launder(GC_memalign(alignment, size));
    aligned &= (uintptr_t)objects[i] % alignment == 0;
    cleared &= all_bytes(objects[i], 0, size);
    *objects[i] = token(i);
  }
  collect();
  churn(16 * KIB);
  EACH(i) kept &= is_token(*objects[i], i);
  CHECK(aligned);
  CHECK(cleared);
  CHECK(kept);
  void *object = NULL;
  CHECK(GC_posix_memalign(&object, 256, 1000) == 0 && object && (uintptr_t)object % 256 == 0);
  CHECK(GC_posix_memalign(&object, 24, 8) == EINVAL);
  CHECK(GC_posix_memalign(&object, 2, 8) == EINVAL);
}

CASE(off_page, "a large object allocated to ignore off-page pointers lives while its start is held") {
  void **scanned = GC_MALLOC_IGNORE_OFF_PAGE(100000 * sizeof *scanned);
  char *atomic = memset(GC_MALLOC_ATOMIC_IGNORE_OFF_PAGE(300000), 0xcd, 300000);
  CHECK(all_bytes(scanned, 0, 100000 * sizeof *scanned));
  scanned[99999] = token(1);
  collect();
  churn(16 * KIB);
  CHECK(is_token(scanned[99999], 1));
  CHECK(all_bytes(atomic, 0xcd, 300000));
}

LONG_CASE(freeing, "GC_free makes memory reusable with no collection") {
  GC_INIT();
  GC_disable();
  GC_FREE(NULL);
  bool cleared = true;
  for (size_t i = 0; i < 300000; i++) {
    size_t size = i % 500 ? 100 + i % 3 * 200 : 200 * KIB;
    char *object = launder(i % 7 ? GC_MALLOC(size) : GC_MALLOC_UNCOLLECTABLE(size));
    cleared &= object[0] == 0 && object[size - 1] == 0;
    object[0] = object[size - 1] = 1;
    GC_FREE(object);
  }
  CHECK(cleared);
  CHECK(GC_get_heap_size() < 16 * MIB);
}

LONG_CASE(freeing_among_live, "GC_free and collections together never hand out a live object") {
  static void *slots[CROWD];
  bool intact = true;
  for (uint32_t i = 0, random = 1; i < 300000; i++) {
    random = random * 1664525 + 1013904223;
    int slot = (random >> 16) % CROWD;
    if (slots[slot]) intact &= is_token(slots[slot], slot);
    if (random >> 8 & 1) GC_FREE(slots[slot]);
    slots[slot] = token(slot);
    if (i % 20011 == 0) GC_gcollect();
  }
  CHECK(intact);
}

LONG_CASE(beside_malloc, "the heap and libc's malloc grow side by side") {
  static char *collected[24], *manual[24];
  for (int i = 0; i < 24; i++) {
    collected[i] = memset(GC_MALLOC_ATOMIC(700 * KIB), 0x80 + i, 700 * KIB);
    manual[i] = memset(malloc(300 * KIB), 0xc0 + i, 300 * KIB);
    churn(64 * KIB);
  }
  collect();
  bool intact = true;
  for (int i = 0; i < 24; i++) {
    intact &= all_bytes(collected[i], 0x80 + i, 700 * KIB) && all_bytes(manual[i], 0xc0 + i, 300 * KIB);
  }
  CHECK(intact);
}
