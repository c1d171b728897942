/* Part of <cmm.h>: the objects that a traversal has met. The standard containers are too slow to compile. */
#ifndef ECRU_CMM_VISITED_H
#define ECRU_CMM_VISITED_H

#include <stdint.h>
#include <stdlib.h>

#include "../gc/parts/new.h"

class GcObject;

namespace ecru {
namespace cmm {

/* A set that keeps its order, and so is the queue too. A hash table twice as long follows the list of its members. */
class Visited {
public:
  Visited() {}
  Visited(const Visited &) = delete;
  Visited &operator=(const Visited &) = delete;
  ~Visited() { free(list_); }

  size_t size() const { return size_; }
  GcObject *operator[](size_t index) const { return list_[index]; }
  bool contains(const GcObject *object) const { return size_ && slotFor(object); }

  void add(GcObject *object) {
    if (contains(object)) return;
    if (size_ == capacity_) grow();
    list_[size_++] = slotFor(object) = object;
  }

private:
  GcObject *&slotFor(const GcObject *object) const {
    GcObject **table = list_ + capacity_;
    // Fibonacci hashing: the product's high bits spread addresses that are evenly spaced.
    size_t index = size_t(uint64_t(uint32_t(uintptr_t(object) * 0x9e3779b9u)) * 2 * capacity_ >> 32);
    while (table[index] && table[index] != object) index = (index + 1) & (2 * capacity_ - 1);
    return table[index];
  }

  void grow() {
    GcObject **old = list_;
    const size_t capacity = capacity_ ? 2 * capacity_ : 16;
    list_ = static_cast<GcObject **>(or_bad_alloc(calloc(capacity, 3 * sizeof *list_)));
    capacity_ = capacity;
    for (size_t index = 0; index < size_; index++) list_[index] = slotFor(old[index]) = old[index];
    free(old);
  }

  GcObject **list_ = nullptr;
  size_t size_ = 0, capacity_ = 0;
};

} /* namespace cmm */
} /* namespace ecru */

#endif
