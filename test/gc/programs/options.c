/* What the environment and libgc's build options change. No scenario but the last calls GC_INIT. */
#include "watch.h"

#include <gc/gc_gcj.h>
#include <gc/gc_mark.h>

static Watch links;
static void *volatile held[CROWD];

SCENARIO(allocate_small_and_large) {
  EACH(i) launder(GC_malloc_atomic(i % 10 ? 8 : 500));
  printf("%lu\n", (unsigned long)GC_get_gc_no());
}

SCENARIO(collect_once) { collect(); }

static void hold_by_the_middle(void) { EACH(i) held[i] = (char *)watch(links, i, token(i)) + 16; }

SCENARIO(interior_pointers_turned_off) {
  GC_set_all_interior_pointers(0);
  links = new_watch();
  apart(hold_by_the_middle);
  collect();
  CHECK(tokens_kept(links));
}

static void hold_in_undescribed_fields(void) {
  static const GC_word type_without_pointers[2] = {0, GC_DS_LENGTH};
  EACH(i) {
    void **object = held[i] = GC_gcj_malloc(16, (void *)type_without_pointers);
    object[2] = watch(links, i, token(i));
  }
}

SCENARIO(wrong_gcj_type) {
  GC_init_gcj_malloc(0, NULL);
  links = new_watch();
  apart(hold_in_undescribed_fields);
  collect();
  CHECK(tokens_kept(links));
}

static void leak_tokens(void) { EACH(i) token(i); }

SCENARIO(leak) { apart(leak_tokens); }

static int finalized;

static void count_finalized(void *object, void *data) { (void)object, (void)data, finalized++; }

static void drop_finalizable(void) { EACH(i) GC_register_finalizer(token(i), count_finalized, NULL, NULL, NULL); }

SCENARIO(finalizers_wait) {
  GC_set_find_leak(0);
  apart(drop_finalizable);
  collect();
  CHECK(finalized == 0);
  GC_invoke_finalizers();
  CHECK(most(finalized));
}

static void hold_compressed(void) {
  EACH(i) held[i] = (void *)(0xa0000000u | (uintptr_t)watch(links, i, token(i)) >> 3);
}

SCENARIO(compressed_pointers) {
  GC_set_find_leak(0);
  links = new_watch();
  apart(hold_compressed);
  collect();
  CHECK(tokens_kept(links));
}

static int was_on_demand_before_main;

__attribute__((constructor)) static void look_before_main(void) {
  was_on_demand_before_main = GC_get_finalize_on_demand();
}

SCENARIO(overriding) {
  CHECK(was_on_demand_before_main);
  GC_set_find_leak(0);
  GC_set_finalize_on_demand(0);
  GC_INIT();
  CHECK(!GC_get_find_leak() && !GC_get_finalize_on_demand());
}
