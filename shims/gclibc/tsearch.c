#include "tree.h"

__attribute__((weak)) void *tsearch(const void *key, void **root, Comparison compare) {
  if (!root) return NULL;
  Path path;
  Node **link = __ecru_descend(&path, key, root, compare);
  if (*link) return *link;
  Node *node = calloc(1, sizeof *node);
  if (!node || !(node->hold = __ecru_hold(&node->key, sizeof node->key))) {
    free(node);
    return NULL;
  }
  node->key = key;
  node->height = 1;
  *link = node;
  __ecru_rebalance(&path);
  return node;
}
