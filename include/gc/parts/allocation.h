/*
 * Part of <gc.h>: making, resizing, freeing and identifying objects.
 *
 * Any allocation may collect. When the heap cannot hold the object, the result is what the out-of-memory function
 * returns, which is NULL unless GC_set_oom_fn changed it.
 */

/* A zeroed object that is scanned for pointers, and reclaimed once nothing reaches it. */
GC_API void *GC_malloc(size_t bytes) GC_ATTR_MALLOC GC_ATTR_ALLOC_SIZE(1);

/* A pointer-free object: it is never scanned, and its first contents are unspecified. */
GC_API void *GC_malloc_atomic(size_t bytes) GC_ATTR_MALLOC GC_ATTR_ALLOC_SIZE(1);

/* A zeroed object that acts as a root until it is passed to GC_free. */
GC_API void *GC_malloc_uncollectable(size_t bytes) GC_ATTR_ALLOC_SIZE(1);

/* An object that is neither scanned nor reclaimed, like one from libc's malloc. */
GC_API void *GC_malloc_atomic_uncollectable(size_t bytes) GC_ATTR_MALLOC GC_ATTR_ALLOC_SIZE(1);

/*
 * For large objects. The caller promises to hold an address near the object's start for as long as it is in use, so
 * stray integers that fall further inside need not keep it alive.
 */
GC_API void *GC_malloc_ignore_off_page(size_t bytes) GC_ATTR_MALLOC GC_ATTR_ALLOC_SIZE(1);
GC_API void *GC_malloc_atomic_ignore_off_page(size_t bytes) GC_ATTR_MALLOC GC_ATTR_ALLOC_SIZE(1);

/* GC_malloc at a multiple of `alignment`, a power of two. */
GC_API void *GC_memalign(size_t alignment, size_t bytes) GC_ATTR_MALLOC GC_ATTR_ALLOC_SIZE(2);

/* GC_memalign that stores the object in `*result`, and returns 0, EINVAL or ENOMEM. */
GC_API int GC_posix_memalign(void **result, size_t alignment, size_t bytes);

#ifndef GC_NO_VALLOC
/* GC_malloc on a page boundary. The second also rounds the size up to whole pages. */
GC_API void *GC_valloc(size_t bytes) GC_ATTR_MALLOC GC_ATTR_ALLOC_SIZE(1);
GC_API void *GC_pvalloc(size_t bytes) GC_ATTR_MALLOC;
#endif

/* Pointer-free copies of a string, or of at most `limit` characters of it. GC_strdup(NULL) is NULL. */
GC_API char *GC_strdup(const char *text) GC_ATTR_MALLOC;
GC_API char *GC_strndup(const char *text, size_t limit) GC_ATTR_MALLOC;
#ifdef GC_REQUIRE_WCSDUP
GC_API wchar_t *GC_wcsdup(const wchar_t *text) GC_ATTR_MALLOC;
#endif

/* One or more objects as from GC_malloc, chained through their first words. GC_NEXT reads or clears that word. */
GC_API void *GC_malloc_many(size_t bytes);
#define GC_NEXT(object) (((void **)(object))[0])

/*
 * Resizes an object and keeps its kind and contents. If it moves, the old one is freed; if there is no room, the old
 * one is untouched. A null object makes this GC_malloc, and a size of zero makes it GC_free.
 */
GC_API void *GC_realloc(void *object, size_t bytes) GC_ATTR_ALLOC_SIZE(2);

/* Gives an object back at once. It must be NULL or the start of an object that has no finalizer. */
GC_API void GC_free(void *object);

/* The start of the object that contains `address`, or NULL if there is none. */
GC_API void *GC_base(void *address);

/* The usable bytes of the object that starts at `object`: at least as many as were asked for. */
GC_API size_t GC_size(const void *object);

/* Nonzero if `address` lies in the collector's heap. */
GC_API int GC_is_heap_ptr(const void *address);

/* Stores `value` at `slot`, which is inside an object, and tells the collector that the object changed. */
GC_API void GC_ptr_store_and_dirty(void *slot, const void *value);

/* Tells the collector that the object which contains `address` changed. */
GC_API void GC_end_stubborn_change(const void *address);

/* For old programs: the first is GC_malloc, and the second has no effect. */
GC_API void *GC_malloc_stubborn(size_t bytes);
GC_API void GC_change_stubborn(const void *object);

/* An array's size. If the product overflows, it is a size that every allocator refuses. */
ECRU_INLINE size_t ecru_array_bytes(size_t count, size_t bytes) {
  return bytes != 0 && count > (size_t)-1 / bytes ? (size_t)-1 : count * bytes;
}
