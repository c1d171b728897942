#include "tree.h"

__attribute__((weak)) void *tdelete(const void *restrict key, void **restrict root, Comparison compare) {
  if (!root) return NULL;
  Path path;
  Node **link = __ecru_descend(&path, key, root, compare), *node = *link;
  if (!node) return NULL;
  // The root has no parent, and then any pointer but null will do.
  void *parent = path.length > 1 ? *path.links[path.length - 2] : node;
  if (node->children[0]) {
    // The key before it moves up, and that key's node goes instead.
    path.links[path.length++] = link = &node->children[0];
    while ((*link)->children[1]) path.links[path.length++] = link = &(*link)->children[1];
    node->key = (*link)->key;
    node = *link;
  }
  *link = node->children[!node->children[0]];
  __ecru_release(node->hold);
  free(node);
  __ecru_rebalance(&path);
  return parent;
}
