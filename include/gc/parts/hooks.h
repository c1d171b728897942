/* Part of <gc.h>: functions of the program's that the collector calls when something happens. */

/* Called when an allocation cannot be met. The allocation returns whatever it does. */
typedef void *(*GC_oom_func)(size_t bytes);
GC_API void GC_set_oom_fn(GC_oom_func callback);
GC_API GC_oom_func GC_get_oom_fn(void);
GC_API GC_oom_func GC_oom_fn;

/* Reports that memory has run out, and ends the program. */
GC_API void GC_abort_on_oom(void);

/* Called, unless NULL, when the heap's size has changed. It must not allocate. */
typedef void (*GC_on_heap_resize_proc)(GC_word new_size);
GC_API void GC_set_on_heap_resize(GC_on_heap_resize_proc callback);
GC_API GC_on_heap_resize_proc GC_get_on_heap_resize(void);
GC_API GC_on_heap_resize_proc GC_on_heap_resize;

typedef enum {
  GC_EVENT_START = 0,
  GC_EVENT_MARK_START = 1,
  GC_EVENT_MARK_END = 2,
  GC_EVENT_RECLAIM_START = 3,
  GC_EVENT_RECLAIM_END = 4,
  GC_EVENT_END = 5,
  /* The rest are about other threads. */
  GC_EVENT_PRE_STOP_WORLD = 6,
  GC_EVENT_POST_STOP_WORLD = 7,
  GC_EVENT_PRE_START_WORLD = 8,
  GC_EVENT_POST_START_WORLD = 9,
  GC_EVENT_THREAD_SUSPENDED = 10,
  GC_EVENT_THREAD_UNSUSPENDED = 11
} GC_EventType;

/* Called, unless NULL, at each step of a collection. It must not allocate. */
typedef void (*GC_on_collection_event_proc)(GC_EventType event);
GC_API void GC_set_on_collection_event(GC_on_collection_event_proc callback);
GC_API GC_on_collection_event_proc GC_get_on_collection_event(void);

/* Gets each warning, as a printf format and its one argument. Install GC_ignore_warn_proc to silence them. */
typedef void (*GC_warn_proc)(char *format, GC_word argument);
GC_API void GC_set_warn_proc(GC_warn_proc callback);
GC_API GC_warn_proc GC_get_warn_proc(void);
GC_API void GC_ignore_warn_proc(char *format, GC_word argument);

/* Called just before the collector ends the program. The message may be NULL. */
typedef void (*GC_abort_func)(const char *message);
GC_API void GC_set_abort_func(GC_abort_func callback);
GC_API GC_abort_func GC_get_abort_func(void);

/* Sends the log to another file descriptor than standard error. */
GC_API void GC_set_log_fd(int descriptor);
