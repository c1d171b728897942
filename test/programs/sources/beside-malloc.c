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

enum { NUMBERS = 256 };
static volatile size_t numbers_bytes = NUMBERS * sizeof(int *);

// Emscripten's memcpy hands a copy of this length to JavaScript.
__attribute__((noinline)) static void fill_by_copying(int **old) {
  int **young = GC_MALLOC(numbers_bytes);
  for (int i = 0; i < NUMBERS; i++) *(young[i] = GC_MALLOC_ATOMIC(sizeof(int))) = i;
  memcpy(old, young, numbers_bytes);
  memset(young, 0, numbers_bytes);
}

static int sum_after_copy(void) {
  int **old = GC_MALLOC(numbers_bytes), sum = 0;
  GC_gcollect();
  fill_by_copying(old);
  GC_collect_a_little();
  for (int i = 0; i < 2 * NUMBERS; i++) *(volatile int *)GC_MALLOC_ATOMIC(sizeof(int)) = -1;
  for (int i = 0; i < NUMBERS; i++) sum += *old[i];
  return sum;
}

int main(void) {
  GC_INIT();
  printf("%d\n", sum_after_copy());
  struct turn *turns = NULL;
  for (int i = 0; i < TURNS; i++) turns = take_turn(turns, i);
  printf("%u\n", checksum_after_jump(turns));
  for (int i = 0; i < 200; i++) GC_MALLOC_ATOMIC(BYTES);
  printf("%s\n", GC_get_heap_size() < 100 * BYTES ? "garbage is reclaimed" : "the heap only grows");
}
