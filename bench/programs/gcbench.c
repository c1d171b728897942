/* Shaped like GCBench: trees built from the top and from the bottom, beside a long-lived tree and array of doubles. */
#include "bench.h"

enum { STRETCH_DEPTH = 18, KEPT_DEPTH = 16, MIN_DEPTH = 4, MAX_DEPTH = 16, ARRAY_LENGTH = 500000, PASSES = 4 };

typedef struct Node {
  struct Node *left, *right;
  int32_t depth, serial;
} Node;

static int32_t nodes_made;

static Node *new_node(Node *left, Node *right, int depth) {
  Node *node = GC_NEW(Node);
  node->left = left;
  node->right = right;
  node->depth = depth;
  node->serial = nodes_made++ & 0xff;
  return node;
}

/* Older nodes point to younger ones. */
static Node *grow_down(Node *node) {
  if (node->depth > 0) {
    node->left = new_node(NULL, NULL, node->depth - 1);
    node->right = new_node(NULL, NULL, node->depth - 1);
    grow_down(node->left);
    grow_down(node->right);
  }
  return node;
}

/* Younger nodes point to older ones. */
static Node *grow_up(int depth) {
  if (depth == 0) return new_node(NULL, NULL, 0);
  return new_node(grow_up(depth - 1), grow_up(depth - 1), depth);
}

static uint32_t tree_size(int depth) { return (2u << depth) - 1; }

static uint64_t sum_depths(const Node *node) {
  return node ? node->depth + sum_depths(node->left) + sum_depths(node->right) : 0;
}

static void churn(int depth) {
  uint32_t trees = 2 * tree_size(STRETCH_DEPTH) / tree_size(depth);
  uint64_t sum = 0;
  for (uint32_t i = 0; i < trees; i++) sum += grow_down(new_node(NULL, NULL, depth))->right->depth;
  for (uint32_t i = 0; i < trees; i++) sum += grow_up(depth)->left->depth;
  printf("%" PRIu32 " trees of depth %d, each way: %" PRIu64 "\n", trees, depth, sum);
}

int main(int argc, char **argv) {
  GC_INIT();
  uint32_t scale = read_scale(argc, argv);
  printf("stretch tree: %" PRIu64 "\n", sum_depths(grow_up(STRETCH_DEPTH)));

  Node **kept = GC_MALLOC(scale * sizeof *kept);
  for (uint32_t i = 0; i < scale; i++) kept[i] = grow_down(new_node(NULL, NULL, KEPT_DEPTH));
  uint32_t length = scale * ARRAY_LENGTH;
  double *array = GC_MALLOC_ATOMIC(length * sizeof *array);
  for (uint32_t i = 0; i < length; i++) array[i] = 1.0 / (i + 1);

  for (uint32_t pass = 0; pass < work(scale, PASSES); pass++) {
    for (int depth = MIN_DEPTH; depth <= MAX_DEPTH; depth += 2) churn(depth);
    sample_heap();
  }

  uint64_t sum = 0;
  for (uint32_t i = 0; i < scale; i++) sum += sum_depths(kept[i]);
  printf("long-lived trees: %" PRIu64 ", array: %.6f\n", sum, array[999] + array[length - 1]);
  report_heap();
  return 0;
}
