/*
 * Part of <cmm.h>: collected objects, and how the default heap traces them.
 *
 * `traverse` is right only for a whole object: while constructors or destructors run, the vtable is that of some base,
 * and members may not exist. So a cell is scanned conservatively unless its GcObject has the vtable in its seal.
 */
#ifndef ECRU_CMM_OBJECT_H
#define ECRU_CMM_OBJECT_H

#include <limits.h>
#include <string.h>

#include "standard-heaps.h"

/* The linker's name for the end of static data, where vtables are. */
extern "C" char __data_end;

namespace ecru {
namespace cmm {

/* The most that any class has asked for. `copy` cannot know an object's class, and goes by this. */
inline size_t &greatestAlignment() {
  static size_t alignment;
  return alignment;
}

/*
 * A default argument of `operator new`. As a temporary it is destroyed at the end of the full expression, which is the
 * only sign that C++ gives of the outermost constructor having returned.
 */
class Construction {
public:
  Construction() {}
  Construction(const Construction &) = delete;
  inline ~Construction();

  /* Zeroed room for a class of `fixed` bytes and `extra` more. */
  void *allocate(CmmHeap *heap, size_t fixed, size_t extra) {
    // Heaps tell the alignment from the size, so the extra bytes must not spoil that.
    const size_t alignment = fixed % 16 == 0 ? 16 : fixed % 8 == 0 ? 8 : bytesPerWord;
    if (extra > INT_MAX || fixed + extra > INT_MAX - alignment) or_bad_alloc(nullptr);
    const size_t bytes = (fixed + extra + alignment - 1) & ~(alignment - 1);
    if (heap == Cmm::theDefaultHeap) return cell_ = or_bad_alloc(Cmm::theDefaultHeap->alloc(int(bytes)));
    void *object = memset(or_bad_alloc(heap->alloc(int(bytes))), 0, bytes);
    if (Pages *pages = Pages::around(object)) pages->addObject(object, bytes);
    return object;
  }

  /* The same for a class that may be over-aligned. */
  void *allocate(CmmHeap *heap, size_t fixed, size_t extra, size_t alignment) {
    if (alignment <= usual_alignment) return allocate(heap, fixed, extra);
    if (uint64_t(fixed) + extra + 2 * uint64_t(alignment) > INT_MAX) or_bad_alloc(nullptr);
    if (alignment > greatestAlignment()) greatestAlignment() = alignment;
    const size_t bytes = (fixed + extra + alignment - 1) & ~(alignment - 1);
    if (heap == Cmm::theDefaultHeap)
      return cell_ = or_bad_alloc(Cmm::theDefaultHeap->ecru_allocAligned(bytes, alignment));
    if (heap == Cmm::theUncollectedHeap)
      return or_bad_alloc(Cmm::theUncollectedHeap->ecru_allocAligned(bytes, alignment));
    // A heap of the program's own need not align to more than 16, so it is asked for room to spare.
    const size_t room = bytes + alignment;
    char *origin = static_cast<char *>(memset(or_bad_alloc(heap->alloc(int(room))), 0, room));
    void *object = origin + (alignment - uintptr_t(origin) % alignment);
    if (Pages *pages = Pages::around(object)) pages->addAlignedObject(object, bytes, reinterpret_cast<GCP>(origin));
    return object;
  }

private:
  void *cell_ = nullptr;
};

inline void deallocate(void *object) {
  const Extent extent = extentAround(object);
  if (!extent.start) return;
  memset(extent.start, 0, extent.bytes);
  Pages *pages = Pages::around(object);
  extent.heap->reclaim(pages ? pages->removeObject(object) : static_cast<GCP>(object));
}

} /* namespace cmm */
} /* namespace ecru */

/* The base of collected classes. Collection runs no destructor. */
class GcObject {
  /* Never called. Nothing overrides it, so a vtable that begins with it is a GcObject's. */
  virtual void ecru_signature() final {}

public:
  GcObject() = default;
  GcObject(const GcObject &) = default;
  GcObject &operator=(const GcObject &) = default;

  // Without a reader the compiler would not reset the vtable, which is what breaks the seal.
  virtual ~GcObject() { __asm__ volatile("" : : "r"(this) : "memory"); }

  /*
   * Calls `scavenge` on each pointer of the object, and `traverse` on its collected bases and members. It must not
   * allocate, follow those pointers, or change anything.
   */
  virtual void traverse() {}

  /* The heap that it is in; null if there is none, as on the stack. */
  CmmHeap *heap() const { return ecru::cmm::heapOf(this); }

  /* The usable bytes of the object from `new` that this is or is part of: at least what was asked for. Otherwise 0. */
  int size() const { return int(ecru::cmm::extentAround(this).bytes); }

  static void *operator new(size_t bytes, CmmHeap *heap = Cmm::heap, ecru::cmm::Construction &&construction = {}) {
    return construction.allocate(heap, bytes, 0);
  }

  /* The default heap leaves the memory to the next collection. */
  static void operator delete(void *object) { ecru::cmm::deallocate(object); }
  static void operator delete(void *object, CmmHeap *, ecru::cmm::Construction &&) { ecru::cmm::deallocate(object); }

  /* A plain array is a root until `delete[]`. GcArray is the collected one. */
  static void *operator new[](size_t bytes) {
    return ecru::or_bad_alloc(bytes > INT_MAX ? nullptr : Cmm::theUncollectedHeap->alloc(int(bytes)));
  }
  static void operator delete[](void *array) { GC_free(array); }

#ifdef __cpp_aligned_new
  /* The compiler chooses these for an over-aligned class. */
  static void *operator new(size_t bytes, std::align_val_t alignment, CmmHeap *heap = Cmm::heap,
                            ecru::cmm::Construction &&construction = {}) {
    return construction.allocate(heap, bytes, 0, size_t(alignment));
  }
  static void operator delete(void *object, std::align_val_t, CmmHeap *, ecru::cmm::Construction &&) {
    ecru::cmm::deallocate(object);
  }
  static void *operator new[](size_t bytes, std::align_val_t alignment) {
    return ecru::or_bad_alloc(Cmm::theUncollectedHeap->ecru_allocAligned(bytes, size_t(alignment)));
  }
#endif
};

/* The base of classes that end in an array: `new (extraBytes) T`, or `new (extraBytes, heap) T`. */
class GcVarObject : public GcObject {
public:
  static void *operator new(size_t bytes, size_t extraBytes = 0, CmmHeap *heap = Cmm::heap,
                            ecru::cmm::Construction &&construction = {}) {
    return construction.allocate(heap, bytes, extraBytes);
  }

  using GcObject::operator delete;
  static void operator delete(void *object, size_t, CmmHeap *, ecru::cmm::Construction &&) {
    ecru::cmm::deallocate(object);
  }

#ifdef __cpp_aligned_new
  static void *operator new(size_t bytes, std::align_val_t alignment, size_t extraBytes = 0, CmmHeap *heap = Cmm::heap,
                            ecru::cmm::Construction &&construction = {}) {
    return construction.allocate(heap, bytes, extraBytes, size_t(alignment));
  }
  static void operator delete(void *object, std::align_val_t, size_t, CmmHeap *, ecru::cmm::Construction &&) {
    ecru::cmm::deallocate(object);
  }
#endif
};

namespace ecru {
namespace cmm {

inline Vtable vtableAt(const void *address) {
  Vtable vtable;
  memcpy(&vtable, address, sizeof vtable);
  return vtable;
}

/* In wasm's C++ ABI, the second word before a vtable leads from its part of an object back to the whole. */
inline intptr_t offsetOf(Vtable vtable) { return -vtable[-2]; }

/* The GcObject that is a base of the whole object, or null. A member's vtable leads back only to that member. */
inline GcObject *findBase(char *start, size_t bytes) {
  for (size_t offset = 0; offset < bytes; offset += sizeof(Vtable)) {
    const Vtable vtable = vtableAt(start + offset);
    const uintptr_t address = uintptr_t(vtable);
    if (address % sizeof(Vtable) || address < 2 * sizeof(Vtable) || address >= uintptr_t(&__data_end)) continue;
    if (offsetOf(vtable) == intptr_t(offset) && *vtable == *vtableAt(&Instance<GcObject>::value))
      return reinterpret_cast<GcObject *>(start + offset);
  }
  return nullptr;
}

inline Construction::~Construction() {
  if (!cell_) return;
  Vtable &seal = sealOf(cell_);
  char *start = static_cast<char *>(cell_);
  if (GcObject *base = findBase(start, size_t(reinterpret_cast<char *>(&seal) - start))) seal = vtableAt(base);
}

inline void trace(void *cell) {
  Vtable &seal = sealOf(cell);
  void *base = seal ? static_cast<char *>(cell) + offsetOf(seal) : nullptr;
  if (!base || vtableAt(base) != seal) return GC_push_all_eager(cell, &seal);
  CmmHeap *const current = Cmm::heap;
  Cmm::heap = Cmm::theDefaultHeap;
  static_cast<GcObject *>(base)->traverse();
  Cmm::heap = current;
}

} /* namespace cmm */
} /* namespace ecru */

/* The object from `new`, in any heap, that an address is in; or null. */
inline GcObject *basePointer(const void *address) {
  const ecru::cmm::Extent extent = ecru::cmm::extentAround(address);
  return ecru::cmm::findBase(extent.start, extent.bytes);
}

inline GcObject *CmmHeap::copy(const GcObject *object) {
  const ecru::cmm::Extent from = ecru::cmm::extentAround(object);
  if (!from.start) return nullptr;
  // Only pages keep an object's exact size, which tells its alignment.
  const size_t fixed = ecru::cmm::Pages::around(object) ? from.bytes : (from.bytes + 15) & ~size_t(15);
  // The copy is aligned as well as the original is, as far as any class could need.
  const size_t bits = uintptr_t(from.start) | ecru::cmm::greatestAlignment();
  const size_t alignment = ecru::cmm::greatestAlignment() ? bits & -bits : 0;
  ecru::cmm::Construction construction;
  char *start = static_cast<char *>(memcpy(construction.allocate(this, fixed, 0, alignment), from.start, from.bytes));
  return reinterpret_cast<GcObject *>(start + (reinterpret_cast<const char *>(object) - from.start));
}

#endif
