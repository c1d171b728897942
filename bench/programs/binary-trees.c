/* Builds and walks many short-lived trees of two-word nodes beside a long-lived forest. */
#include "bench.h"

enum { MIN_DEPTH = 4, MAX_DEPTH = 17 };

typedef struct Tree {
  struct Tree *left, *right;
} Tree;

static Tree *build(int depth) {
  Tree *tree = GC_NEW(Tree);
  if (depth > 0) {
    tree->left = build(depth - 1);
    tree->right = build(depth - 1);
  }
  return tree;
}

static uint32_t count(const Tree *tree) {
  return tree->left ? 1 + count(tree->left) + count(tree->right) : 1;
}

int main(int argc, char **argv) {
  GC_INIT();
  uint32_t scale = read_scale(argc, argv);
  printf("stretch tree: %" PRIu32 " nodes\n", count(build(MAX_DEPTH + 1)));

  Tree **forest = GC_MALLOC(scale * sizeof *forest);
  for (uint32_t i = 0; i < scale; i++) forest[i] = build(MAX_DEPTH);

  for (int depth = MIN_DEPTH; depth <= MAX_DEPTH; depth += 4) {
    uint32_t trees = work(scale, 2u << (MAX_DEPTH - depth + MIN_DEPTH));
    uint64_t nodes = 0;
    for (uint32_t i = 0; i < trees; i++) nodes += count(build(depth));
    printf("%" PRIu32 " trees of depth %d: %" PRIu64 " nodes\n", trees, depth, nodes);
    sample_heap();
  }

  uint64_t kept = 0;
  for (uint32_t i = 0; i < scale; i++) kept += count(forest[i]);
  printf("long-lived forest: %" PRIu64 " nodes\n", kept);
  report_heap();
  return 0;
}
