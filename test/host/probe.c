// Does what its first argument names, so that one module can test the whole host.

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static volatile unsigned factor = 3;

__attribute__((noinline)) unsigned descend(unsigned depth) {
  return depth ? descend(depth - 1) * factor ^ depth : 0;
}

__attribute__((noinline)) void read_wild_pointer(void) {
  factor = *(volatile unsigned *)0xfffffff0;
}

__attribute__((noinline)) void give_up(void) {
  if (factor) abort();
}

static int copy(FILE *from) {
  if (!from) return 1;
  for (int c; (c = getc(from)) != EOF;) putchar(c);
  return ferror(from);
}

int main(int argc, char **argv) {
  const char *action = argv[1];
  long count = argc > 2 ? atol(argv[2]) : 0;
  if (!strcmp(action, "exit")) return fputs("leaving\n", stderr), count;
  if (!strcmp(action, "copy")) return copy(argc > 2 ? fopen(argv[2], "r") : stdin);
  if (!strcmp(action, "arguments")) for (int i = 2; i < argc; i++) printf("[%s]", argv[i]);
  if (!strcmp(action, "variables")) for (int i = 2; i < argc; i++) printf("[%s]", getenv(argv[i]));
  if (!strcmp(action, "lines")) while (count--) printf("%09ld\n", count);
  if (!strcmp(action, "recurse")) factor = descend(count);
  if (!strcmp(action, "fault")) read_wild_pointer();
  if (!strcmp(action, "abort")) give_up();
  if (!strcmp(action, "grow")) {
    while (count--) {
      char *volatile block = malloc(1 << 20);
      for (int i = 0; i < 100; i++) putchar(block != NULL ? '.' : '!'), fflush(stdout);
    }
  }
  return 0;
}
