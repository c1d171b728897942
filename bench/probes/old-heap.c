/* Short-lived garbage beside a large old tree, a few of whose leaves change: `old-heap DEPTH`.
 * Prints a checksum. On ecru it also prints, on standard error, the mean time of a collection after the tree is built. */
#include "../programs/bench.h"

#ifdef __wasm__
#include <ecru.h>
#endif

typedef struct Node {
  struct Node *left, *right;
  uint32_t value;
} Node;

static Node *tree(int depth) {
  Node *node = GC_NEW(Node);
  node->value = depth;
  if (depth) {
    node->left = tree(depth - 1);
    node->right = tree(depth - 1);
  }
  return node;
}

static uint32_t sum(const Node *node) { return node ? node->value + sum(node->left) + sum(node->right) : 0; }

int main(int argc, char **argv) {
  GC_INIT();
  int depth = argc > 1 ? atoi(argv[1]) : 21;
  Node *old = tree(depth);
  GC_gcollect();
#ifdef __wasm__
  struct ecru_statistics before, after;
  ecru_get_statistics(&before);
#endif
  uint32_t checksum = 0;
  for (uint32_t round = 0; round < 100000; round++) {
    checksum += sum(tree(8));
    Node *leaf = old;
    for (uint32_t level = 0, path = next_random(); level < (uint32_t)depth; level++) {
      leaf = path >> level & 1 ? leaf->left : leaf->right;
    }
    leaf->left = tree(0);
  }
#ifdef __wasm__
  ecru_get_statistics(&after);
  uint64_t nanoseconds = (after.total_user_time - before.total_user_time) / (after.collections - before.collections);
  fprintf(stderr, "collection: %" PRIu64 "\n", nanoseconds);
#endif
  printf("%" PRIu32 "\n", checksum + sum(old));
  report_heap();
  return 0;
}
