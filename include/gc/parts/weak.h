/*
 * Part of <gc.h>: references that do not keep their target alive.
 *
 * A link is a word that the collector sets to zero when some object dies. To make a weak pointer of it, store the
 * address where it is not scanned: hidden, or in a pointer-free object. A registration ends when the link is cleared
 * or when the object that holds the link dies.
 */

/* An address in a form that the collector does not recognise. */
typedef GC_word GC_hidden_pointer;
#define GC_HIDE_POINTER(pointer) ((GC_hidden_pointer)(pointer) ^ (GC_hidden_pointer)-1)
#define GC_REVEAL_POINTER(hidden) ((void *)((GC_hidden_pointer)(hidden) ^ (GC_hidden_pointer)-1))

#if defined(GC_I_HIDE_POINTERS) || defined(I_HIDE_POINTERS)
#define HIDE_POINTER GC_HIDE_POINTER
#define REVEAL_POINTER GC_REVEAL_POINTER
#endif

/*
 * A short link is cleared as soon as the object that starts at `object` is unreachable, before any finalizer runs. A
 * long one is cleared only when no finalizer can bring the object back. The result is GC_SUCCESS, GC_NO_MEMORY,
 * GC_DUPLICATE if the link was registered (it then follows the new object), or GC_UNIMPLEMENTED when finding leaks.
 */
GC_API int GC_general_register_disappearing_link(void **link, const void *object);
GC_API int GC_register_long_link(void **link, const void *object);

/* A short link to the very object that contains it, which breaks a cycle of finalizers. */
GC_API int GC_register_disappearing_link(void **link);

/* Move a registration, and write to neither word. The result is GC_SUCCESS, GC_NOT_FOUND or GC_DUPLICATE. */
GC_API int GC_move_disappearing_link(void **from, void **to);
GC_API int GC_move_long_link(void **from, void **to);

/* End a registration. The result is 1 if there was one, and 0 if not. */
GC_API int GC_unregister_disappearing_link(void **link);
GC_API int GC_unregister_long_link(void **link);

/* A toggle reference is one whose strength the program chooses afresh at each collection. */
typedef enum { GC_TOGGLE_REF_DROP = 0, GC_TOGGLE_REF_STRONG = 1, GC_TOGGLE_REF_WEAK = 2 } GC_ToggleRefStatus;

/* Makes that choice for one object. It must not allocate. */
typedef GC_ToggleRefStatus (*GC_toggleref_func)(void *object);
GC_API void GC_set_toggleref_func(GC_toggleref_func callback);
GC_API GC_toggleref_func GC_get_toggleref_func(void);

/* Adds a toggle reference, provided that the function above is set. The result is GC_SUCCESS or GC_NO_MEMORY. */
GC_API int GC_toggleref_add(void *object, int is_strong);
