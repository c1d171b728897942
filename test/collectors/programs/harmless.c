/* Functions named `harmless_*` store nothing that a collector needs to hear of. */
#include <gc.h>

#define KEPT(name) __attribute__((noinline, export_name(#name))) name

void KEPT(harmless_constant)(void **slot) { *slot = 0; }
void KEPT(harmless_truth)(int *slot, void *one, void *other) { *slot = one == other; }
void KEPT(harmless_arithmetic)(double *slot) { *slot = slot[1] * slot[2]; }
void KEPT(harmless_low_bits)(unsigned *slot, unsigned bits) { *slot = bits & 255; }

void KEPT(harmless_counter)(volatile int *slots) {
  for (int i = 0; i < 1000; i++) slots[i] = i;
}

void *KEPT(harmless_stack)(void *value) {
  void *volatile local = value;
  return local;
}

void KEPT(watched_pointer)(void **slot, void *value) { *slot = value; }
void KEPT(watched_byte)(char *to, char *from) { *to = *from; }

int main(void) { return !GC_MALLOC(1); }
