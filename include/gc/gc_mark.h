/* For language runtimes: new kinds of object, procedures that mark them, and roots that only the program can list. */
#ifndef GC_MARK_H
#define GC_MARK_H

#include "gc.h"

#ifdef __cplusplus
extern "C" {
#endif

/*
 * A mark descriptor is a word that says where an object's pointers are. Its two low bits choose how to read it:
 *
 *   GC_DS_LENGTH      the word is how many bytes to scan from the object's start
 *   GC_DS_BITMAP      each set bit is a word to scan, the highest bit being the object's first word
 *   GC_DS_PROC        the word comes from GC_MAKE_PROC, and names a mark procedure
 *   GC_DS_PER_OBJECT  the rest, d, locates the real descriptor. If d >= 0, it is d bytes into the object. If not, it
 *                     is -d - GC_INDIR_PER_OBJ_BIAS bytes into the record that the object's first word points to
 */
#define GC_DS_TAG_BITS 2
#define GC_DS_TAGS 3
#define GC_DS_LENGTH 0
#define GC_DS_BITMAP 1
#define GC_DS_PROC 2
#define GC_DS_PER_OBJECT 3
#define GC_INDIR_PER_OBJ_BIAS 16

/* Mark procedures are numbered. The lowest numbers are left for descriptors that a compiler fixes in advance. */
#define GC_LOG_MAX_MARK_PROCS 6
#define GC_MAX_MARK_PROCS 64
#define GC_RESERVED_MARK_PROCS 8
#define GC_GCJ_RESERVED_MARK_PROC_INDEX 0

/* The descriptor that calls procedure number `index` with `env`. */
#define GC_MAKE_PROC(index, env) \
  (GC_DS_PROC | (index) << GC_DS_TAG_BITS | (env) << (GC_DS_TAG_BITS + GC_LOG_MAX_MARK_PROCS))

/* A position in the mark stack. Programs only pass these along. */
#if defined(GC_BUILD) || defined(NOT_GCBUILD)
struct GC_ms_entry;
#else
struct GC_ms_entry {
  void *opaque;
};
#endif

/*
 * Passes each pointer in `object` to GC_MARK_AND_PUSH, threading `top` through the calls, and returns the last `top`.
 * It must not allocate, and must cope with an object that is still all zero.
 */
typedef struct GC_ms_entry *(*GC_mark_proc)(GC_word *object, struct GC_ms_entry *top, struct GC_ms_entry *limit,
                                            GC_word env);

/* Roughly how many bytes one call of a mark procedure is expected to scan. */
#define GC_PROC_BYTES 100

/* Marks what `value`, read from `slot`, points to, if anything, and schedules its scan. Returns the new `top`. */
GC_API struct GC_ms_entry *GC_mark_and_push(void *value, struct GC_ms_entry *top, struct GC_ms_entry *limit,
                                            void **slot);

/* The function tests the heap's bounds itself. */
#define GC_MARK_AND_PUSH(value, top, limit, slot) GC_mark_and_push((void *)(value), top, limit, slot)

/* No object lies outside these two addresses. */
GC_API void *GC_least_plausible_heap_addr;
GC_API void *GC_greatest_plausible_heap_addr;

/* In this header, a function that ends in `_inner` is for use under the allocation lock, which wasm does not need. */

/* Gives a mark procedure its number. */
GC_API unsigned GC_new_proc(GC_mark_proc procedure);
GC_API unsigned GC_new_proc_inner(GC_mark_proc procedure);

/* The first argument of GC_new_kind. */
GC_API void **GC_new_free_list(void);
GC_API void **GC_new_free_list_inner(void);

/*
 * A new kind whose objects are marked by `descriptor`. If `add_size` is 1, each object's size is added to the
 * descriptor first. If `clear` is 1, new objects are zeroed.
 */
GC_API unsigned GC_new_kind(void **free_list, GC_word descriptor, int add_size, int clear);
GC_API unsigned GC_new_kind_inner(void **free_list, GC_word descriptor, int add_size, int clear);

/* An object of a given kind. The last is for the uncollectable kinds. */
GC_API void *GC_generic_malloc(size_t bytes, int kind) GC_ATTR_ALLOC_SIZE(1);
GC_API void *GC_generic_malloc_ignore_off_page(size_t bytes, int kind) GC_ATTR_ALLOC_SIZE(1);
GC_API void *GC_generic_malloc_uncollectable(size_t bytes, int kind) GC_ATTR_ALLOC_SIZE(1);

/* The kind of the object that starts at `object`. Its size is stored in `*bytes`, unless that is NULL. */
GC_API int GC_get_kind_and_size(const void *object, size_t *bytes);

/* An object of a kind that the function above returned, collectable or not. Not for typed or gcj objects. */
GC_API void *GC_generic_or_special_malloc(size_t bytes, int kind) GC_ATTR_ALLOC_SIZE(1);
GC_API void *GC_debug_generic_or_special_malloc(size_t bytes, int kind, GC_EXTRA_PARAMS) GC_ATTR_ALLOC_SIZE(1);
#define GC_GENERIC_OR_SPECIAL_MALLOC(bytes, kind) \
  ECRU_PICK(GC_generic_or_special_malloc, GC_debug_generic_or_special_malloc)(bytes, ECRU_AT_SITE(kind))

/* A mark procedure gets a debug object's true start. These lead from there to the program's part of it. */
GC_API size_t GC_get_debug_header_size(void) GC_ATTR_CONST;
GC_API size_t GC_debug_header_size;
#define GC_USR_PTR_FROM_BASE(base) ((void *)&((char *)(base))[GC_get_debug_header_size()])

/* Names an object's type in reports, by writing a string to `name`, which has room for GC_TYPE_DESCR_LEN bytes. */
#define GC_TYPE_DESCR_LEN 40
typedef void (*GC_describe_type_fn)(void *object, char *name);
GC_API void GC_register_describe_type_fn(int kind, GC_describe_type_fn callback);

/* Called, unless NULL, as each whole collection begins. It must not allocate. */
typedef void (*GC_start_callback_proc)(void);
GC_API void GC_set_start_callback(GC_start_callback_proc callback);
GC_API GC_start_callback_proc GC_get_start_callback(void);

/* Called while roots are being marked, to add more. It should call the one that it replaced, if there was one. */
typedef void (*GC_push_other_roots_proc)(void);
GC_API void GC_set_push_other_roots(GC_push_other_roots_proc callback);
GC_API GC_push_other_roots_proc GC_get_push_other_roots(void);

/*
 * For that callback: treat a range as a root in this collection. The eager form reads it before returning. The
 * conditional form may skip what has not changed, unless `all` is set.
 */
GC_API void GC_push_all(void *start, void *end);
GC_API void GC_push_all_eager(void *start, void *end);
GC_API void GC_push_conditional(void *start, void *end, int all);

/* Treats the collector's finalization tables as roots. */
GC_API void GC_push_finalizer_structures(void);

/* Read and write the mark of the object that starts at `object`. */
GC_API int GC_is_marked(const void *object);
GC_API void GC_set_mark_bit(const void *object);
GC_API void GC_clear_mark_bit(const void *object);

/* Calls `callback`, which must not allocate, on each object that the last collection marked. */
typedef void (*GC_reachable_object_proc)(void *object, size_t bytes, void *data);
GC_API void GC_enumerate_reachable_objects_inner(GC_reachable_object_proc callback, void *data);

/* Wipes some dead stack, so that old pointers there keep nothing alive. Returns its argument. */
GC_API void *GC_clear_stack(void *result);

/* Nonzero if `address` is in a root that came from a shared library, which a wasm program never has. */
GC_API int GC_is_tmp_root(void *address);

/* These print a log of marking that only special builds of libgc keep. */
GC_API void GC_print_trace(GC_word collection);
GC_API void GC_print_trace_inner(GC_word collection);

#ifdef __cplusplus
}
#endif

#endif
