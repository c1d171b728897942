/* Part of <cmm.h>: the default and the uncollected heap, and which heap and object an address is in. */
#ifndef ECRU_CMM_STANDARD_HEAPS_H
#define ECRU_CMM_STANDARD_HEAPS_H

#include "../gc/gc_mark.h"
#include "heap.h"
#include "pages.h"
#include "settings.h"

namespace ecru {
namespace cmm {

/* The core's numbers for the kinds that it starts with. */
enum Kind { POINTER_FREE, CONSERVATIVE, UNCOLLECTABLE, POINTER_FREE_UNCOLLECTABLE };

inline void trace(void *cell);

/* Of the default heap's cells; 0 until the first is allocated. */
inline int &tracedKind() {
  static int kind;
  return kind;
}

/*
 * A cell of the default heap. The object comes first, because finalizers, weak links and the verifier know an object
 * by its cell's address. The seal is null until the object is whole, and then the vtable of its GcObject.
 *
 *   +---------------------------+-------+------+
 *   | object, with its GcObject | spare | seal |
 *   +---------------------------+-------+------+
 */
typedef const intptr_t *Vtable;

inline Vtable &sealOf(void *cell) { return reinterpret_cast<Vtable *>(static_cast<char *>(cell) + GC_size(cell))[-1]; }

} /* namespace cmm */
} /* namespace ecru */

/* The heap that ecru collects. */
class DefaultHeap final : public CmmHeap {
public:
  GCP alloc(int bytes) override {
    const size_t request = withSeal(ecru::aligning_size(size_t(bytes)));
    return bytes < 0 ? nullptr : static_cast<GCP>(GC_generic_malloc(request, kind()));
  }

  /* For `new` of an over-aligned class. An object that moves keeps the size of its cell, and so its alignment. */
  void *ecru_allocAligned(size_t bytes, size_t alignment) {
    return ecru_memalign_kind(alignment, withSeal(bytes), kind());
  }

  void collect() override {
    ecru::cmm::start();
    GC_gcollect();
  }

  using CmmHeap::scavenge;
  void scavenge(GcObject **field) override { ecru_trace(field); }

private:
  /* The core adds a byte, which is the rest of the seal. */
  static size_t withSeal(size_t bytes) { return bytes + sizeof(ecru::cmm::Vtable) - 1; }

  static int kind() {
    using namespace ecru::cmm;
    if (!tracedKind()) {
      start();
      tracedKind() = int(ecru_new_traced_kind(trace));
    }
    return tracedKind();
  }
};

/* Its objects live until `delete`, and are roots. */
class UncollectedHeap final : public CmmHeap {
public:
  GCP alloc(int bytes) override {
    ecru::cmm::start();
    return static_cast<GCP>(GC_malloc_uncollectable(ecru::aligning_size(size_t(bytes))));
  }

  void *ecru_allocAligned(size_t bytes, size_t alignment) {
    ecru::cmm::start();
    return ecru::take_aligned(bytes, alignment, false, true);
  }

  void reclaim(GCP object) override { GC_free(object); }
};

namespace ecru {
namespace cmm {

/* It is ready before any static constructor, and outlasts every static destructor. */
template <class T> struct Instance {
  [[clang::no_destroy]] static T value;
};

template <class T> [[clang::require_constant_initialization]] T Instance<T>::value{};
template <class T> DefaultHeap *const Heaps<T>::theDefaultHeap = &Instance<DefaultHeap>::value;
template <class T> UncollectedHeap *const Heaps<T>::theUncollectedHeap = &Instance<UncollectedHeap>::value;
template <class T> CmmHeap *Heaps<T>::heap = &Instance<DefaultHeap>::value;

inline Extent extentAround(const void *address) {
  if (Pages *pages = Pages::around(address)) return pages->objectAround(address);
  char *cell = static_cast<char *>(GC_base(const_cast<void *>(address)));
  if (!cell || ecru_get_owner(cell)) return Extent();
  size_t bytes;
  const int kind = GC_get_kind_and_size(cell, &bytes);
  if (kind == UNCOLLECTABLE) return {cell, bytes, Cmm::theUncollectedHeap};
  return kind && kind == tracedKind() ? Extent{cell, bytes - sizeof(Vtable), Cmm::theDefaultHeap} : Extent();
}

inline CmmHeap *heapOf(const void *address) {
  Pages *pages = Pages::around(address);
  return pages ? pages->heap : extentAround(address).heap;
}

} /* namespace cmm */
} /* namespace ecru */

inline bool CmmHeap::inside(const void *address) const { return ecru::cmm::heapOf(address) == this; }

#endif
