#include <cmm.h>

#include "verdicts.h"

struct alignas(64) Wide : GcObject {
  Wide *next = nullptr;
  void traverse() override { Cmm::heap->scavenge(&next); }
};
struct alignas(128) Tailed : GcVarObject {};
struct alignas(256) Row {
  float numbers[3];
  void traverse() {}
};

struct Recording : RegionHeap {
  GCP allocated = nullptr, reclaimed = nullptr;
  GCP alloc(int bytes) override { return allocated = RegionHeap::alloc(bytes); }
  void reclaim(GCP memory) override { reclaimed = memory; }
};

static int misaligned;

template <class T> static T *check(T *object) {
  void *volatile address = object;
  misaligned += (GC_word)address % alignof(T) != 0;
  return object;
}

int main() {
  Recording own;
  CmmHeap *const heaps[] = {Cmm::theDefaultHeap, Cmm::theUncollectedHeap, &own};
  Wide *list = nullptr;
  bool are_in_their_heaps = true;
  for (int i = 0; i < MANY; i++) {
    for (CmmHeap *heap : heaps) {
      new (heap) GcObject;
      Wide *wide = check(new (heap) Wide);
      are_in_their_heaps &= wide->heap() == heap && basePointer(&wide->next) == wide;
      for (CmmHeap *other : heaps) check(static_cast<Wide *>(other->copy(wide)));
      delete check(new (i, heap) Tailed);
      check((new (i % 5, heap) GcArray<Row>)->begin());
    }
    delete[] check(new Wide[i % 5 + 1]);
    Wide *node = new Wide;
    node->next = list;
    list = node;
  }
  collect();
  for (; list; list = list->next) check(list);
  verdict("objects, copies and arrays are aligned, also once they have moved", misaligned == 0);
  verdict("each is in its heap", are_in_their_heaps);
  delete new (&own) Wide;
  verdict("a heap gets back what it allocated", own.reclaimed == own.allocated);
}
