/* Part of <gc.h>: starting the collector, and the macros that configure it from the compiler's command line. */

/* The interface's release, with the major number in bits 16 and up, the minor in 8 to 15, and the micro below. */
GC_API unsigned GC_get_version(void);

/* Starts the collector, if it has not started. The first allocation does the same, so the call is optional. */
GC_API void GC_init(void);
GC_API int GC_is_init_called(void);

/* Declares that the program has finished with the collector. */
GC_API void GC_deinit(void);

/* Each macro tested below adds one step to GC_INIT, if it is defined before this header is included. */

#ifdef GC_DONT_GC
#define ECRU_INIT_DONT_GC GC_dont_gc = 1;
#else
#define ECRU_INIT_DONT_GC
#endif

#ifdef GC_DONT_EXPAND
#define ECRU_INIT_DONT_EXPAND GC_set_dont_expand(1);
#else
#define ECRU_INIT_DONT_EXPAND
#endif

#ifdef GC_FORCE_UNMAP_ON_GCOLLECT
#define ECRU_INIT_FORCE_UNMAP_ON_GCOLLECT GC_set_force_unmap_on_gcollect(1);
#else
#define ECRU_INIT_FORCE_UNMAP_ON_GCOLLECT
#endif

#ifdef GC_MAX_RETRIES
#define ECRU_INIT_MAX_RETRIES GC_set_max_retries(GC_MAX_RETRIES);
#else
#define ECRU_INIT_MAX_RETRIES
#endif

#ifdef GC_ALLOCD_BYTES_PER_FINALIZER
#define ECRU_INIT_ALLOCD_BYTES_PER_FINALIZER GC_set_allocd_bytes_per_finalizer(GC_ALLOCD_BYTES_PER_FINALIZER);
#else
#define ECRU_INIT_ALLOCD_BYTES_PER_FINALIZER
#endif

#ifdef GC_FREE_SPACE_DIVISOR
#define ECRU_INIT_FREE_SPACE_DIVISOR GC_set_free_space_divisor(GC_FREE_SPACE_DIVISOR);
#else
#define ECRU_INIT_FREE_SPACE_DIVISOR
#endif

#ifdef GC_FULL_FREQ
#define ECRU_INIT_FULL_FREQ GC_set_full_freq(GC_FULL_FREQ);
#else
#define ECRU_INIT_FULL_FREQ
#endif

#ifdef GC_TIME_LIMIT
#define ECRU_INIT_TIME_LIMIT GC_set_time_limit(GC_TIME_LIMIT);
#else
#define ECRU_INIT_TIME_LIMIT
#endif

#ifdef GC_MAXIMUM_HEAP_SIZE
#define ECRU_INIT_MAXIMUM_HEAP_SIZE GC_set_max_heap_size(GC_MAXIMUM_HEAP_SIZE);
#else
#define ECRU_INIT_MAXIMUM_HEAP_SIZE
#endif

#if defined(GC_MARKERS) && defined(GC_THREADS)
#define ECRU_INIT_MARKERS GC_set_markers_count(GC_MARKERS);
#else
#define ECRU_INIT_MARKERS
#endif

#ifdef GC_IGNORE_WARN
#define ECRU_INIT_IGNORE_WARN GC_set_warn_proc(GC_ignore_warn_proc);
#else
#define ECRU_INIT_IGNORE_WARN
#endif

#ifdef GC_INITIAL_HEAP_SIZE
#define ECRU_INIT_INITIAL_HEAP_SIZE \
  if ((size_t)(GC_INITIAL_HEAP_SIZE) > GC_get_heap_size()) \
    (void)GC_expand_hp((size_t)(GC_INITIAL_HEAP_SIZE) - GC_get_heap_size());
#else
#define ECRU_INIT_INITIAL_HEAP_SIZE
#endif

/*
 * GC_init with those steps. Settings come first, so that the environment, which GC_init reads, overrides them. It is a
 * bare block because programs exist that write no semicolon after it.
 */
#define GC_INIT()                        \
  {                                      \
    ECRU_INIT_DONT_GC                    \
    ECRU_INIT_DONT_EXPAND                \
    ECRU_INIT_FORCE_UNMAP_ON_GCOLLECT    \
    ECRU_INIT_MAX_RETRIES                \
    ECRU_INIT_ALLOCD_BYTES_PER_FINALIZER \
    ECRU_INIT_FREE_SPACE_DIVISOR         \
    ECRU_INIT_FULL_FREQ                  \
    ECRU_INIT_TIME_LIMIT                 \
    ECRU_INIT_MAXIMUM_HEAP_SIZE          \
    ECRU_INIT_MARKERS                    \
    ECRU_INIT_IGNORE_WARN                \
    GC_init();                           \
    ECRU_INIT_INITIAL_HEAP_SIZE          \
  }

/*
 * The options that libgc takes when it is itself compiled. ecru comes compiled, so they are given to the program. They
 * are starting values: set before the program's own constructors, whether or not it calls GC_INIT, and free to be
 * changed. Their names have no prefix, so a program that means something else by one defines ECRU_NO_BUILD_OPTIONS.
 */
#if !defined(ECRU_NO_BUILD_OPTIONS) && (defined(FIND_LEAK) || defined(FINALIZE_ON_DEMAND) || defined(POINTER_MASK) || \
                                        defined(POINTER_SHIFT) || defined(REDIRECT_MALLOC) || \
                                        defined(GC_USE_ENTIRE_HEAP))

/* Their own parts come after this one. */
GC_API int GC_use_entire_heap;
GC_API void GC_set_pointer_mask(GC_word mask);
GC_API void GC_set_pointer_shift(unsigned shift);

#ifdef REDIRECT_MALLOC
/* Weak, so that all source files share it. */
extern int ecru_has_checked_malloc;
ECRU_ATTRIBUTE(__weak__) int ecru_has_checked_malloc;

/* Only the link step can redirect libc's own calls. Without it, objects that only malloc's memory holds are lost. */
static void ecru_check_malloc(void) {
  static char warning[] = "GC Warning: REDIRECT_MALLOC has no effect alone. Link with --redirect-malloc.\n";
  void *probe;
  if (ecru_has_checked_malloc++) return;
  probe = __builtin_malloc(1);
  if (!GC_is_heap_ptr(probe)) GC_get_warn_proc()(warning, 0);
  __builtin_free(probe);
}
#endif

/* 101 is the earliest priority that is not reserved for the C library. */
ECRU_ATTRIBUTE(__constructor__(101)) static void ecru_apply_build_options(void) {
#ifdef FIND_LEAK
  GC_set_find_leak(1);
#endif
#ifdef GC_USE_ENTIRE_HEAP
  GC_use_entire_heap = 1;
#endif
#ifdef FINALIZE_ON_DEMAND
  GC_set_finalize_on_demand(1);
#endif
#if defined(POINTER_MASK) && !defined(DYNAMIC_POINTER_MASK)
  GC_set_pointer_mask((GC_word)(POINTER_MASK));
#endif
#if defined(POINTER_SHIFT) && !defined(DYNAMIC_POINTER_MASK)
  GC_set_pointer_shift(POINTER_SHIFT);
#endif
#ifdef REDIRECT_MALLOC
  ecru_check_malloc();
#endif
}

#endif
