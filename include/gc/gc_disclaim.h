/* Callbacks on dead objects, made as their memory is reclaimed. They cost less than finalizers and have no order. */
#ifndef GC_DISCLAIM_H
#define GC_DISCLAIM_H

#include "gc.h"

#ifdef __cplusplus
extern "C" {
#endif

/* Gets a dead object, and returns nonzero to keep it until the next collection. It must not allocate. */
typedef int (*GC_disclaim_proc)(void *object);

/*
 * Has `callback` see each object of `kind` before it is reclaimed. With `mark_from_all`, what such an object points to
 * is kept until then as well.
 */
GC_API void GC_register_disclaim_proc(int kind, GC_disclaim_proc callback, int mark_from_all);

/* A finalizer and its data. Any number of objects may share one, and it must outlive them. */
struct GC_finalizer_closure {
  GC_finalization_proc proc;
  void *cd;
};

/* Call this before GC_finalized_malloc. */
GC_API void GC_init_finalized_malloc(void);

/*
 * A zeroed, scanned object that is passed to `closure` when it is reclaimed. The word before it belongs to the
 * collector, so GC_base does not give this address.
 */
GC_API void *GC_finalized_malloc(size_t bytes, const struct GC_finalizer_closure *closure) GC_ATTR_ALLOC_SIZE(1);

#ifdef __cplusplus
}
#endif

#endif
