/* Kinds of a program's own, with each form of descriptor, and gcj's objects, whose descriptor is in their vtable. */
#include "layout.h"

#include <gc/gc_gcj.h>
#include <gc/gc_inline.h>
#include <gc/gc_mark.h>

typedef struct GC_ms_entry Entry;

#define BIT_OF_WORD(index) ((GC_word)1 << (8 * WORD - 1 - (index)))

enum { WORDS = 8 };

static int kind;

static void new_kind(GC_word descriptor, int add_size) {
  GC_INIT();
  kind = (int)GC_new_kind(GC_new_free_list(), descriptor, add_size, 1);
}

static void **small(void) { return GC_generic_malloc(WORDS * WORD, kind); }
static void **large(void) { return GC_generic_malloc_ignore_off_page(2000 * WORD, kind); }

CASE(fixed_length, "a length descriptor covers the start of the object") {
  new_kind(2 * WORD | GC_DS_LENGTH, 0);
  CHECK(treatment(small, 1) == FOLLOWED && treatment(small, 2) == IGNORED);
  CHECK(treatment(large, 1) == FOLLOWED && treatment(large, 2) == IGNORED);
}

CASE(relative_length, "a length descriptor with the size added covers the whole object") {
  new_kind(GC_DS_LENGTH, 1);
  CHECK(treatment(small, WORDS - 1) == FOLLOWED && treatment(large, 1999) == FOLLOWED);
}

CASE(bitmap_kind, "a bitmap descriptor is read from its highest bit") {
  new_kind(BIT_OF_WORD(1) | BIT_OF_WORD(6) | GC_DS_BITMAP, 0);
  CHECK(treatment(small, 1) == FOLLOWED && treatment(small, 6) == FOLLOWED);
  CHECK(treatment(small, 0) == IGNORED && treatment(small, 7) == IGNORED);
}

/* Follows the one word that its environment names. */
static Entry *mark_one_word(GC_word *object, Entry *top, Entry *limit, GC_word index) {
  return GC_MARK_AND_PUSH((void *)object[index], top, limit, (void **)&object[index]);
}

CASE(procedure_kind, "a mark procedure gets its environment and decides what is followed") {
  GC_INIT();
  unsigned procedure = GC_new_proc(mark_one_word);
  CHECK(procedure >= GC_RESERVED_MARK_PROCS && procedure < GC_MAX_MARK_PROCS);
  new_kind(GC_MAKE_PROC(procedure, 3), 0);
  CHECK(treatment(small, 3) == FOLLOWED && treatment(small, 2) == IGNORED);
  new_kind(GC_MAKE_PROC(procedure, 1500), 0);
  CHECK(treatment(large, 1500) == FOLLOWED && treatment(large, 3) == IGNORED);
}

/* Word 1 holds a count, and that many pointers follow it. */
static Entry *mark_vector(GC_word *object, Entry *top, Entry *limit, GC_word environment) {
  (void)environment;
  for (GC_word i = 0; i < object[1]; i++) top = mark_one_word(object, top, limit, 2 + i);
  return top;
}

LONG_CASE(pushing_much, "a mark procedure may push more than the mark stack holds, and what it pushes is traced") {
  enum { COUNT = 100000 };
  GC_INIT();
  new_kind(GC_MAKE_PROC(GC_new_proc(mark_vector), 0), 0);
  void ***vector = launder(GC_generic_malloc((2 + COUNT) * WORD, kind));
  vector[1] = (void **)COUNT;
  for (int i = 0; i < COUNT; i++) {
    vector[2 + i] = GC_MALLOC(WORD);
    *vector[2 + i] = token(i);
  }
  collect();
  churn(8 * MIB);
  int intact = 0;
  for (int i = 0; i < COUNT; i++) intact += is_token(*vector[2 + i], i);
  CHECK(intact == COUNT);
}

static GC_word own_descriptor;

static void **self_described(void) {
  void **object = small();
  object[1] = (void *)own_descriptor;
  return object;
}

CASE(per_object, "a per-object descriptor is read from the object, and may be of any form") {
  new_kind(1 * WORD | GC_DS_PER_OBJECT, 0);
  own_descriptor = BIT_OF_WORD(4) | GC_DS_BITMAP;
  CHECK(treatment(self_described, 4) == FOLLOWED && treatment(self_described, 3) == IGNORED);
  own_descriptor = 4 * WORD | GC_DS_LENGTH;
  CHECK(treatment(self_described, 3) == FOLLOWED && treatment(self_described, 4) == IGNORED);
  own_descriptor = GC_MAKE_PROC(GC_new_proc(mark_one_word), 6);
  CHECK(treatment(self_described, 6) == FOLLOWED && treatment(self_described, 5) == IGNORED);
}

static struct {
  void *class;
  GC_word descriptor;
} vtable;

static void **with_vtable(void) {
  void **object = small();
  object[0] = &vtable;
  return object;
}

CASE(per_type, "a negative per-object descriptor is read through the object's first word") {
  new_kind((GC_word)(-WORD - GC_INDIR_PER_OBJ_BIAS) | GC_DS_PER_OBJECT, 0);
  vtable.descriptor = BIT_OF_WORD(5) | GC_DS_BITMAP;
  CHECK(treatment(with_vtable, 5) == FOLLOWED && treatment(with_vtable, 4) == IGNORED);
}

static void **gcj(void) { return GC_GCJ_MALLOC(WORDS * WORD, &vtable); }
static void **large_gcj(void) { return GC_GCJ_MALLOC_IGNORE_OFF_PAGE(2000 * WORD, &vtable); }

CASE(gcj_objects, "a gcj object starts with its vtable, whose second word describes it") {
  GC_init_gcj_malloc(GC_GCJ_RESERVED_MARK_PROC_INDEX, (void *)mark_one_word);
  void **object = launder(gcj());
  CHECK(object[0] == &vtable && all_bytes(object + 1, 0, (WORDS - 1) * WORD));
  CHECK(GC_get_kind_and_size(object, NULL) == GC_gcj_kind);
  vtable.descriptor = BIT_OF_WORD(2) | GC_DS_BITMAP;
  CHECK(treatment(gcj, 2) == FOLLOWED && treatment(gcj, 1) == IGNORED);
  vtable.descriptor = 3 * WORD | GC_DS_LENGTH;
  CHECK(treatment(large_gcj, 2) == FOLLOWED && treatment(large_gcj, 3) == IGNORED);
  vtable.descriptor = GC_MAKE_PROC(GC_GCJ_RESERVED_MARK_PROC_INDEX, 7);
  CHECK(treatment(gcj, 7) == FOLLOWED && treatment(gcj, 2) == IGNORED);
}

/* The environment is 1 for objects with a debugging header. */
static Entry *mark_debug_gcj(GC_word *base, Entry *top, Entry *limit, GC_word environment) {
  return environment == 1 ? mark_one_word(GC_USR_PTR_FROM_BASE(base), top, limit, 3) : top;
}

static void **debug_gcj(void) { return GC_debug_gcj_malloc(WORDS * WORD, &vtable, GC_EXTRAS); }

CASE(debug_gcj_objects, "a gcj object with a debugging header goes to the mark procedure") {
  GC_init_gcj_malloc(GC_GCJ_RESERVED_MARK_PROC_INDEX, (void *)mark_debug_gcj);
  CHECK(*(void **)launder(debug_gcj()) == &vtable);
  CHECK(GC_get_kind_and_size(GC_base(debug_gcj()), NULL) == GC_gcj_debug_kind);
  CHECK(treatment(debug_gcj, 3) == FOLLOWED && treatment(debug_gcj, 2) == IGNORED);
}

static void **reallocated(void) { return GC_REALLOC(small(), 10 * WORDS * WORD); }

CASE(kind_queries, "an object's kind can be read, copied and kept through GC_realloc") {
  size_t size;
  void *object = GC_MALLOC(100);
  CHECK(GC_get_kind_and_size(object, &size) == GC_I_NORMAL && size == GC_size(object));
  CHECK(GC_get_kind_and_size(GC_MALLOC_ATOMIC(100), NULL) == GC_I_PTRFREE);
  int uncollectable = GC_get_kind_and_size(GC_MALLOC_UNCOLLECTABLE(100), NULL);
  CHECK(uncollectable != GC_I_NORMAL && uncollectable != GC_I_PTRFREE);
  CHECK(GC_get_kind_and_size(GC_generic_or_special_malloc(9, uncollectable), NULL) == uncollectable);
  CHECK(GC_get_kind_and_size(GC_generic_malloc_uncollectable(9, uncollectable), NULL) == uncollectable);
  new_kind(BIT_OF_WORD(1) | GC_DS_BITMAP, 0);
  CHECK(GC_get_kind_and_size(small(), NULL) == kind && GC_get_kind_and_size(large(), NULL) == kind);
  CHECK(GC_get_kind_and_size(GC_malloc_kind(24, kind), NULL) == kind);
  CHECK(treatment(reallocated, 1) == FOLLOWED && treatment(reallocated, 2) == IGNORED);
}
