/*
 * Collected objects in C++.
 *
 *   struct Tree : gc { Tree *left, *right; };      new Tree              collected
 *   struct File : gc_cleanup { ~File(); };         new File              collected, after its destructor has run
 *                                                  new (UseGC) int *[9]  any type, collected
 *
 * `delete` on a class derived from gc destroys and frees it at once. Plain `new` on other types is libc++'s, whose
 * memory is not scanned, unless the program links with -lgccpp.
 *
 * GC_NAMESPACE puts these names in `boehmgc`, and GC_NAME_CONFLICT leaves out the name `GC`. When the heap is full,
 * `new` throws std::bad_alloc, or ends the program if exceptions are off or GC_NEW_ABORTS_ON_OOM is defined.
 */
#ifndef GC_CPP_H
#define GC_CPP_H

#include "gc.h"
#include "parts/new.h"

/* Programs test these to learn which operators exist. */
#if !defined(GC_OPERATOR_NEW_ARRAY) && !defined(GC_NO_OPERATOR_NEW_ARRAY)
#define GC_OPERATOR_NEW_ARRAY
#endif
#define GC_PLACEMENT_DELETE
#define GC_cdecl

#ifdef GC_NAMESPACE
#define GC_NS_QUALIFY(name) boehmgc::name
namespace boehmgc {
#else
#define GC_NS_QUALIFY(name) name
#endif

enum GCPlacement {
  UseGC = 0, /* scanned and collected */
#ifndef GC_NAME_CONFLICT
  GC = 0,
#endif
  NoGC = 1,           /* scanned, and kept until it is deleted */
  PointerFreeGC = 2,  /* collected, and not scanned */
  PointerFreeNoGC = 3 /* neither */
};

extern "C" {
/* A finalizer for `::new (UseGC, cleanup, data) T`. It runs in place of T's destructor; do not delete such an object. */
typedef void (*GCCleanUpFunc)(void *object, void *data);
}

inline void *ecru_new(size_t bytes, GCPlacement placement) {
  bytes = ecru::aligning_size(bytes);
  return ecru::or_bad_alloc(placement == UseGC             ? GC_MALLOC(bytes)
                            : placement == PointerFreeGC   ? GC_MALLOC_ATOMIC(bytes)
                            : placement == PointerFreeNoGC ? GC_MALLOC_ATOMIC_UNCOLLECTABLE(bytes)
                                                           : GC_MALLOC_UNCOLLECTABLE(bytes));
}

#ifdef __cpp_aligned_new
inline void *ecru_new(size_t bytes, std::align_val_t alignment, GCPlacement placement) {
  const bool pointer_free = placement == PointerFreeGC || placement == PointerFreeNoGC;
  const bool uncollectable = placement == NoGC || placement == PointerFreeNoGC;
  return ecru::or_bad_alloc(ecru::take_aligned(bytes, size_t(alignment), pointer_free, uncollectable));
}
#endif

/* A base class that makes `new` allocate in the collected heap. The placement deletes run if a constructor throws. */
class gc {
public:
  void *operator new(size_t bytes) { return ecru_new(bytes, UseGC); }
  void operator delete(void *object) GC_NOEXCEPT { GC_FREE(object); }

  void *operator new(size_t bytes, GCPlacement placement) { return ecru_new(bytes, placement); }
  void operator delete(void *object, GCPlacement) GC_NOEXCEPT { GC_FREE(object); }

  /* A class's operators hide the global ones, so construction in place has to be offered again. */
  void *operator new(size_t, void *place) GC_NOEXCEPT { return place; }
  void operator delete(void *, void *) GC_NOEXCEPT {}

#ifdef GC_OPERATOR_NEW_ARRAY
  void *operator new[](size_t bytes) { return ecru_new(bytes, UseGC); }
  void operator delete[](void *array) GC_NOEXCEPT { GC_FREE(array); }

  void *operator new[](size_t bytes, GCPlacement placement) { return ecru_new(bytes, placement); }
  void operator delete[](void *array, GCPlacement) GC_NOEXCEPT { GC_FREE(array); }

  void *operator new[](size_t, void *place) GC_NOEXCEPT { return place; }
  void operator delete[](void *, void *) GC_NOEXCEPT {}
#endif

#ifdef __cpp_aligned_new
  /* The compiler chooses these for an over-aligned class. */
  void *operator new(size_t bytes, std::align_val_t alignment) { return ecru_new(bytes, alignment, UseGC); }
  void operator delete(void *object, std::align_val_t) GC_NOEXCEPT { ecru::free_any(object); }

  void *operator new(size_t bytes, std::align_val_t alignment, GCPlacement placement) {
    return ecru_new(bytes, alignment, placement);
  }
  void operator delete(void *object, std::align_val_t, GCPlacement) GC_NOEXCEPT { ecru::free_any(object); }

#ifdef GC_OPERATOR_NEW_ARRAY
  void *operator new[](size_t bytes, std::align_val_t alignment) { return ecru_new(bytes, alignment, UseGC); }
  void operator delete[](void *array, std::align_val_t) GC_NOEXCEPT { ecru::free_any(array); }

  void *operator new[](size_t bytes, std::align_val_t alignment, GCPlacement placement) {
    return ecru_new(bytes, alignment, placement);
  }
  void operator delete[](void *array, std::align_val_t, GCPlacement) GC_NOEXCEPT { ecru::free_any(array); }
#endif
#endif
};

/*
 * A base class whose destructor runs when the object that contains it has become unreachable. If A points to B, A is
 * destroyed first; objects on a cycle are never destroyed. An allocation has only one finalizer, so of several
 * gc_cleanup parts in it, such as an array's elements, only the first one constructed is destroyed this way.
 */
class gc_cleanup : public virtual gc {
#ifdef GC_NO_FINALIZATION
public:
  virtual ~gc_cleanup() {}
#else
public:
  /* GC_base gives a debug object's true start too, so the plain functions are right with or without GC_DEBUG. */
  gc_cleanup() {
    char *start = static_cast<char *>(GC_base(this));
    if (!start) return;
    void *offset = reinterpret_cast<void *>(reinterpret_cast<char *>(this) - start);
    GC_finalization_proc earlier = GC_finalization_proc();
    void *earlier_data = NULL;
    GC_register_finalizer_ignore_self(start, destroy_part, offset, &earlier, &earlier_data);
    if (earlier) GC_register_finalizer_ignore_self(start, earlier, earlier_data, NULL, NULL);
  }

  virtual ~gc_cleanup() {
    if (void *start = GC_base(this)) GC_register_finalizer_ignore_self(start, NULL, NULL, NULL, NULL);
  }

private:
  /* The data is an offset, because a pointer there would keep the object alive. */
  static void destroy_part(void *start, void *offset) {
    void *part = static_cast<char *>(start) + reinterpret_cast<size_t>(offset);
    static_cast<gc_cleanup *>(part)->~gc_cleanup();
  }
#endif
};

#ifdef GC_NAMESPACE
} /* namespace boehmgc */
#endif

/* The placements for any type. `cleanup` applies only to UseGC. */
inline void *operator new(size_t bytes, GC_NS_QUALIFY(GCPlacement) placement,
                          GC_NS_QUALIFY(GCCleanUpFunc) cleanup = NULL, void *data = NULL) {
  void *object = GC_NS_QUALIFY(ecru_new)(bytes, placement);
#ifdef GC_NO_FINALIZATION
  (void)cleanup;
  (void)data;
#else
  if (cleanup && placement == GC_NS_QUALIFY(UseGC)) GC_REGISTER_FINALIZER_IGNORE_SELF(object, cleanup, data, NULL, NULL);
#endif
  return object;
}

/* Runs if the constructor throws. The cleanup must not then see an object that never existed. */
inline void operator delete(void *object, GC_NS_QUALIFY(GCPlacement), GC_NS_QUALIFY(GCCleanUpFunc) cleanup,
                            void *) GC_NOEXCEPT {
#ifdef GC_NO_FINALIZATION
  (void)cleanup;
#else
  if (cleanup) GC_REGISTER_FINALIZER_IGNORE_SELF(object, NULL, NULL, NULL, NULL);
#endif
  GC_FREE(object);
}

#ifdef GC_OPERATOR_NEW_ARRAY
inline void *operator new[](size_t bytes, GC_NS_QUALIFY(GCPlacement) placement,
                            GC_NS_QUALIFY(GCCleanUpFunc) cleanup = NULL, void *data = NULL) {
  return operator new(bytes, placement, cleanup, data);
}

inline void operator delete[](void *array, GC_NS_QUALIFY(GCPlacement) placement, GC_NS_QUALIFY(GCCleanUpFunc) cleanup,
                              void *data) GC_NOEXCEPT {
  operator delete(array, placement, cleanup, data);
}
#endif

#ifdef __cpp_aligned_new
/* The same for over-aligned types. Their objects have no debug header, so they take the plain functions. */
inline void *operator new(size_t bytes, std::align_val_t alignment, GC_NS_QUALIFY(GCPlacement) placement,
                          GC_NS_QUALIFY(GCCleanUpFunc) cleanup = NULL, void *data = NULL) {
  void *object = GC_NS_QUALIFY(ecru_new)(bytes, alignment, placement);
#ifdef GC_NO_FINALIZATION
  (void)cleanup;
  (void)data;
#else
  if (cleanup && placement == GC_NS_QUALIFY(UseGC)) GC_register_finalizer_ignore_self(object, cleanup, data, NULL, NULL);
#endif
  return object;
}

inline void operator delete(void *object, std::align_val_t, GC_NS_QUALIFY(GCPlacement),
                            GC_NS_QUALIFY(GCCleanUpFunc) cleanup, void *) GC_NOEXCEPT {
#ifdef GC_NO_FINALIZATION
  (void)cleanup;
#else
  if (cleanup) GC_register_finalizer_ignore_self(object, NULL, NULL, NULL, NULL);
#endif
  GC_free(object);
}

#ifdef GC_OPERATOR_NEW_ARRAY
inline void *operator new[](size_t bytes, std::align_val_t alignment, GC_NS_QUALIFY(GCPlacement) placement,
                            GC_NS_QUALIFY(GCCleanUpFunc) cleanup = NULL, void *data = NULL) {
  return operator new(bytes, alignment, placement, cleanup, data);
}

inline void operator delete[](void *array, std::align_val_t alignment, GC_NS_QUALIFY(GCPlacement) placement,
                              GC_NS_QUALIFY(GCCleanUpFunc) cleanup, void *data) GC_NOEXCEPT {
  operator delete(array, alignment, placement, cleanup, data);
}
#endif
#endif

#endif
