// The imports of Calls.hs, for GHC's own build.

#include <HsFFI.h>
#include <unistd.h>

HsInt ascend(HsInt);
HsInt32 mix(HsInt32, HsWord8, HsChar, HsBool, HsFloat, HsDouble);
void deliver(HsStablePtr, HsInt);

HsInt descend(HsInt n) { return n ? 2 * ascend(n) : 1; }
double blend(double x, float y) { return x + 3 * y; }
HsBool isEven(int n) { return n % 2 == 0; }
int probe(void) { return mix(-1000, 200, 0x1f600, 1, 1.5f, -2.5); }
HsInt twice(HsInt (*f)(HsInt), HsInt n) { return f(f(n)); }
void hang(void) { pause(); }

void later(HsStablePtr box) {
  usleep(1000);
  deliver(box, 77);
  hs_free_stable_ptr(box);
}
