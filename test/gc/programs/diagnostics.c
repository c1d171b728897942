/* Back pointers, call chains and bad frees, for which a usual build of libgc has no reports to compare with. */
#define GC_DEBUG
#include "cases.h"

#include <gc/gc_backptr.h>

/* Prints where an object is allocated, for the test to look for in the report. */
#define NAMED(name, bytes) (printf("%s at diagnostics.c:%d\n", name, __LINE__), launder(GC_MALLOC(bytes)))

static void **volatile root;
static GC_word hidden_leaf;

static void make_chain(void) {
  root = NAMED("trunk", 40);
  void **branch = root[3] = NAMED("branch", 24);
  hidden_leaf = GC_HIDE_POINTER(branch[1] = NAMED("leaf", 10));
}

static GC_ref_kind reason;
static void *base;
static size_t offset;

static void ask(void *object) { reason = GC_get_back_ptr_info(object, &base, &offset); }

SCENARIO(print_chain) {
  apart(make_chain);
  collect();
  printf("root at %p\n", (void *)&root);
  GC_print_backtrace(GC_REVEAL_POINTER(hidden_leaf));
}

static void make_quiet_chain(void) {
  root = GC_MALLOC(40);
  root[3] = GC_MALLOC(24);
}

static void move_branch(void) { root[5] = root[3], root[3] = NULL; }

SCENARIO(ask_for_reasons) {
  apart(make_quiet_chain);
  collect();
  apart(move_branch);
  collect();
  ask(root[5]);
  CHECK(reason == GC_REFD_FROM_HEAP && base == root && offset == 5 * sizeof(void *));
  ask(root);
  CHECK(reason == GC_REFD_FROM_ROOT && base == &root);
  void *local = launder(GC_MALLOC(8));
  ask(local);
  CHECK(reason == GC_UNREFERENCED);
  collect();
  ask(local);
  CHECK(reason == GC_REFD_FROM_REG);
  ask(GC_malloc(8));
  CHECK(reason == GC_NO_SPACE);
}

static void make_large_object(void) { root = NAMED("large", MIB); }

SCENARIO(sample_the_heap) {
  apart(make_large_object);
  GC_generate_random_backtrace();
}

SCENARIO(collect_twice) {
  apart(make_large_object);
  collect_times(2);
}

/* Each uses its callee's result, so that no call is a jump. */
OPAQUE static void *new_buffer(void) { return launder(GC_MALLOC(33)); }
OPAQUE static void *parse_header(void) { return launder(new_buffer()); }
OPAQUE static void *parse_body(void) { return launder(new_buffer()); }
OPAQUE static void *descend(int depth) { return launder(depth ? descend(depth - 1) : GC_MALLOC(44)); }

OPAQUE static void handle_request(void) {
  for (int i = 0; i < 5; i++) parse_header(), GC_FREE(parse_body()), descend(unknown(20));
}

SCENARIO(leak_in_callees) {
  GC_set_find_leak(1);
  apart(handle_request);
  collect();
}

SCENARIO(write_after_free) {
  GC_set_find_leak(1);
  char *object = NAMED("freed", 24);
  GC_FREE(object);
  ((volatile char *)launder(object))[5] = 1;
  collect();
}

static char *announced(void *pointer) {
  printf("%p\n", pointer);
  fflush(stdout);
  return launder(pointer);
}

SCENARIO(free_static) { GC_free(announced(&offset)); }
SCENARIO(free_from_malloc) { GC_free(announced(malloc(40))); }
SCENARIO(free_interior) { GC_free(announced((char *)GC_malloc(40) + 8)); }
SCENARIO(free_inside_large) { GC_free(announced((char *)GC_malloc(MIB) + 8 * KIB)); }
SCENARIO(free_with_header) { GC_free(announced(GC_MALLOC(40))); }
SCENARIO(realloc_from_malloc) { launder(GC_realloc(announced(malloc(40)), 80)); }
SCENARIO(realloc_interior) { launder(GC_realloc(announced((char *)GC_malloc(40) + 8), 80)); }
