/*
 * Part of <gc.h>: threads. The collector finds every thread of a program, and its stack and thread-local storage,
 * without being told. In a program that is built without threads, these describe the one that there is.
 */

/*
 * Returns `callback(data)`, which runs while no other thread can collect, clear a link or change the collector's
 * tables. It must not allocate.
 */
GC_API void *GC_call_with_alloc_lock(GC_fn_type callback, void *data);

/* Starts the marker threads that have been asked for, which the collector otherwise does when it starts. */
GC_API void GC_start_mark_threads(void);

#ifdef GC_THREADS

/* The lock that GC_call_with_alloc_lock holds. It is not recursive. */
GC_API void GC_alloc_lock(void);
GC_API void GC_alloc_unlock(void);

/* Take that lock and stop every other thread; and the reverse. */
GC_API void GC_stop_world_external(void);
GC_API void GC_start_world_external(void);

/* Has `count` threads mark, at most 16, of which all but one are started for it. GC_MARKERS overrides it. */
GC_API void GC_set_markers_count(unsigned count);

/* How many threads have been started for marking. */
GC_API int GC_get_parallel(void);
GC_API int GC_parallel;

/*
 * These change only each other's answers. The main thread and those from GC_pthread_create count as registered from
 * their start, and registering again returns GC_DUPLICATE.
 */
GC_API void GC_allow_register_threads(void);
GC_API int GC_register_my_thread(const struct GC_stack_base *base);
GC_API int GC_unregister_my_thread(void);
GC_API int GC_thread_is_registered(void);

/* Hears of each registered thread that a collection has stopped or started, with its pthread_t. */
typedef void (*GC_on_thread_event_proc)(GC_EventType event, void *thread);
GC_API void GC_set_on_thread_event(GC_on_thread_event_proc callback);
GC_API GC_on_thread_event_proc GC_get_on_thread_event(void);

/* No signal is used: the setters do nothing, and the getters return -1. */
GC_API void GC_set_suspend_signal(int number);
GC_API int GC_get_suspend_signal(void);
GC_API void GC_set_thr_restart_signal(int number);
GC_API int GC_get_thr_restart_signal(void);

#else
#define GC_alloc_lock() ((void)0)
#define GC_alloc_unlock() ((void)0)
#endif
