/*
 * Part of <gc.h>: the upper-case forms of the functions, which call the GC_debug_ ones when GC_DEBUG is defined.
 *
 * The helpers take whole function names, because a bare `malloc` or `free` may be a macro of the program's.
 */

#ifdef GC_DEBUG
#define ECRU_PICK(plain, debug) debug
#define ECRU_AT_SITE(argument) argument, GC_EXTRAS
#define ECRU_OBJECT_START(object) GC_base((void *)(object))
#else
#define ECRU_PICK(plain, debug) plain
#define ECRU_AT_SITE(argument) argument
#define ECRU_OBJECT_START(object) (object)
#endif

#ifdef GC_DEBUG_REPLACEMENT
#define GC_MALLOC(bytes) GC_debug_malloc_replacement(bytes)
#define GC_REALLOC(object, bytes) GC_debug_realloc_replacement(object, bytes)
#else
#define GC_MALLOC(bytes) ECRU_PICK(GC_malloc, GC_debug_malloc)(ECRU_AT_SITE(bytes))
#define GC_REALLOC(object, bytes) ECRU_PICK(GC_realloc, GC_debug_realloc)(object, ECRU_AT_SITE(bytes))
#endif

#define GC_MALLOC_ATOMIC(bytes) ECRU_PICK(GC_malloc_atomic, GC_debug_malloc_atomic)(ECRU_AT_SITE(bytes))
#define GC_MALLOC_UNCOLLECTABLE(bytes) \
  ECRU_PICK(GC_malloc_uncollectable, GC_debug_malloc_uncollectable)(ECRU_AT_SITE(bytes))
#define GC_MALLOC_ATOMIC_UNCOLLECTABLE(bytes) \
  ECRU_PICK(GC_malloc_atomic_uncollectable, GC_debug_malloc_atomic_uncollectable)(ECRU_AT_SITE(bytes))
#define GC_MALLOC_IGNORE_OFF_PAGE(bytes) \
  ECRU_PICK(GC_malloc_ignore_off_page, GC_debug_malloc_ignore_off_page)(ECRU_AT_SITE(bytes))
#define GC_MALLOC_ATOMIC_IGNORE_OFF_PAGE(bytes) \
  ECRU_PICK(GC_malloc_atomic_ignore_off_page, GC_debug_malloc_atomic_ignore_off_page)(ECRU_AT_SITE(bytes))
#define GC_FREE(object) ECRU_PICK(GC_free, GC_debug_free)(object)

#define GC_STRDUP(text) ECRU_PICK(GC_strdup, GC_debug_strdup)(ECRU_AT_SITE(text))
#define GC_STRNDUP(text, limit) ECRU_PICK(GC_strndup, GC_debug_strndup)(text, ECRU_AT_SITE(limit))
#ifdef GC_REQUIRE_WCSDUP
#define GC_WCSDUP(text) ECRU_PICK(GC_wcsdup, GC_debug_wcsdup)(ECRU_AT_SITE(text))
#endif

/* One object of a type, as a pointer to that type. */
#define GC_NEW(type) ((type *)GC_MALLOC(sizeof(type)))
#define GC_NEW_ATOMIC(type) ((type *)GC_MALLOC_ATOMIC(sizeof(type)))
#define GC_NEW_UNCOLLECTABLE(type) ((type *)GC_MALLOC_UNCOLLECTABLE(sizeof(type)))

#define GC_REGISTER_FINALIZER ECRU_PICK(GC_register_finalizer, GC_debug_register_finalizer)
#define GC_REGISTER_FINALIZER_IGNORE_SELF \
  ECRU_PICK(GC_register_finalizer_ignore_self, GC_debug_register_finalizer_ignore_self)
#define GC_REGISTER_FINALIZER_NO_ORDER ECRU_PICK(GC_register_finalizer_no_order, GC_debug_register_finalizer_no_order)
#define GC_REGISTER_FINALIZER_UNREACHABLE \
  ECRU_PICK(GC_register_finalizer_unreachable, GC_debug_register_finalizer_unreachable)

#define GC_GENERAL_REGISTER_DISAPPEARING_LINK(link, object) \
  GC_general_register_disappearing_link(link, ECRU_OBJECT_START(object))
#define GC_REGISTER_LONG_LINK(link, object) GC_register_long_link(link, ECRU_OBJECT_START(object))

#define GC_REGISTER_DISPLACEMENT ECRU_PICK(GC_register_displacement, GC_debug_register_displacement)
#define GC_PTR_STORE_AND_DIRTY ECRU_PICK(GC_ptr_store_and_dirty, GC_debug_ptr_store_and_dirty)
#define GC_END_STUBBORN_CHANGE ECRU_PICK(GC_end_stubborn_change, GC_debug_end_stubborn_change)

/* For old programs: a stubborn object is an ordinary one. */
#define GC_MALLOC_STUBBORN GC_MALLOC
#define GC_NEW_STUBBORN GC_NEW
#define GC_CHANGE_STUBBORN GC_change_stubborn
