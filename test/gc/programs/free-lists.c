/* Free lists that the program keeps itself: GC_malloc_many and the macros of gc_inline.h. */
#include "layout.h"

#include <gc/gc_inline.h>

static void *batch;

static void **from_batch(void) {
  if (!batch) batch = GC_malloc_many(5 * WORD);
  void **object = batch;
  batch = GC_NEXT(object);
  GC_NEXT(object) = NULL;
  return object;
}

CASE(batches, "GC_malloc_many returns a list of cleared objects that are scanned and survive collections") {
  GC_INIT();
  bool cleared = true, whole = true;
  for (int i = 0; i < 10 * CROWD; i++) {
    void *object = from_batch();
    cleared &= all_bytes(object, 0, 5 * WORD);
    whole &= GC_base(object) == object && GC_size(object) >= 5 * WORD;
    memset(object, 0xee, 5 * WORD);
    if (i % CROWD == 0) collect(), churn(4 * KIB);
  }
  CHECK(cleared);
  CHECK(whole);
  CHECK(treatment(from_batch, 4) == FOLLOWED);
}

static void **alone_in_its_batch(void) { return GC_malloc_many(2000 * WORD); }

CASE(large_batches, "GC_malloc_many works for large objects") {
  CHECK(treatment(alone_in_its_batch, 1999) == FOLLOWED);
}

static void *free_lists[GC_TINY_FREELISTS], *atomic_free_lists[GC_TINY_FREELISTS];
static size_t words;

static void **inline_words(void) {
  void *object;
  GC_MALLOC_WORDS(object, words, free_lists);
  return object;
}

static void **inline_atomic_words(void) {
  void *object;
  GC_MALLOC_ATOMIC_WORDS(object, words, atomic_free_lists);
  return object;
}

CASE(inline_allocation, "the inline macros allocate scanned and pointer-free objects of any number of words") {
  GC_set_all_interior_pointers(0);
  GC_INIT();
  bool followed = true;
  for (words = 1; words < 200; words = 3 * words + 1) followed &= treatment(inline_words, words - 1) == FOLLOWED;
  CHECK(followed);
  /* The collector does not trace the free list of pointer-free objects, so nothing may collect while it is in use. */
  words = 6;
  GC_disable();
  static void **holders[CROWD];
  Watch links = new_watch();
  EACH(i) (holders[i] = inline_atomic_words())[2] = watch(links, i, token(i));
  GC_enable();
  collect();
  CHECK(most(cleared(links)) && GC_base(holders[0]) == holders[0]);
}

CASE(inline_pairs, "a list built with GC_CONS survives collections") {
  GC_set_all_interior_pointers(0);
  GC_INIT();
  void *list = NULL;
  for (int i = 0; i < 10 * CROWD; i++) {
    GC_CONS(list, token(i), list, free_lists);
    if (i % CROWD == 0) collect(), churn(4 * KIB);
  }
  int intact = 0;
  for (void **pair = list; pair; pair = pair[1]) intact += is_token(pair[0], 10 * CROWD - 1 - intact);
  CHECK(intact == 10 * CROWD);
}
