/* The granule, which is the unit of object sizes, and the shape of the list arrays that <gc_inline.h> takes. */
#ifndef GC_TINY_FL_H
#define GC_TINY_FL_H

#define GC_GRANULE_BYTES 8
#define GC_GRANULE_WORDS 2

/* Rounds down. */
#define GC_WORDS_TO_GRANULES(words) ((words) / GC_GRANULE_WORDS)

/* The length of such an array. Entry i is for objects of i granules. */
#ifndef GC_TINY_FREELISTS
#define GC_TINY_FREELISTS 33
#endif
#define GC_RAW_BYTES_FROM_INDEX(i) (GC_GRANULE_BYTES * (i))

#endif
