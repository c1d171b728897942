/* The functions that print the collector's state, and where they print it. */
#include "watch.h"

#include <gc/gc_inline.h>

static void *volatile held;

static void ignore(void *object, void *data) { (void)object, (void)data; }

static void prepare(void) {
  held = token(1);
  GC_REGISTER_FINALIZER(held, ignore, NULL, NULL, NULL);
  collect();
}

SCENARIO(dump_everything) {
  prepare();
  GC_dump();
  GC_dump_named("after the first token");
  GC_dump_regions();
  GC_print_free_list(GC_I_PTRFREE, 3);
  collect();
  CHECK(is_token(held, 1));
}

SCENARIO(dump_finalizers) {
  prepare();
  printf("held at %lx\n", (unsigned long)(uintptr_t)held);
  fflush(stdout);
  GC_dump_finalization();
}

SCENARIO(log_to_standard_output) {
  GC_INIT();
  GC_set_log_fd(1);
  collect();
}

SCENARIO(abort_for_lack_of_memory) {
  GC_INIT();
  GC_abort_on_oom();
}
