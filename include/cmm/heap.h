/* Part of <cmm.h>: what every heap has. */
#ifndef ECRU_CMM_HEAP_H
#define ECRU_CMM_HEAP_H

#include <stddef.h>
#include <stdio.h>

class CmmTraversal;
class GcObject;

namespace ecru {
namespace cmm {
struct Pages;
}
} /* namespace ecru */

/* The address of some memory in a heap. */
typedef long *GCP;

/* A heap of the program's own derives from this, and takes its memory from allocatePages. */
class CmmHeap {
public:
  constexpr CmmHeap() {}
  CmmHeap(const CmmHeap &) = delete;
  CmmHeap &operator=(const CmmHeap &) = delete;

  /* Gives back the heap's pages, and destroys none of the objects in them. */
  inline virtual ~CmmHeap();

  /* Room for one object, or null. Align it to the largest power of two, up to 16, that divides `bytes`. */
  virtual GCP alloc(int bytes) = 0;

  /* `delete` passes it what `alloc` returned, destroyed and zeroed. */
  virtual void reclaim(GCP) {}

  virtual void collect() { fputs("ecru: collect() was called on a heap that has no collector\n", stderr); }

  /* Sees each reference that a traversal by this heap finds, and may change it. It may be null, or lead elsewhere. */
  virtual void scavenge(GcObject **) {}

  /* What `traverse` calls, on a pointer of any type. It may be null, or point anywhere in an object or outside one. */
  template <class T> void scavenge(T *const *field);
  void scavenge(decltype(nullptr)) {}

  /* Has an object, unless it is null or this traversal has visited it, pass its pointers to this heap's `scavenge`. */
  inline void visit(GcObject *object);

  /* Copies into this heap, byte for byte, the whole of an object that `new` made. Null for any other object. */
  inline GcObject *copy(const GcObject *object);

  inline bool inside(const void *address) const;

  /* Pointers in an opaque heap's pages neither keep objects of the default heap alive nor keep them in place. */
  bool isOpaque() const { return opaque_; }
  inline void setOpaque(bool opaque);

private:
  friend class CmmTraversal;
  friend struct ecru::cmm::Pages;

  bool opaque_ = false;
  ecru::cmm::Pages *pages_ = nullptr;
  CmmTraversal *traversal_ = nullptr;
};

#endif
