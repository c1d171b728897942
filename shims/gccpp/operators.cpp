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
void operator delete(void *object) noexcept { GC_free(GC_base(object)); }

void operator delete(void *object, size_t) noexcept { operator delete(object); }
void operator delete(void *object, const std::nothrow_t &) noexcept { operator delete(object); }
void operator delete[](void *array) noexcept { operator delete(array); }
void operator delete[](void *array, size_t) noexcept { operator delete(array); }
void operator delete[](void *array, const std::nothrow_t &) noexcept { operator delete(array); }
