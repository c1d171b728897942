// The collector and libc's malloc take memory by turns, and a longjmp passes over frames that hold references.

#include <gc.h>
#include <setjmp.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { TURNS = 24, BYTES = 1 << 20 };

struct turn {
  struct turn *next;
  unsigned char *collected, *manual;
};

static jmp_buf escape;

__attribute__((noinline)) static struct turn *take_turn(struct turn *next, int number) {
  struct turn *turn = GC_NEW(struct turn);
  turn->next = next;
  turn->manual = memset(malloc(BYTES), number, BYTES);
  turn->collected = memset(GC_MALLOC_ATOMIC(BYTES), 100 + number, BYTES);
  return turn;
}

static unsigned checksum(const struct turn *turn) {
  unsigned sum = 0;
  for (; turn; turn = turn->next)
    for (int i = 0; i < BYTES; i += 1021) sum = sum * 31 + turn->manual[i] + 7 * turn->collected[i];
  return sum;
}

__attribute__((noinline)) static void leave(int depth) {
  struct turn *turn = take_turn(NULL, depth);
  if (depth == 0) longjmp(escape, 1);
  leave(depth - 1);
  printf("%u\n", checksum(turn));
}

__attribute__((noinline)) static unsigned checksum_after_jump(struct turn *turns) {
  if (!setjmp(escape)) leave(3);
  return checksum(take_turn(turns, TURNS));
}

int main(void) {
  GC_INIT();
  struct turn *turns = NULL;
  for (int i = 0; i < TURNS; i++) turns = take_turn(turns, i);
  printf("%u\n", checksum_after_jump(turns));
  for (int i = 0; i < 200; i++) GC_MALLOC_ATOMIC(BYTES);
  printf("%s\n", GC_get_heap_size() < 100 * BYTES ? "garbage is reclaimed" : "the heap only grows");
}
