/* Why an object is alive. The answers are about debug objects, as the last collection found them. */
#ifndef GC_BACKPTR_H
#define GC_BACKPTR_H

#include "gc.h"

#ifdef __cplusplus
extern "C" {
#endif

typedef enum {
  GC_UNREFERENCED = 0,   /* nothing is known to refer to it */
  GC_NO_SPACE = 1,       /* it is not a debug object */
  GC_REFD_FROM_ROOT = 2, /* `*base` is the root's address */
  GC_REFD_FROM_REG = 3,  /* a root that has no address */
  GC_REFD_FROM_HEAP = 4, /* the word `*offset` bytes into the object `*base` */
  GC_FINALIZER_REFD = 5  /* it is kept for a finalizer */
} GC_ref_kind;

/* Finds one reference to the object that contains `address`. */
GC_API GC_ref_kind GC_get_back_ptr_info(void *address, void **base, size_t *offset);

/* Prints the chain of references from that object back to a root. */
GC_API void GC_print_backtrace(void *address);

/* A random address anywhere in the heap, and one inside a live object. Larger objects are picked more often. */
GC_API void *GC_generate_random_heap_address(void);
GC_API void *GC_generate_random_valid_address(void);

/* Collects, then prints the chain of a random live object. A few of these show what is filling the heap. */
GC_API void GC_generate_random_backtrace(void);

#ifdef __cplusplus
}
#endif

#endif
