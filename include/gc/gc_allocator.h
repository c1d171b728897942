/*
 * Allocators for the standard containers.
 *
 *   gc_allocator<T>                  storage is collected, and scanned unless T is known to be pointer-free
 *   gc_allocator_ignore_off_page<T>  the same, for large arrays whose owner holds a pointer to their start
 *   traceable_allocator<T>           storage is scanned, and kept until the container gives it back
 *
 * A container that uses either of the first two must itself lie where the collector looks. GC_NAMESPACE_ALLOCATOR
 * puts these names in `boehmgc`.
 */
#ifndef GC_ALLOCATOR_H
#define GC_ALLOCATOR_H

#include "gc.h"
#include "parts/new.h"

#ifdef GC_NAMESPACE_ALLOCATOR
namespace boehmgc {
#endif

struct GC_true_type {};
struct GC_false_type {};

template <class T> struct GC_type_traits {
  GC_false_type GC_is_ptr_free;
};

/* Declares that no value of a type holds a pointer. Write it outside any namespace. */
#ifdef GC_NAMESPACE_ALLOCATOR
#define ECRU_TYPE_TRAITS boehmgc::GC_type_traits
#define ECRU_TRUE_TYPE boehmgc::GC_true_type
} /* namespace boehmgc */
#else
#define ECRU_TYPE_TRAITS GC_type_traits
#define ECRU_TRUE_TYPE GC_true_type
#endif
#define GC_DECLARE_PTRFREE(type)              \
  template <> struct ECRU_TYPE_TRAITS<type> { \
    ECRU_TRUE_TYPE GC_is_ptr_free;            \
  }

/* Exactly libgc's set: a program may have declared any other type itself, and a second declaration is an error. */
GC_DECLARE_PTRFREE(char);
GC_DECLARE_PTRFREE(signed char);
GC_DECLARE_PTRFREE(short);
GC_DECLARE_PTRFREE(int);
GC_DECLARE_PTRFREE(long);
GC_DECLARE_PTRFREE(unsigned char);
GC_DECLARE_PTRFREE(unsigned short);
GC_DECLARE_PTRFREE(unsigned);
GC_DECLARE_PTRFREE(unsigned long);
GC_DECLARE_PTRFREE(float);
GC_DECLARE_PTRFREE(double);
GC_DECLARE_PTRFREE(long double);

namespace ecru {

inline bool is_true(ECRU_TRUE_TYPE) { return true; }
template <class Other> inline bool is_true(Other) { return false; }

struct collected_storage {
  static void *take(size_t bytes, bool pointer_free) {
    return pointer_free ? GC_MALLOC_ATOMIC(bytes) : GC_MALLOC(bytes);
  }
  static void *take(size_t bytes, size_t alignment, bool pointer_free) {
    return take_aligned(bytes, alignment, pointer_free, false);
  }
};

struct held_by_start_storage {
  static void *take(size_t bytes, bool pointer_free) {
    return pointer_free ? GC_MALLOC_ATOMIC_IGNORE_OFF_PAGE(bytes) : GC_MALLOC_IGNORE_OFF_PAGE(bytes);
  }
  /* An array of a block or more starts at a block. */
  static void *take(size_t bytes, size_t alignment, bool pointer_free) {
    const size_t block_bytes = 4096;
    if (bytes < block_bytes || alignment > block_bytes) return take_aligned(bytes, alignment, pointer_free, false);
    return pointer_free ? GC_malloc_atomic_ignore_off_page(bytes) : GC_malloc_ignore_off_page(bytes);
  }
};

struct uncollectable_storage {
  static void *take(size_t bytes, bool) { return GC_MALLOC_UNCOLLECTABLE(bytes); }
  static void *take(size_t bytes, size_t alignment, bool) { return take_aligned(bytes, alignment, false, true); }
};

/* All that the three allocators share. They have no state, so any two of one family are equal. */
template <class T, class Storage> struct allocator_base {
  typedef T value_type;
  typedef T *pointer;
  typedef const T *const_pointer;
  typedef T &reference;
  typedef const T &const_reference;
  typedef size_t size_type;
  typedef ptrdiff_t difference_type;

  T *allocate(size_t count, const void * = NULL) {
    size_t bytes = ecru_array_bytes(count, sizeof(T));
    const bool pointer_free = is_true(ECRU_TYPE_TRAITS<T>().GC_is_ptr_free);
    if (__alignof__(T) > usual_alignment)
      return static_cast<T *>(or_bad_alloc(Storage::take(bytes, __alignof__(T), pointer_free)));
    if (__alignof__(T) > 8) bytes = aligning_size(bytes);
    return static_cast<T *>(or_bad_alloc(Storage::take(bytes, pointer_free)));
  }

  void deallocate(T *array, size_t) GC_NOEXCEPT {
    if (__alignof__(T) > usual_alignment) GC_free(array);
    else GC_FREE(array);
  }

  size_t max_size() const GC_NOEXCEPT { return ~size_t() / sizeof(T); }

  T *address(T &value) const { return __builtin_addressof(value); }
  const T *address(const T &value) const { return __builtin_addressof(value); }

#if __cplusplus < 201103L
  void construct(T *place, const T &value) { ::new (static_cast<void *>(place)) T(value); }
#else
  template <class U, class... Arguments> void construct(U *place, Arguments &&...arguments) {
    ::new (const_cast<void *>(static_cast<const void *>(place))) U(static_cast<Arguments &&>(arguments)...);
  }
#endif
  template <class U> void destroy(U *value) { value->~U(); }
};

/* An allocator of void exists only to be rebound. */
template <class Storage> struct allocator_base<void, Storage> {
  typedef void value_type;
  typedef void *pointer;
  typedef const void *const_pointer;
  typedef size_t size_type;
  typedef ptrdiff_t difference_type;
};

template <class T, class U, class Storage>
inline bool operator==(const allocator_base<T, Storage> &, const allocator_base<U, Storage> &) GC_NOEXCEPT {
  return true;
}

template <class T, class U, class Storage>
inline bool operator!=(const allocator_base<T, Storage> &, const allocator_base<U, Storage> &) GC_NOEXCEPT {
  return false;
}

} /* namespace ecru */

#ifdef GC_NAMESPACE_ALLOCATOR
namespace boehmgc {
#endif

template <class T> class gc_allocator : public ecru::allocator_base<T, ecru::collected_storage> {
public:
  template <class U> struct rebind {
    typedef gc_allocator<U> other;
  };
  gc_allocator() GC_NOEXCEPT {}
  template <class U> gc_allocator(const gc_allocator<U> &) GC_NOEXCEPT {}
};

template <class T> class gc_allocator_ignore_off_page : public ecru::allocator_base<T, ecru::held_by_start_storage> {
public:
  template <class U> struct rebind {
    typedef gc_allocator_ignore_off_page<U> other;
  };
  gc_allocator_ignore_off_page() GC_NOEXCEPT {}
  template <class U> gc_allocator_ignore_off_page(const gc_allocator_ignore_off_page<U> &) GC_NOEXCEPT {}
};

template <class T> class traceable_allocator : public ecru::allocator_base<T, ecru::uncollectable_storage> {
public:
  template <class U> struct rebind {
    typedef traceable_allocator<U> other;
  };
  traceable_allocator() GC_NOEXCEPT {}
  template <class U> traceable_allocator(const traceable_allocator<U> &) GC_NOEXCEPT {}
};

#ifdef GC_NAMESPACE_ALLOCATOR
} /* namespace boehmgc */
#endif

#endif
