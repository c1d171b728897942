#include <gc/gc_allocator.h>
#include <gc_cpp.h>

#include "verdicts.h"

static volatile size_t too_many = 1 << 28;

#ifdef __EXCEPTIONS
static int cleanups;
static void on_cleanup(void *, void *) { cleanups++; }

struct Refuses : gc_cleanup {
  Refuses() { throw 1; }
};

struct Plain {
  Plain() { throw 1; }
};

template <class Exception, class Action> static bool throws(Action action) {
  try {
    action();
  } catch (const Exception &) {
    return true;
  }
  return false;
}
#endif

int main() {
  GC_INIT();
  GC_set_warn_proc(GC_ignore_warn_proc);
  GC_set_max_heap_size(16 << 20);
#ifdef __EXCEPTIONS
  verdict("new throws", throws<std::bad_alloc>([] { GC_reachable_here(new (UseGC) char[too_many]); }));
  verdict("an allocator throws", throws<std::bad_alloc>([] { gc_allocator<int>().allocate(too_many); }));
  verdict("global new throws", throws<std::bad_alloc>([] { GC_reachable_here(new char[too_many]); }));
  int thrown = 0;
  for (int i = 0; i < MANY; i++) {
    thrown += throws<int>([] { new Refuses; });
    thrown += throws<int>([] { new (NoGC) Refuses[2]; });
#ifdef __wasm__
    // libgc frees such an object with its finalizer still registered.
    throws<int>([] { new (UseGC, on_cleanup) Plain; });
#endif
  }
  collect();
  verdict("a constructor may throw", thrown == 2 * MANY && cleanups == 0);
#else
  verdict("the program starts", true);
  fflush(stdout);
  // The product of these would wrap around to a small size.
  GC_reachable_here(gc_allocator<double>().allocate(too_many * 2 + 1));
  verdict("the program goes on", false);
#endif
}
