/* Part of <cmm.h>: how a heap of the program's own follows references, through any heap. */
#ifndef ECRU_CMM_TRAVERSAL_H
#define ECRU_CMM_TRAVERSAL_H

#include <type_traits>

#include "object.h"
#include "visited.h"

/*
 * One collection of a heap. While it exists, that heap is Cmm::heap, its `visit` traverses each object once, and ecru
 * neither frees nor moves anything.
 */
class CmmTraversal {
public:
  explicit CmmTraversal(CmmHeap *heap) : heap_(heap), outerHeap_(Cmm::heap), outer_(heap->traversal_) {
    GC_disable();
    Cmm::heap = heap;
    heap->traversal_ = this;
  }

  CmmTraversal(const CmmTraversal &) = delete;
  CmmTraversal &operator=(const CmmTraversal &) = delete;

  ~CmmTraversal() {
    heap_->traversal_ = outer_;
    Cmm::heap = outerHeap_;
    GC_enable();
  }

  bool hasVisited(const GcObject *object) const { return visited_.contains(object); }

private:
  friend class CmmHeap;

  /* Only the outermost call traverses, so a long list takes no stack. */
  void visit(GcObject *object) {
    if (object) visited_.add(object);
    if (isDraining_) return;
    isDraining_ = true;
    while (traversed_ < visited_.size()) visited_[traversed_++]->traverse();
    isDraining_ = false;
  }

  CmmHeap *heap_, *outerHeap_;
  CmmTraversal *outer_;
  ecru::cmm::Visited visited_;
  size_t traversed_ = 0;
  bool isDraining_ = false;
};

inline void CmmHeap::visit(GcObject *object) {
  if (traversal_) return traversal_->visit(object);
  CmmTraversal(this).visit(object);
}

namespace ecru {
namespace cmm {

/* A pointer as one to its GcObject, if its type has one such public base; otherwise null. */
inline const GcObject *upcast(const GcObject *pointer, std::true_type) { return pointer; }
template <class T> const GcObject *upcast(T *, std::false_type) { return nullptr; }

/* Heaps deal in whole objects, so a pointer into one follows it at the same distance. */
inline void scavengeWhole(CmmHeap *heap, void *field, const GcObject *typed) {
  char *pointer;
  memcpy(&pointer, field, sizeof pointer);
  GcObject *const whole = basePointer(pointer);
  GcObject *const before = whole ? whole : const_cast<GcObject *>(typed);
  GcObject *after = before;
  if (before) heap->scavenge(&after);
  if (after == before) return;
  pointer = after ? reinterpret_cast<char *>(after) + (pointer - reinterpret_cast<char *>(before)) : nullptr;
  memcpy(field, &pointer, sizeof pointer);
}

} /* namespace cmm */
} /* namespace ecru */

template <class T> void CmmHeap::scavenge(T *const *field) {
  void *slot = const_cast<T **>(field);
  if (this == Cmm::theDefaultHeap) ecru_trace(slot);
  else ecru::cmm::scavengeWhole(this, slot, ecru::cmm::upcast(*field, std::is_convertible<T *, const GcObject *>()));
}

/* Short for Cmm::heap->scavenge(field). */
template <class Field> void scavenge(Field field) { Cmm::heap->scavenge(field); }

/* An object holds no pointer to a virtual base, so `scavenge(VirtualBase(Base))` has nothing to do. */
#define VirtualBase(Base) nullptr

#endif
