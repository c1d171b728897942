/*
 * Part of <gc.h>: running a function when an object has become unreachable.
 *
 * Each GC_register_finalizer function replaces the one finalizer of the object that starts at `object`; a null
 * `finalizer` removes it. What was there before is stored through `old_finalizer` and `old_data`, where they are not
 * NULL. `data` is kept alive until the call. A finalizer runs once, may allocate, and may make its object reachable
 * again. The four differ in the order that they impose.
 */

/* Whatever the object points to is finalized only after it is. An object on a cycle is therefore never finalized. */
GC_API void GC_register_finalizer(void *object, GC_finalization_proc finalizer, void *data,
                                  GC_finalization_proc *old_finalizer, void **old_data);

/* The same order, except that the object's own pointers to itself are not a cycle. */
GC_API void GC_register_finalizer_ignore_self(void *object, GC_finalization_proc finalizer, void *data,
                                              GC_finalization_proc *old_finalizer, void **old_data);

/* The object delays no other finalizer, so cycles are finalized too. */
GC_API void GC_register_finalizer_no_order(void *object, GC_finalization_proc finalizer, void *data,
                                           GC_finalization_proc *old_finalizer, void **old_data);

/* The object waits even for unordered finalizers that can reach it. This needs Java finalization to be on. */
GC_API void GC_register_finalizer_unreachable(void *object, GC_finalization_proc finalizer, void *data,
                                              GC_finalization_proc *old_finalizer, void **old_data);

/* When set, everything that an unordered finalizer can reach from its object is kept until it has run. */
GC_API void GC_set_java_finalization(int value);
GC_API int GC_get_java_finalization(void);
GC_API int GC_java_finalization;

/* When set, finalizers that are ready wait for GC_invoke_finalizers, rather than run during some allocation. */
GC_API void GC_set_finalize_on_demand(int value);
GC_API int GC_get_finalize_on_demand(void);
GC_API int GC_finalize_on_demand;

/* Nonzero if any finalizer is ready. */
GC_API int GC_should_invoke_finalizers(void);

/* Runs the finalizers that are ready, and returns their number. */
GC_API int GC_invoke_finalizers(void);

/* With finalization on demand: called, at most once a collection, when finalizers are waiting. */
typedef void (*GC_finalizer_notifier_proc)(void);
GC_API void GC_set_finalizer_notifier(GC_finalizer_notifier_proc callback);
GC_API GC_finalizer_notifier_proc GC_get_finalizer_notifier(void);
GC_API GC_finalizer_notifier_proc GC_finalizer_notifier;

/* Called during a collection for each object whose finalizer becomes ready. It must not allocate. */
typedef void (*GC_await_finalize_proc)(void *object);
GC_API void GC_set_await_finalize_proc(GC_await_finalize_proc callback);
GC_API GC_await_finalize_proc GC_get_await_finalize_proc(void);
