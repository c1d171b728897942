/* GC_DEBUG: objects with a header that says where they were allocated, and the reports that use it. */
#define GC_DEBUG
#include "watch.h"

#include <gc/gc_mark.h>

/* Allocates, and prints where, for the test to look for in the collector's report. */
#define TRACED(name, bytes) (printf("ok: %s at %s:%d\n", name, "debugging.c", __LINE__), launder(GC_MALLOC(bytes)))

static void *volatile held[CROWD];

CASE(debug_allocation, "objects with a debugging header behave like others") {
  char *object = launder(GC_MALLOC(21));
  CHECK(all_bytes(object, 0, 21) && GC_USR_PTR_FROM_BASE(GC_base(object)) == object);
  CHECK((uintptr_t)object % (2 * sizeof(void *)) == 0);
  object = GC_REALLOC(memset(object, 0xab, 21), 9000);
  CHECK(all_bytes(object, 0xab, 21) && all_bytes(object + 21, 0, 9000 - 21));
  void **root = GC_MALLOC_UNCOLLECTABLE(2 * sizeof *root);
  root[0] = GC_STRDUP("unbleached");
  root[1] = GC_STRNDUP("linen", 3);
  collect();
  churn(16 * KIB);
  CHECK(strcmp(root[0], "unbleached") == 0 && strcmp(root[1], "lin") == 0);
  GC_FREE(root);
  GC_FREE(object);
  GC_FREE(NULL);
  collect();
}

static int finalized;
static void finalize(void *object, void *data) { finalized += *(void **)object == data; }

static void make_finalizable(void) {
  bool old_returned = true;
  EACH(i) {
    void **object = GC_NEW(void *), *old_data;
    GC_finalization_proc old;
    GC_REGISTER_FINALIZER(object, finalize, &finalized, NULL, NULL);
    if (i % 2) GC_REGISTER_FINALIZER_NO_ORDER(object, finalize, *object = (void *)held, &old, &old_data);
    else GC_REGISTER_FINALIZER_IGNORE_SELF(object, finalize, *object = (void *)held, &old, &old_data);
    old_returned &= old == finalize && old_data == &finalized;
  }
  CHECK(old_returned);
}

CASE(debug_finalizers, "finalizers of objects with a debugging header get the program's own pointer") {
  apart(make_finalizable);
  collect_times(2);
  CHECK(most(finalized));
}

CASE(debug_without_interior_pointers, "objects with a debugging header survive with interior pointers off") {
  GC_set_all_interior_pointers(0);
  GC_INIT();
  Watch links = new_watch();
  void **table = GC_MALLOC(CROWD * sizeof *table);
  EACH(i) table[i] = watch(links, i, GC_MALLOC_ATOMIC(24));
  collect();
  CHECK(cleared(links) == 0 && table[unknown(0)] == links[0]);
}

SCENARIO(overwrite_past_the_end) {
  held[0] = TRACED("damaged", 24);
  held[1] = TRACED("innocent", 24);
  memset(held[0], 'x', unknown(25));
  collect_times(2);
}

SCENARIO(overwrite_before_the_start) {
  held[0] = TRACED("damaged", 24);
  ((char *)held[0])[-1] ^= 1;
  collect_times(2);
}

SCENARIO(overwrite_then_free) {
  held[0] = TRACED("damaged", 24);
  memset(held[0], 'x', unknown(25));
  GC_FREE(held[0]);
}

SCENARIO(free_twice) {
  held[0] = GC_MALLOC(24);
  GC_FREE(held[0]);
  GC_FREE(held[0]);
  CHECK(launder(GC_MALLOC(24)) != launder(GC_MALLOC(24)));
}

SCENARIO(free_outside_the_heap) {
  GC_INIT();
  GC_FREE(launder(&finalized));
}

static void exit_on_abort(const char *message) {
  CHECK(message != NULL);
  _Exit(7);
}

SCENARIO(free_outside_the_heap_with_an_abort_function) {
  GC_set_abort_func(exit_on_abort);
  free_outside_the_heap();
}

static void leak(void) {
  held[0] = TRACED("reachable", 11);
  GC_FREE(TRACED("freed", 22));
  for (int i = 0; i < 5; i++) TRACED("leaked", 33);
}

SCENARIO(leak_and_collect) {
  GC_set_find_leak(1);
  GC_INIT();
  apart(leak);
  collect();
  fflush(stdout);
  _Exit(0);
}

SCENARIO(leak_and_exit) {
  GC_INIT();
  apart(leak);
}
