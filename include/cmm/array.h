/* Part of <cmm.h>: collected arrays. */
#ifndef ECRU_CMM_ARRAY_H
#define ECRU_CMM_ARRAY_H

#include <new>
#include <type_traits>

#include "object.h"
#include "traversal.h"

/*
 * `*new (count) GcArray<T>`, or `*new (count, heap) GcArray<T>`. The elements are value-initialized, and may be
 * objects that have `traverse`, pointers, or numbers.
 */
template <class T> class alignas(T) alignas(GcObject) GcArray final : public GcObject {
public:
  static void *operator new(size_t bytes, size_t count = 0, CmmHeap *heap = Cmm::heap,
                            ecru::cmm::Construction &&construction = {}) {
    void *array = construction.allocate(heap, bytes, ecru_array_bytes(count, sizeof(T)), alignof(GcArray));
    nextLength() = count;
    return array;
  }

  using GcObject::operator delete;
  static void operator delete(void *array, size_t, CmmHeap *, ecru::cmm::Construction &&) {
    ecru::cmm::deallocate(array);
  }

  GcArray() {
    const size_t count = nextLength();
    nextLength() = 0;
    for (; length_ < count; length_++) ::new (static_cast<void *>(end())) T();
  }

  GcArray(const GcArray &) = delete;
  GcArray &operator=(const GcArray &) = delete;

  ~GcArray() override {
    while (length_) begin()[--length_].~T();
  }

  size_t length() const { return length_; }
  T &operator[](size_t index) { return begin()[index]; }
  const T &operator[](size_t index) const { return begin()[index]; }
  T *begin() { return reinterpret_cast<T *>(this + 1); }
  T *end() { return begin() + length_; }
  const T *begin() const { return reinterpret_cast<const T *>(this + 1); }
  const T *end() const { return begin() + length_; }

  void traverse() override {
    for (T &element : *this) traverseElement(element, 0);
  }

private:
  /* Takes the count from `operator new` to the constructor, which has no arguments that could run in between. */
  static size_t &nextLength() {
    static size_t length;
    return length;
  }

  template <class U> static auto traverseElement(U &element, int) -> decltype(element.traverse()) {
    element.traverse();
  }
  template <class U> static void traverseElement(U *&element, int) { Cmm::heap->scavenge(&element); }
  template <class U, class = typename std::enable_if<!std::is_class<U>::value && !std::is_array<U>::value>::type>
  static void traverseElement(U &, long) {}

  /* For a class whose own `traverse` is private. */
  static void traverseElement(GcObject &element, long) { element.traverse(); }

  size_t length_ = 0;
};

#endif
