// Replaces the global new and delete. Their objects still live until they are deleted, but now they are scanned, so
// they may hold the only pointer to a collected object.

#include <gc/parts/new.h>

// libc++'s own nothrow forms may call malloc, whose memory the delete below could not take back.
void *operator new(size_t bytes, const std::nothrow_t &) noexcept {
  return GC_malloc_uncollectable(ecru::aligning_size(bytes));
}

void *operator new(size_t bytes) {
  void *object = operator new(bytes, std::nothrow);
  if (!object) GC_throw_bad_alloc();
  return object;
}

void *operator new[](size_t bytes, const std::nothrow_t &) noexcept { return operator new(bytes, std::nothrow); }
void *operator new[](size_t bytes) { return operator new(bytes); }

// `new (UseGC) T` in a file compiled with GC_DEBUG makes an object that starts with a header, and it may come here.
void operator delete(void *object) noexcept { ecru::free_any(object); }

void operator delete(void *object, size_t) noexcept { operator delete(object); }
void operator delete(void *object, const std::nothrow_t &) noexcept { operator delete(object); }
void operator delete[](void *array) noexcept { operator delete(array); }
void operator delete[](void *array, size_t) noexcept { operator delete(array); }
void operator delete[](void *array, const std::nothrow_t &) noexcept { operator delete(array); }

// The forms for over-aligned types. They are weak, since a program may link this library and still have its own.
#define WEAK __attribute__((weak))
using std::align_val_t, std::nothrow_t;

WEAK void *operator new(size_t bytes, align_val_t alignment, const nothrow_t &) noexcept {
  return ecru::take_aligned(bytes, size_t(alignment), false, true);
}

WEAK void *operator new(size_t bytes, align_val_t alignment) {
  void *object = operator new(bytes, alignment, std::nothrow);
  if (!object) GC_throw_bad_alloc();
  return object;
}

WEAK void *operator new[](size_t bytes, align_val_t alignment, const nothrow_t &) noexcept {
  return operator new(bytes, alignment, std::nothrow);
}
WEAK void *operator new[](size_t bytes, align_val_t alignment) { return operator new(bytes, alignment); }

WEAK void operator delete(void *object, align_val_t) noexcept { ecru::free_any(object); }

WEAK void operator delete(void *object, size_t, align_val_t to) noexcept { operator delete(object, to); }
WEAK void operator delete(void *object, align_val_t to, const nothrow_t &) noexcept { operator delete(object, to); }
WEAK void operator delete[](void *array, align_val_t to) noexcept { operator delete(array, to); }
WEAK void operator delete[](void *array, size_t, align_val_t to) noexcept { operator delete[](array, to); }
WEAK void operator delete[](void *array, align_val_t to, const nothrow_t &) noexcept { operator delete[](array, to); }
