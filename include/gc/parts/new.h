/* Part of the C++ headers and of libgccpp: what they need to turn the C allocators into `operator new`. */
#ifndef ECRU_NEW_H
#define ECRU_NEW_H

#include <new>

#include "../gc.h"

/* Throws std::bad_alloc, or ends the program if libc++ has no exceptions. It is in libgctba and in libgccpp. */
GC_API void GC_throw_bad_alloc();

/* An object of one of the core's kinds, with no debug header, at a multiple of a power of two. */
extern "C" void *ecru_memalign_kind(size_t alignment, size_t bytes, int kind);

#if defined(__EXCEPTIONS) && !defined(GC_NEW_ABORTS_ON_OOM)
#define GC_ALLOCATOR_THROW_OR_ABORT() throw std::bad_alloc()
#else
#define GC_ALLOCATOR_THROW_OR_ABORT() GC_abort_on_oom()
#endif

#define GC_OP_NEW_OOM_CHECK(object) ((void)ecru::or_bad_alloc(object))

namespace ecru {

inline void *or_bad_alloc(void *object) {
  if (!object) GC_ALLOCATOR_THROW_OR_ABORT();
  return object;
}

/*
 * The size to ask for so that the object suits any type of `bytes`. The compiler relies on a `long double` or a vector
 * being aligned to 16, but a granule is 8. Such a type's size is a multiple of 16; with one more granule and the byte
 * that the collector adds past the end, so is its cell, and cells are laid end to end from an aligned address.
 */
inline size_t aligning_size(size_t bytes) { return bytes % 16 == 0 ? bytes + 8 : bytes; }

/* The most that `aligning_size` gives, and that a debug header leaves intact. */
const size_t usual_alignment = 16;

/* An object for a type that needs more than that. It has no debug header. NULL if the heap is full. */
inline void *take_aligned(size_t bytes, size_t alignment, bool pointer_free, bool uncollectable) {
  const int collected_kind = pointer_free ? 0 : 1, uncollectable_kind = pointer_free ? 3 : 2;
  return ecru_memalign_kind(alignment, bytes, uncollectable ? uncollectable_kind : collected_kind);
}

/* Frees an object whether or not it has a debug header. */
inline void free_any(void *object) { GC_free(GC_base(object)); }

} /* namespace ecru */

#endif
