/*
 * Part of <gc.h>: what libgc offers for fork, shared libraries and page protection. A wasm program has none of
 * those, so these are here to let portable code compile and link. Setters are remembered and change nothing else.
 */

GC_API void GC_set_handle_fork(int value);
GC_API void GC_atfork_prepare(void);
GC_API void GC_atfork_parent(void);
GC_API void GC_atfork_child(void);

GC_API void GC_set_no_dls(int value);
GC_API int GC_get_no_dls(void);
GC_API int GC_no_dls;

/* The callback chooses which shared libraries to scan, so it is never called. */
typedef int (*GC_has_static_roots_func)(const char *library, void *start, size_t bytes);
GC_API void GC_register_has_static_roots_callback(GC_has_static_roots_func callback);

GC_API void GC_set_pages_executable(int value);
GC_API int GC_get_pages_executable(void);

GC_API void GC_set_force_unmap_on_gcollect(int value);
GC_API int GC_get_force_unmap_on_gcollect(void);
GC_API void GC_win32_free_heap(void);

/* Which memory the collector write-protects, as a set of these bits. */
#define GC_PROTECTS_NONE 0
#define GC_PROTECTS_POINTER_HEAP 1
#define GC_PROTECTS_PTRFREE_HEAP 2
#define GC_PROTECTS_STATIC_DATA 4
#define GC_PROTECTS_STACK 8
GC_API int GC_incremental_protection_needs(void);
