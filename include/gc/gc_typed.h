/* Objects described by a bitmap, which says which of their words may hold pointers. The others are not scanned. */
#ifndef GC_TYPED_H
#define GC_TYPED_H

#include "gc.h"

#ifdef __cplusplus
extern "C" {
#endif

/* An array of words in which bit i, counted from the low end of the first word, stands for an object's word i. */
typedef GC_word *GC_bitmap;

/* The bits in a word. */
#define GC_WORDSZ (sizeof(GC_word) * 8)

#define GC_get_bit(bitmap, i) (1 & (bitmap)[(i) / GC_WORDSZ] >> (i) % GC_WORDSZ)
#define GC_set_bit(bitmap, i) ((bitmap)[(i) / GC_WORDSZ] |= 1UL << (i) % GC_WORDSZ)

/* In words: a field's position, a type's size, and the size of a bitmap for that type. */
#define GC_WORD_OFFSET(type, field) (offsetof(type, field) / sizeof(GC_word))
#define GC_WORD_LEN(type) (sizeof(type) / sizeof(GC_word))
#define GC_BITMAP_SIZE(type) ((GC_WORDSZ - 1 + GC_WORD_LEN(type)) / GC_WORDSZ)

typedef GC_word GC_descr;

/* Describes a layout whose pointers all lie in its first `words`. It may use memory for good: call it once a type. */
GC_API GC_descr GC_make_descriptor(const GC_word *bitmap, size_t words);

/* A zeroed object with that layout. It must not be passed to GC_realloc. */
GC_API void *GC_malloc_explicitly_typed(size_t bytes, GC_descr layout) GC_ATTR_MALLOC GC_ATTR_ALLOC_SIZE(1);
GC_API void *GC_malloc_explicitly_typed_ignore_off_page(size_t bytes, GC_descr layout) GC_ATTR_MALLOC
    GC_ATTR_ALLOC_SIZE(1);

/* A zeroed array of `count` elements, each of `bytes` and with that layout. */
GC_API void *GC_calloc_explicitly_typed(size_t count, size_t bytes, GC_descr layout) GC_ATTR_MALLOC
    GC_ATTR_CALLOC_SIZE(1, 2);

/* A debug header would shift the words that a bitmap names, so debug objects are scanned whole. */
#ifdef GC_DEBUG
#define GC_MALLOC_EXPLICITLY_TYPED(bytes, layout) ((void)(layout), GC_MALLOC(bytes))
#define GC_CALLOC_EXPLICITLY_TYPED(count, bytes, layout) \
  GC_MALLOC_EXPLICITLY_TYPED(ecru_array_bytes(count, bytes), layout)
#else
#define GC_MALLOC_EXPLICITLY_TYPED GC_malloc_explicitly_typed
#define GC_CALLOC_EXPLICITLY_TYPED GC_calloc_explicitly_typed
#endif

#ifdef __cplusplus
}
#endif

#endif
