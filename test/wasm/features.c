// Makes the compiler emit many forms of immediate.

#include <math.h>
#include <setjmp.h>
#include <stdint.h>
#include <stdio.h>
#include <string.h>

typedef int32_t Lanes __attribute__((vector_size(16)));

static jmp_buf escape;
static volatile int64_t wide = INT64_MIN;
static volatile double real = -0x1.23456789abcdep+1000;
static volatile Lanes lanes;
static int (*volatile indirect)(const char *) = puts;

__attribute__((noinline)) static int tail(const char *text) { return indirect(text); }

int main(int argc, char **argv) {
  if (setjmp(escape)) return tail("escaped");
  Lanes mixed = __builtin_shufflevector(lanes, (Lanes){1, -2, 3, INT32_MIN}, 0, 5, 2, 7) * argc;
  mixed[2] = *(int *)argv;
  lanes = mixed + lanes;
  wide = wide / argc + 0x123456789abcdefLL + (int8_t)lanes[1] + (int)fmodf(real, 1.5f);
  memmove(argv[0], argv[1], strlen(argv[1]));
  printf("%g %lld\n", real, (long long)wide);
  longjmp(escape, 1);
}
