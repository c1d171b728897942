/*
 * Part of <gc.h>: the heap's size and the collector's pace. Where a variable is declared beside a setter, the two are
 * the same setting.
 */

/* Adds at least `bytes` to the heap. Returns 0 if that is not possible. */
GC_API int GC_expand_hp(size_t bytes);

/* The size past which the heap does not grow, or 0 for no limit. */
GC_API void GC_set_max_heap_size(GC_word bytes);

/* Trades time for space: a larger divisor means more collections in a smaller heap. */
GC_API void GC_set_free_space_divisor(GC_word divisor);
GC_API GC_word GC_get_free_space_divisor(void);
GC_API GC_word GC_free_space_divisor;

/* The fewest bytes allocated between two automatic collections. */
GC_API void GC_set_min_bytes_allocd(size_t bytes);
GC_API size_t GC_get_min_bytes_allocd(void);

/* When set, the heap grows only on request or when an allocation would otherwise fail. */
GC_API void GC_set_dont_expand(int value);
GC_API int GC_get_dont_expand(void);
GC_API int GC_dont_expand;

/* When set, the collector prefers to fill the heap that it has before it collects. */
GC_API int GC_use_entire_heap;

/* How many more collections to try before reporting that memory has run out. */
GC_API void GC_set_max_retries(GC_word count);
GC_API GC_word GC_get_max_retries(void);
GC_API GC_word GC_max_retries;

/* The bytes that the program frees by hand, which should not count towards the next collection. */
GC_API void GC_set_non_gc_bytes(GC_word bytes);
GC_API GC_word GC_get_non_gc_bytes(void);
GC_API GC_word GC_non_gc_bytes;

/* When set before initialisation, there is no collection at start-up. */
GC_API void GC_set_dont_precollect(int value);
GC_API int GC_get_dont_precollect(void);
GC_API int GC_dont_precollect;

/* Each new finalizer brings the next collection forward as if so many bytes had been allocated; 0 turns this off. */
GC_API void GC_set_allocd_bytes_per_finalizer(GC_word bytes);
GC_API GC_word GC_get_allocd_bytes_per_finalizer(void);

/* The settings from here on concern incremental mode only. */

/* How many partial collections come between two whole ones. */
GC_API void GC_set_full_freq(int count);
GC_API int GC_get_full_freq(void);
GC_API int GC_full_freq;

/* The pause to aim for, in milliseconds, or GC_TIME_UNLIMITED. */
#define GC_TIME_UNLIMITED 999999
GC_API void GC_set_time_limit(unsigned long milliseconds);
GC_API unsigned long GC_get_time_limit(void);
GC_API unsigned long GC_time_limit;

/* The same limit, with a part below one millisecond. */
struct GC_timeval_s {
  unsigned long tv_ms;
  unsigned long tv_nsec;
};
GC_API void GC_set_time_limit_tv(struct GC_timeval_s limit);
GC_API struct GC_timeval_s GC_get_time_limit_tv(void);

/* How much marking one step does. */
GC_API void GC_set_rate(int rate);
GC_API int GC_get_rate(void);

/* How often to try to finish marking within the time limit, before finishing it regardless. */
GC_API void GC_set_max_prior_attempts(int count);
GC_API int GC_get_max_prior_attempts(void);
