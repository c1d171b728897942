/* Part of <gc.h>: where the collector looks for pointers, and what it takes for one. Ranges exclude their `end`. */

/* Makes a range of memory a root. */
GC_API void GC_add_roots(void *start, void *end);

/* Forgets the registered ranges that lie wholly inside this one. */
GC_API void GC_remove_roots(void *start, void *end);

/* Forgets every registered range. */
GC_API void GC_clear_roots(void);

/* Keeps a range out of the scan even though it lies in a root, as for a large table of numbers. */
GC_API void GC_exclude_static_roots(void *start, void *end);
GC_API void GC_clear_exclusion_table(void);

/*
 * Whether any address inside an object keeps it alive; on by default. When off, an address stored in the heap counts
 * only if it is an object's start or a registered distance from it. Set it before the first allocation.
 */
GC_API void GC_set_all_interior_pointers(int value);
GC_API int GC_get_all_interior_pointers(void);
GC_API int GC_all_interior_pointers;

/* Makes an address `offset` bytes into an object count as a pointer to it. */
GC_API void GC_register_displacement(size_t offset);

/* For tagged values: each scanned word is read as `(word & mask) << shift`. Set them before the first allocation. */
GC_API void GC_set_pointer_mask(GC_word mask);
GC_API GC_word GC_get_pointer_mask(void);
GC_API void GC_set_pointer_shift(unsigned shift);
GC_API int GC_get_pointer_shift(void);

/* Uses its argument in a way that no compiler can remove. */
GC_API void GC_noop1(GC_word value);

/*
 * Keeps an object alive up to this point, so that its finalizer cannot run earlier. It has to be a call: an empty asm
 * statement leaves nothing in the wasm for the link pass to see.
 */
#define GC_reachable_here(pointer) GC_noop1((GC_word)(pointer))

/* The end of the stack that its oldest frame lies at. */
struct GC_stack_base {
  void *mem_base;
};
GC_API char *GC_stackbottom;

/* Fills in `*base`, and returns GC_SUCCESS. */
GC_API int GC_get_stack_base(struct GC_stack_base *base);

/* Read and replace the stack end that the collector scans to. The first returns the `thread` that the second takes. */
GC_API void *GC_get_my_stackbottom(struct GC_stack_base *base);
GC_API void GC_set_stackbottom(void *thread, const struct GC_stack_base *base);

/* Calls `callback` with a stack end that covers its own frame and all newer ones, and returns its result. */
typedef void *(*GC_stack_base_func)(struct GC_stack_base *base, void *data);
GC_API void *GC_call_with_stack_base(GC_stack_base_func callback, void *data);

/* Returns `callback(data)`. The callback must leave the heap alone, except from within GC_call_with_gc_active. */
GC_API void *GC_do_blocking(GC_fn_type callback, void *data);
GC_API void *GC_call_with_gc_active(GC_fn_type callback, void *data);
