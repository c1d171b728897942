/*
 * Objects whose first word points to a type record, such as a vtable. The record's second word is the mark descriptor
 * of its instances (see <gc_mark.h>). The collector does not keep a record alive for its instances' sake.
 */
#ifndef GC_GCJ_H
#define GC_GCJ_H

#include "gc.h"

#ifdef __cplusplus
extern "C" {
#endif

/*
 * Call this before allocating such objects. `procedure`, a GC_mark_proc, becomes the mark procedure numbered `index`,
 * which must be one of the reserved numbers. It marks the debug objects too, and gets an `env` of 1 for them.
 */
GC_API void GC_init_gcj_malloc(int index, void *procedure);

/* An object whose first word is `type`, and whose others are zero. */
GC_API void *GC_gcj_malloc(size_t bytes, void *type) GC_ATTR_ALLOC_SIZE(1);
GC_API void *GC_gcj_malloc_ignore_off_page(size_t bytes, void *type) GC_ATTR_ALLOC_SIZE(1);
GC_API void *GC_debug_gcj_malloc(size_t bytes, void *type, GC_EXTRA_PARAMS) GC_ATTR_ALLOC_SIZE(1);

/* The kinds of those objects, once GC_init_gcj_malloc has run. */
GC_API int GC_gcj_kind;
GC_API int GC_gcj_debug_kind;

#define GC_GCJ_MALLOC(bytes, type) ECRU_PICK(GC_gcj_malloc, GC_debug_gcj_malloc)(bytes, ECRU_AT_SITE(type))
#define GC_GCJ_MALLOC_IGNORE_OFF_PAGE(bytes, type) \
  ECRU_PICK(GC_gcj_malloc_ignore_off_page, GC_debug_gcj_malloc)(bytes, ECRU_AT_SITE(type))

#ifdef __cplusplus
}
#endif

#endif
