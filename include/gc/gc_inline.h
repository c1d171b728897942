/*
 * Allocation macros for compilers that emit C. In libgc they take objects from free lists that the program holds, to
 * save a call. ecru's link pass inlines allocation anyway, so here they call the allocator and leave the lists alone.
 */
#ifndef GC_INLINE_H
#define GC_INLINE_H

#include "gc.h"
#include "gc_tiny_fl.h"

#ifndef GC_ASSERT
#include <assert.h>
#define GC_ASSERT assert
#endif

#ifdef __cplusplus
extern "C" {
#endif

#ifdef __GNUC__
#define GC_EXPECT __builtin_expect
#else
#define GC_EXPECT(value, usual) (value)
#endif

/* wasm has no prefetch instruction. */
#ifndef GC_PREFETCH_FOR_WRITE
#define GC_PREFETCH_FOR_WRITE(address) ((void)0)
#endif

/* The kinds of GC_malloc_atomic's objects and of GC_malloc's. */
#define GC_I_PTRFREE 0
#define GC_I_NORMAL 1

/* An object of a given kind. */
GC_API void *GC_malloc_kind(size_t bytes, int kind) GC_ATTR_ALLOC_SIZE(1);
#define GC_malloc_kind_global GC_malloc_kind

/*
 * Stores in `*list` some new objects chained through their first words, or NULL if there is no room. The chain is not
 * followed through pointer-free objects, so the caller must keep those alive itself.
 */
GC_API void GC_generic_malloc_many(size_t bytes, int kind, void **list);

/* Writes to the log the free objects of one kind and size. */
GC_API void GC_print_free_list(int kind, size_t granules);

#define GC_FAST_M_AO_STORE(list, head) ((void)((list)[0] = (head)))

/* Rounds up. */
#define GC_WORDS_TO_WHOLE_GRANULES(words) (((words) + (GC_GRANULE_WORDS - 1)) / GC_GRANULE_WORDS)

/*
 * Sets `result` to a new object of `kind` and `granules`, and runs the statement `init` if it got one. A size that
 * `lists` has no entry for is allocated by the expression `fallback` instead, with no `init`.
 */
#define GC_FAST_MALLOC_GRANS(result, granules, lists, direct, kind, fallback, init) \
  do {                                                                              \
    size_t ecru_granules = (granules);                                              \
    (void)(lists);                                                                  \
    (void)(direct);                                                                 \
    if (ecru_granules < GC_TINY_FREELISTS) {                                        \
      (result) = GC_malloc_kind(GC_RAW_BYTES_FROM_INDEX(ecru_granules), kind);      \
      if (result) {                                                                 \
        init;                                                                       \
      }                                                                             \
    } else {                                                                        \
      (result) = (fallback);                                                        \
    }                                                                               \
  } while (0)

/* The same with a size in words, and for any size. */
#define GC_MALLOC_WORDS_KIND(result, words, lists, kind, init)                    \
  GC_FAST_MALLOC_GRANS(result, GC_WORDS_TO_WHOLE_GRANULES(words), lists, 0, kind, \
                       GC_malloc_kind(ecru_array_bytes(ecru_granules, GC_GRANULE_BYTES), kind), init)

/* GC_malloc and GC_malloc_atomic with a size in words. */
#define GC_MALLOC_WORDS(result, words, lists) GC_MALLOC_WORDS_KIND(result, words, lists, GC_I_NORMAL, (void)0)
#define GC_MALLOC_ATOMIC_WORDS(result, words, lists) GC_MALLOC_WORDS_KIND(result, words, lists, GC_I_PTRFREE, (void)0)

/* Sets `result` to a new pair of pointers. Both are evaluated first, so either may mention `result`. */
#define GC_CONS(result, first, second, lists) \
  do {                                        \
    void *ecru_first = (void *)(first);       \
    void *ecru_second = (void *)(second);     \
    GC_MALLOC_WORDS(result, 2, lists);        \
    if (result) {                             \
      ((void **)(result))[0] = ecru_first;    \
      ((void **)(result))[1] = ecru_second;   \
    }                                         \
  } while (0)

#ifdef __cplusplus
}
#endif

#endif
