/* Disclaim procedures, which are asked before an object of their kind is freed, and GC_finalized_malloc. */
#include "cases.h"

#include <gc/gc_disclaim.h>
#include <gc/gc_mark.h>

/* A disclaim procedure may be shown free slots too. By Boehm's convention, an object in use has an odd first word. */
typedef struct {
  uintptr_t in_use;
  void *token;
  int index;
} Resource;

static Resource *volatile held[CROWD];
static int kind, seen[CROWD];
static bool refusing, damaged;

static void release(void) { EACH(i) held[i] = NULL; }

static int total_seen(void) {
  int count = 0;
  EACH(i) count += seen[i] > 0;
  return count;
}

static bool none_seen_twice(void) {
  EACH(i) if (seen[i] > 1) return false;
  return true;
}

static void see(Resource *resource) {
  seen[resource->index]++;
  damaged |= !is_token(resource->token, resource->index);
}

static int disclaim(void *object) {
  Resource *resource = object;
  if (resource->in_use % 2 == 0) return 0;
  see(resource);
  if (!refusing) resource->in_use = 0;
  return refusing;
}

static void make_resources(void) {
  GC_INIT();
  kind = (int)GC_new_kind(GC_new_free_list(), GC_DS_LENGTH, 1, 1);
  GC_register_disclaim_proc(kind, disclaim, 1);
  EACH(i) {
    void *contents = token(i);
    held[i] = GC_generic_malloc(sizeof(Resource), kind);
    *held[i] = (Resource){1, contents, i};
  }
}

/* Sweeping may be lazy, so the procedures may run as late as the next collection. */
static void collect_and_sweep(void) { collect_times(3); }

CASE(disclaiming, "a disclaim procedure sees each dead object of its kind, with what it points to intact") {
  apart(make_resources);
  collect_and_sweep();
  CHECK(total_seen() == 0);
  release();
  collect_and_sweep();
  CHECK(most(total_seen()) && none_seen_twice() && !damaged);
}

CASE(refusal, "an object stays for as long as its disclaim procedure refuses to give it up") {
  refusing = true;
  apart(make_resources);
  release();
  collect_and_sweep();
  CHECK(most(total_seen()));
  EACH(i) launder(GC_generic_malloc(sizeof(Resource), kind));
  churn(16 * KIB);
  memset(seen, 0, sizeof seen);
  refusing = false;
  collect_and_sweep();
  CHECK(most(total_seen()) && none_seen_twice() && !damaged);
}

static void finalize(void *object, void *data) {
  see(object);
  damaged |= !is_token(data, 0);
}

static void make_finalized(void) {
  GC_INIT();
  GC_init_finalized_malloc();
  struct GC_finalizer_closure *closure = GC_NEW(struct GC_finalizer_closure);
  *closure = (struct GC_finalizer_closure){finalize, token(0)};
  bool cleared = true;
  EACH(i) {
    size_t size = sizeof(Resource) + (i % 10 ? i : i * 200);
    void *contents = token(i);
    held[i] = GC_finalized_malloc(size, closure);
    cleared &= all_bytes(held[i], 0, size);
    *held[i] = (Resource){1, contents, i};
  }
  CHECK(cleared);
  CHECK(GC_base(held[1]) == (void **)held[1] - 1);
}

CASE(finalized_malloc, "GC_finalized_malloc runs its closure once for each dead object, small or large") {
  apart(make_finalized);
  collect_and_sweep();
  churn(16 * KIB);
  CHECK(total_seen() == 0);
  release();
  collect_and_sweep();
  CHECK(most(total_seen()) && none_seen_twice() && !damaged);
}
