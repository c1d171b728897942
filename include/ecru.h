/* What ecru offers beyond gc.h. All of it links, and may be called, whichever collector a program has. */
#ifndef ECRU_H
#define ECRU_H

#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

/* Settings. A collector ignores those that are not its own. */

enum ecru_setting {
  ECRU_GENERATIONS,          /* 1 to 4. After the first collection it can only be lowered. */
  ECRU_NURSERY_BYTES,        /* How much is allocated between minor collections. */
  ECRU_SUGGESTED_HEAP_BYTES, /* A heap of this size is used to the full before major collections become frequent. */
  ECRU_OLDEST_GENERATION,    /* An enum ecru_oldest. */
  ECRU_MAJOR_PERCENT,        /* No major collection is due while objects fill less of the heap than this. */
  ECRU_PAUSE_MICROSECONDS,   /* The incremental collector's pause target. */
  ECRU_MALLOC_IS_ROOT        /* For every collector: when not 0, all of malloc's memory is scanned. */
};

enum ecru_oldest { ECRU_COPY, ECRU_COMPACT, ECRU_SWEEP };

/* Returns 0, and changes nothing, if the value is not possible. It overrides the environment. */
int ecru_configure(enum ecru_setting setting, size_t value);

/* Objects that move. Only the generational collector moves any. */

/* Keeps the object around an address where it is, until ecru_unpin or its death. It does not keep it alive. */
void ecru_pin(const void *object);
void ecru_unpin(const void *object);

/*
 * A kind for GC_generic_malloc, whose objects start zeroed and may move. `trace` must call ecru_trace on each slot of
 * an object that may point into the heap. It must not allocate, follow those pointers, or change anything. It may give
 * words that it cannot name to GC_push_all_eager, which pins what they point to.
 */
unsigned ecru_new_traced_kind(void (*trace)(void *object));

/* `slot` is the address of a pointer, which is changed if its object moves. Outside a trace it does nothing. */
void ecru_trace(void *slot);

/* Pages, for heaps that a program manages itself. */

enum { ECRU_PAGE_BYTES = 4096 };

/* Zeroed memory that starts at a page, lives until GC_free, and is scanned conservatively. NULL if the heap is full. */
void *ecru_allocate_pages(size_t bytes, void *owner);

/* The owner of the pages around an address; NULL for any other address. */
void *ecru_get_owner(const void *address);

/* Opaque pages are not scanned. `pages` is what ecru_allocate_pages returned for an owner that is not NULL. */
void ecru_set_opaque(void *pages, int is_opaque);

/* The verifier. */

/* Whether a pointer is the start of an object that has not been freed; and whether it is anywhere in one. */
int ecru_is_valid_pointer(const void *pointer);
int ecru_is_valid_interior_pointer(const void *pointer);

/*
 * The number of objects that `pointer` leads to, its own included. It is 0 if that is not a valid interior pointer, or
 * if one of them points to freed memory, which ECRU_LOG_DEBUG explains.
 */
size_t ecru_verify_structure(const void *pointer);

/* Checks every later collection, as `ecru run --verify` does. */
void ecru_verify_collections(void);

/* Under `ecru run --snapshot`, collects and writes one more snapshot of the heap. Otherwise it does nothing. */
void ecru_snapshot(void);

/* Messages. */

enum { ECRU_LOG_MINOR = 1, ECRU_LOG_MAJOR = 2, ECRU_LOG_WEAK = 4, ECRU_LOG_TIME = 8, ECRU_LOG_DEBUG = 16 };

/* These list each word that points into an object: of the roots, and of malloc's memory, whether or not it is one. */
enum { ECRU_LOG_ROOTS = 32, ECRU_LOG_MALLOC_ROOTS = 64 };

void ecru_set_verbosity(unsigned flags);
unsigned ecru_get_verbosity(void);

/* Sends the log to `write`, in pieces that do not end in a zero; NULL sends it to standard error. See GC_set_log_fd. */
void ecru_set_console(void (*write)(const char *text, size_t length, void *data), void *data);

/* Statistics. Times are in nanoseconds. WASI does not tell system time from user time, so the first is 0 there. */

struct ecru_statistics {
  const char *algorithm;
  const char *version;
  size_t bytes_used;    /* In objects, dead ones that have not been collected included. */
  size_t bytes_managed; /* The size of the heap. */
  size_t bytes_free;
  size_t collections;
  uint64_t last_user_time, last_system_time;
  uint64_t total_user_time, total_system_time;
  uint64_t longest_pause;
};

void ecru_get_statistics(struct ecru_statistics *statistics);

/* The incremental collector's phases. The others are always in the first. */
enum ecru_phase { ECRU_PHASE_ALLOCATE, ECRU_PHASE_UNMARK, ECRU_PHASE_ROOTS, ECRU_PHASE_SCAN, ECRU_PHASE_SWEEP };

enum ecru_phase ecru_get_phase(void);

struct ecru_phase_times {
  uint64_t total;
  uint64_t longest; /* Without a chance to stop. */
  uint64_t count;   /* Of such pieces. */
};

void ecru_get_phase_times(enum ecru_phase phase, struct ecru_phase_times *times);

#ifdef __cplusplus
}
#endif

#endif
