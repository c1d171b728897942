// The same source runs on libgc and on ecru. A conservative collector may keep a few dead objects, so the programs
// make many, and print verdicts rather than counts.
#include <gc.h>
#include <stdio.h>

#define NOINLINE __attribute__((noinline))

enum { MANY = 200 };

static void verdict(const char *fact, bool holds) { printf("%s: %s\n", fact, holds ? "yes" : "NO"); }

static inline bool most(int count) { return count >= MANY * 9 / 10 && count <= MANY; }

// Reuses the memory of dead objects too, so that one that was lost by mistake is overwritten.
NOINLINE static void collect() {
  for (int round = 0; round < 4; round++) {
    GC_gcollect();
    GC_invoke_finalizers();
    for (int i = 0; i < MANY; i++) GC_malloc(4 + i % 16 * 4);
  }
}

// Says whether objects have died, and keeps none alive.
class Watch {
  void **links;
  int count;

public:
  Watch() : links((void **)GC_malloc_atomic(MANY * sizeof(void *))), count(0) {}

  template <class T> T *add(T *object) {
    links[count] = (void *)1;
    GC_general_register_disappearing_link(&links[count++], GC_base(object));
    return object;
  }

  int dead() const {
    int total = 0;
    for (int i = 0; i < count; i++) total += !links[i];
    return total;
  }
};
