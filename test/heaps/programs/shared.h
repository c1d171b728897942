// One program holds every scenario for <cmm.h>, because compiling C++ is slow. Its argument names the one to run.
#include <cmm.h>
#include <stdio.h>
#include <stdlib.h>

#define NOINLINE __attribute__((noinline))

#define CHECK(condition) \
  ((condition) ? (void)0 : (printf("%s:%d: %s\n", __FILE_NAME__, __LINE__, #condition), exit(1)))

struct Scenario {
  Scenario(const char *name, void (*run)());
};

#define SCENARIO(name)                          \
  static void name();                           \
  static Scenario name##_scenario(#name, name); \
  static void name()

struct Node : GcObject {
  Node *next;
  int value;
  explicit Node(int value = 0, Node *next = nullptr) : next(next), value(value) {}
  void traverse() override { Cmm::heap->scavenge(&next); }
};

// A conservative collector may keep, or pin, a few objects by chance, so scenarios make many.
enum { MANY = 100 };
inline bool most(int count) { return count >= MANY * 9 / 10; }

bool collectorMoves();

// Collects in every way, and reuses the memory, so that an object that was lost is overwritten.
void churn();

// A list of the values from `count` down to 1, and whether a list still is that.
Node *makeList(int count, CmmHeap *heap = Cmm::heap);
bool isList(const Node *list, int count);

// Says how many objects have died, and keeps none alive.
class Watch {
public:
  template <class T> T *add(T *object) {
    links[count] = 1;
    GC_general_register_disappearing_link(reinterpret_cast<void **>(&links[count++]), GC_base(object));
    return object;
  }
  int dead() const {
    int total = 0;
    for (int i = 0; i < count; i++) total += !links[i];
    return total;
  }

private:
  uintptr_t *links = static_cast<uintptr_t *>(GC_malloc_atomic_uncollectable(MANY * sizeof(uintptr_t)));
  int count = 0;
};
