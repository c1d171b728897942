#include <string.h>

#include "shared.h"

static struct {
  const char *name;
  void (*run)();
} scenarios[64];
static int count;

Scenario::Scenario(const char *name, void (*run)()) { scenarios[count++] = {name, run}; }

bool collectorMoves() {
  ecru_statistics statistics;
  ecru_get_statistics(&statistics);
  return strstr(statistics.algorithm, "generational");
}

NOINLINE void churn() {
  for (int round = 0; round < 3; round++) {
    Cmm::theDefaultHeap->collect();
    for (int i = 0; i < 40; i++) new (i % 8 * 8, Cmm::theDefaultHeap) GcVarObject;
  }
}

NOINLINE Node *makeList(int count, CmmHeap *heap) {
  Node *list = nullptr;
  for (int value = 1; value <= count; value++) list = new (heap) Node(value, list);
  return list;
}

NOINLINE bool isList(const Node *list, int count) {
  for (; list && count; list = list->next) {
    if (list->value != count-- || !list->heap() || !ecru_is_valid_interior_pointer(list)) return false;
  }
  return !list && !count;
}

// These run before the constructors of the other files, and the destructor after theirs.
static struct Early {
  Node *list = getenv("EARLY") ? makeList(MANY) : nullptr;
  ~Early() {
    if (list) puts(isList(makeList(3), 3) && isList(list, MANY) ? "late" : "broken");
  }
} early __attribute__((init_priority(101)));

SCENARIO(static_constructors) {
  churn();
  CHECK(isList(early.list, MANY));
}

int main(int, char **argv) {
  for (int i = 0; i < count; i++) {
    if (strcmp(scenarios[i].name, argv[1])) continue;
    scenarios[i].run();
    puts("ok");
    return 0;
  }
  return 2;
}

// Included, because each file of its own would compile the standard headers again.
#include "heaps.h"
#include "objects.h"
