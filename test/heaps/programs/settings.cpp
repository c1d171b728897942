// Scenarios for the settings.
#include "shared.h"

enum { MiB = 1 << 20 };

static void printLimits() {
  makeList(1);
  const size_t initial = GC_get_heap_size();
  while (GC_get_heap_size() < 32 * MiB && GC_expand_hp(MiB)) {}
  printf("%zu to %zu MiB\n", initial / MiB, GC_get_heap_size() / MiB);
  Cmm::heap->collect();
}

SCENARIO(undeclared) { printLimits(); }

SCENARIO(declared) {
  Cmm small(6 * MiB, 7 * MiB, MiB, 35, 25, CMM_STATS);
  Cmm large(2 * MiB, 9 * MiB, MiB, 35, 25, 0);
  Cmm last(4 * MiB, 8 * MiB, MiB, 35, 25, CMM_DEBUGLOG);
  printLimits();
}

SCENARIO(garbage) {
  for (int i = 0; i < 1000; i++) makeList(1000);
}

SCENARIO(logged_roots) {
  static Node *volatile inData;
  Node *volatile *inMalloc = static_cast<Node **>(malloc(sizeof(Node *)));
  *inMalloc = inData = new Node;
  printf("%p %p %p\n", (void *)&inData, (void *)inMalloc, (void *)inData);
  Cmm::heap->collect();
}
