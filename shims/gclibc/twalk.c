#include "tree.h"

typedef void (*Action)(const void *node, VISIT visit, int depth);

static void walk(const Node *node, Action action, int depth) {
  if (!node) return;
  if (node->height == 1) return action(node, leaf, depth);
  action(node, preorder, depth);
  walk(node->children[0], action, depth + 1);
  action(node, postorder, depth);
  walk(node->children[1], action, depth + 1);
  action(node, endorder, depth);
}

__attribute__((weak)) void twalk(const void *root, Action action) { walk(root, action, 0); }
