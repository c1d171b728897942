/* Part of <gc.h>: the types and result codes that every other part shares. */

/* Integers as wide as a pointer. */
typedef unsigned long GC_word;
typedef long GC_signed_word;

typedef void *GC_PTR;

/* A callback that gets one argument of the caller's, and whose result is passed back. */
typedef void *(*GC_fn_type)(void *data);

/* A finalizer, with the data that was registered beside it. */
typedef void (*GC_finalization_proc)(void *object, void *data);

/* Results of the functions that register something. */
#define GC_SUCCESS 0
#define GC_DUPLICATE 1
#define GC_NO_MEMORY 2
#define GC_NO_THREADS 2
#define GC_UNIMPLEMENTED 3
#define GC_NOT_FOUND 4
