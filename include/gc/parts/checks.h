/*
 * Part of <gc.h>: checks on pointer arithmetic and pointer stores. A check that fails calls its `print_proc`, which by
 * default reports the addresses and ends the program.
 */

/* Returns `derived`, having checked that it lies in the same object as `original`. */
GC_API void *GC_same_obj(void *derived, void *original);
GC_API void (*GC_same_obj_print_proc)(void *derived, void *original);

/* Add `bytes` to `*pointer` with that check. The first returns the new value, and the second the old. */
GC_API void *GC_pre_incr(void **pointer, ptrdiff_t bytes);
GC_API void *GC_post_incr(void **pointer, ptrdiff_t bytes);

/* Returns `slot`, having checked that the collector would see a pointer stored there. */
GC_API void *GC_is_visible(void *slot);
GC_API void (*GC_is_visible_print_proc)(void *slot);

/* Returns `address`, having checked that it keeps its object alive, if it lies in the heap at all. */
GC_API void *GC_is_valid_displacement(void *address);
GC_API void (*GC_is_valid_displacement_print_proc)(void *address);

/* `p + n`, `p += n`, `p++`, `p--` and `*slot = value`, which are checked when GC_DEBUG is defined. */
#ifdef GC_DEBUG
#define ECRU_STEP(move, p, n) move((void **)&(p), (ptrdiff_t)sizeof *(p) * (ptrdiff_t)(n))
#define GC_PTR_ADD3(p, n, type) ((type)GC_same_obj((void *)&(p)[n], (void *)(p)))
#define GC_PRE_INCR3(p, n, type) ((type)ECRU_STEP(GC_pre_incr, p, n))
#define GC_POST_INCR3(p, n, type) ((type)ECRU_STEP(GC_post_incr, p, n))
#define GC_PTR_ADD(p, n) GC_PTR_ADD3(p, n, __typeof__(&*(p)))
#define GC_PRE_INCR(p, n) ((__typeof__(p))ECRU_STEP(GC_pre_incr, p, n))
#define GC_POST_INCR(p) ((__typeof__(p))ECRU_STEP(GC_post_incr, p, 1))
#define GC_POST_DECR(p) ((__typeof__(p))ECRU_STEP(GC_post_incr, p, -1))
#define GC_PTR_STORE(slot, value) (GC_NEXT(GC_is_visible((void *)(slot))) = GC_is_valid_displacement((void *)(value)))
#else
#define GC_PTR_ADD(p, n) ((p) + (n))
#define GC_PRE_INCR(p, n) ((p) += (n))
#define GC_POST_INCR(p) ((p)++)
#define GC_POST_DECR(p) ((p)--)
#define GC_PTR_STORE(slot, value) (GC_NEXT(slot) = (void *)(value))
#endif
