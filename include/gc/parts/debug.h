/*
 * Part of <gc.h>: objects that remember where they were allocated, with guards that reveal writes past their ends.
 *
 * Each GC_debug_ function has the contract of the one without that word. A debug object starts with a header, so the
 * address that the program gets is not the one GC_base gives, and the object must go only to GC_debug_ functions.
 * Define GC_DEBUG and use the upper-case macros to get this right throughout.
 */

/* The last arguments of a debug allocator, and their declaration for a wrapper that passes them on as `s, i`. */
#define GC_EXTRAS __FILE__, __LINE__
#define GC_EXTRA_PARAMS const char *s, int i

GC_API void *GC_debug_malloc(size_t bytes, GC_EXTRA_PARAMS) GC_ATTR_ALLOC_SIZE(1);
GC_API void *GC_debug_malloc_atomic(size_t bytes, GC_EXTRA_PARAMS) GC_ATTR_ALLOC_SIZE(1);
GC_API void *GC_debug_malloc_uncollectable(size_t bytes, GC_EXTRA_PARAMS) GC_ATTR_ALLOC_SIZE(1);
GC_API void *GC_debug_malloc_atomic_uncollectable(size_t bytes, GC_EXTRA_PARAMS) GC_ATTR_ALLOC_SIZE(1);
GC_API void *GC_debug_malloc_ignore_off_page(size_t bytes, GC_EXTRA_PARAMS) GC_ATTR_ALLOC_SIZE(1);
GC_API void *GC_debug_malloc_atomic_ignore_off_page(size_t bytes, GC_EXTRA_PARAMS) GC_ATTR_ALLOC_SIZE(1);
GC_API void *GC_debug_malloc_stubborn(size_t bytes, GC_EXTRA_PARAMS);
GC_API void *GC_debug_realloc(void *object, size_t bytes, GC_EXTRA_PARAMS) GC_ATTR_ALLOC_SIZE(2);
GC_API char *GC_debug_strdup(const char *text, GC_EXTRA_PARAMS);
GC_API char *GC_debug_strndup(const char *text, size_t limit, GC_EXTRA_PARAMS);
#ifdef GC_REQUIRE_WCSDUP
GC_API wchar_t *GC_debug_wcsdup(const wchar_t *text, GC_EXTRA_PARAMS);
#endif

/* These have the types of malloc and realloc, at the price of recording no file and line. */
GC_API void *GC_debug_malloc_replacement(size_t bytes) GC_ATTR_ALLOC_SIZE(1);
GC_API void *GC_debug_realloc_replacement(void *object, size_t bytes) GC_ATTR_ALLOC_SIZE(2);

/* Also reports a damaged object, a second free, and an address that no allocator returned. */
GC_API void GC_debug_free(void *object);

GC_API void GC_debug_register_finalizer(void *object, GC_finalization_proc finalizer, void *data,
                                        GC_finalization_proc *old_finalizer, void **old_data);
GC_API void GC_debug_register_finalizer_ignore_self(void *object, GC_finalization_proc finalizer, void *data,
                                                    GC_finalization_proc *old_finalizer, void **old_data);
GC_API void GC_debug_register_finalizer_no_order(void *object, GC_finalization_proc finalizer, void *data,
                                                 GC_finalization_proc *old_finalizer, void **old_data);
GC_API void GC_debug_register_finalizer_unreachable(void *object, GC_finalization_proc finalizer, void *data,
                                                    GC_finalization_proc *old_finalizer, void **old_data);

GC_API void GC_debug_register_displacement(size_t offset);
GC_API void GC_debug_ptr_store_and_dirty(void *slot, const void *value);
GC_API void GC_debug_change_stubborn(const void *object);
GC_API void GC_debug_end_stubborn_change(const void *address);

/* When set, a collection reports each unreachable object that was not freed. Set it before the first allocation. */
GC_API void GC_set_find_leak(int value);
GC_API int GC_get_find_leak(void);
GC_API int GC_find_leak;
