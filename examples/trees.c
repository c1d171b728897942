// Builds millions of tree nodes and never frees one. The same file builds natively with `cc trees.c -lgc`.

#include <gc.h>
#include <stdio.h>

typedef struct Tree {
  struct Tree *left, *right;
} Tree;

static Tree *grow(int depth) {
  Tree *tree = GC_NEW(Tree);
  if (depth > 0) {
    tree->left = grow(depth - 1);
    tree->right = grow(depth - 1);
  }
  return tree;
}

static long count(const Tree *tree) {
  return tree ? 1 + count(tree->left) + count(tree->right) : 0;
}

int main(void) {
  GC_INIT();
  Tree *kept = grow(16);

  for (int depth = 4; depth <= 16; depth += 4) {
    int trees = 1 << (20 - depth);
    long nodes = 0;
    for (int i = 0; i < trees; i++) nodes += count(grow(depth));
    printf("%6d trees of depth %2d: %ld nodes\n", trees, depth, nodes);
  }

  printf("The first tree still has its %ld nodes.\n", count(kept));
  printf("Allocated %zu MiB in a heap of %zu MiB, with %lu collections.\n", GC_get_total_bytes() >> 20,
         GC_get_heap_size() >> 20, (unsigned long)GC_get_gc_no());
  return 0;
}
