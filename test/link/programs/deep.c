// Ways to use up the C stack: `deep WAY BYTES`. Each must be stopped before it writes outside the stack.

#include <alloca.h>
#include <gc.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define OPAQUE __attribute__((noinline))

static volatile size_t first;

OPAQUE static int touch(volatile char *bytes) { return bytes[first] = 1; }

OPAQUE static int frames(size_t bytes) {
  char frame[1024];
  touch(frame);
  return bytes > sizeof frame ? frames(bytes - sizeof frame) & frame[first] : 1;
}

// Keeps nothing on the C stack when optimised, so only spill frames grow.
OPAQUE static int spills(size_t bytes) {
  volatile char *a = GC_MALLOC_ATOMIC(1), *b = GC_MALLOC_ATOMIC(1);
  *a = *b = 1;
  return bytes > 8 ? spills(bytes - 8) & *a & *b : 1;
}

OPAQUE static int with_alloca(size_t bytes) { return touch(alloca(bytes)); }

OPAQUE static int with_array(size_t bytes) {
  char array[bytes];
  return touch(array);
}

OPAQUE static int leaf_with_alloca(size_t bytes) {
  volatile char *room = alloca(bytes);
  return room[first] = 1;
}

OPAQUE static int leaf_with_array(size_t bytes) {
  volatile char array[bytes];
  return array[first] = 1;
}

OPAQUE static int leaf_with_loop(size_t bytes) {
  for (size_t used = 0; used < bytes; used += 512) {
    volatile char *room = alloca(512);
    room[first] = 1;
  }
  return 1;
}

OPAQUE static int leaf_with_branch(size_t bytes) {
  volatile char *room = bytes > 1 << 20 ? alloca(1 << 21) : alloca(16);
  return room[first] = 1;
}

OPAQUE static int leaf_with_alignment(size_t bytes) {
  _Alignas(256) volatile char aligned[1];
  volatile char *room = alloca(bytes);
  return room[first] = aligned[first] = 1;
}

OPAQUE static int leaf_with_frame(void) {
  volatile char frame[96];
  for (size_t i = first; i < sizeof frame; i++) frame[i] = -1;
  return 1;
}

// Whatever the stack's size, the leaf's frame is the first not to fit.
OPAQUE static int frames_and_leaves(size_t bytes) {
  char frame[16];
  touch(frame);
  return leaf_with_frame() && bytes > sizeof frame ? frames_and_leaves(bytes - sizeof frame) & frame[first] : 1;
}

OPAQUE static int huge_frame(void) {
  volatile char frame[4 << 20];
  return frame[first] = 1;
}

int main(int argc, char **argv) {
  const char *way = argv[1];
  size_t bytes = strtoul(argv[2], NULL, 0);
  int result = 0;
  if (!strcmp(way, "frames")) result = frames(bytes);
  if (!strcmp(way, "spills")) result = spills(bytes);
  if (!strcmp(way, "alloca")) result = with_alloca(bytes);
  if (!strcmp(way, "array")) result = with_array(bytes);
  if (!strcmp(way, "leaf-alloca")) result = leaf_with_alloca(bytes);
  if (!strcmp(way, "leaf-array")) result = leaf_with_array(bytes);
  if (!strcmp(way, "leaf-loop")) result = leaf_with_loop(bytes);
  if (!strcmp(way, "leaf-branch")) result = leaf_with_branch(bytes);
  if (!strcmp(way, "leaf-aligned")) result = leaf_with_alignment(bytes);
  if (!strcmp(way, "leaves")) result = frames_and_leaves(bytes);
  if (!strcmp(way, "huge-frame")) result = huge_frame();
  printf("%d\n", result);
}
