#include <gc/gc_allocator.h>
#include <gc/gc_mark.h>
#include <gc_cpp.h>

#include <initializer_list>

#include "verdicts.h"

enum Kind { POINTER_FREE, SCANNED, UNCOLLECTABLE, POINTER_FREE_UNCOLLECTABLE };

static int misaligned, of_wrong_kind, cleaned, destroyed;

template <size_t N> struct alignas(N) Plain {
  void *field;
};
template <size_t N> struct alignas(N) Managed : gc {
  ~Managed() {} // gives arrays a cookie
};
struct alignas(64) Cleaned : gc_cleanup {
  ~Cleaned() { destroyed++; }
};
struct alignas(64) Numbers {
  float values[16];
};
GC_DECLARE_PTRFREE(Numbers);

template <class T> static T *check(T *object, Kind kind) {
  // The compiler would otherwise assume the answer.
  void *volatile address = object;
  misaligned += (GC_word)address % alignof(T) != 0;
  of_wrong_kind += !GC_base(address) || GC_get_kind_and_size(GC_base(address), NULL) != kind;
  return object;
}

template <class Allocator> static void check_allocator(size_t count, Kind kind) {
  check(Allocator().allocate(count), kind);
  Allocator().deallocate(check(Allocator().allocate(count), kind), count);
}

template <size_t N> static void check_forms(size_t count) {
  delete check(new Managed<N>, SCANNED);
  delete[] check(new Managed<N>[count], SCANNED);
  delete check(new Plain<N>, UNCOLLECTABLE);
  delete[] check(new Plain<N>[count], UNCOLLECTABLE);
  const std::align_val_t alignment{N};
  operator delete(check(new (std::nothrow) Plain<N>, UNCOLLECTABLE), alignment, std::nothrow);
  operator delete[](check(new (std::nothrow) Plain<N>[count], UNCOLLECTABLE), alignment, std::nothrow);
  const Kind kinds[] = {SCANNED, UNCOLLECTABLE, POINTER_FREE, POINTER_FREE_UNCOLLECTABLE};
  for (GCPlacement placement : {UseGC, NoGC, PointerFreeGC, PointerFreeNoGC}) {
    check(new (placement) Managed<N>, kinds[placement]);
    delete[] check(new (placement) Managed<N>[count], kinds[placement]);
    check(new (placement) Plain<N>, kinds[placement]);
    delete[] check(new (placement) Plain<N>[count], kinds[placement]);
  }
  check_allocator<gc_allocator<Plain<N>>>(count, SCANNED);
  check_allocator<gc_allocator_ignore_off_page<Plain<N>>>(count, SCANNED);
  check_allocator<traceable_allocator<Plain<N>>>(count, UNCOLLECTABLE);
}

NOINLINE static void drop_finalizable() {
  for (int i = 0; i < MANY; i++) {
    check(new Cleaned, SCANNED);
    check(::new (UseGC, [](void *, void *) { cleaned++; }) Plain<64>, SCANNED);
  }
}

int main() {
  for (size_t count : {1, 2, 3, 7, 31, 70}) {
    check_forms<32>(count);
    check_forms<256>(count);
    check_forms<8192>(count);
    check_allocator<gc_allocator<Numbers>>(count, POINTER_FREE);
    check_allocator<gc_allocator_ignore_off_page<Numbers>>(count, POINTER_FREE);
  }
  drop_finalizable();
  collect();
  verdict("each object is aligned", misaligned == 0);
  verdict("each is of its kind", of_wrong_kind == 0);
  verdict("destructors and cleanup functions run", most(destroyed) && most(cleaned));
}
