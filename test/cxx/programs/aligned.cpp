#include <gc/gc_allocator.h>
#include <gc_cpp.h>

#include "verdicts.h"

struct Wide : gc {
  long double value;
};

// The compiler would otherwise assume the answer.
static bool misaligned(void *volatile address) { return (GC_word)address % alignof(Wide) != 0; }

int main() {
  GC_INIT();
  int faults = 0;
  for (int count = 1; count < 160; count++) {
    for (int repeat = 0; repeat < 3; repeat++) {
      faults += misaligned(new Wide[count]);
      faults += misaligned(new (PointerFreeGC) long double[count]);
      faults += misaligned(gc_allocator<long double>().allocate(count));
      long double *plain = new long double[count];
      faults += misaligned(plain);
    }
  }
  verdict("types that need 16 bytes of alignment get it", faults == 0);
}
