#include "tree.h"

static void destroy(Node *node, void (*free_key)(void *)) {
  if (!node) return;
  destroy(node->children[0], free_key);
  destroy(node->children[1], free_key);
  if (free_key) free_key((void *)node->key);
  __ecru_release(node->hold);
  free(node);
}

__attribute__((weak)) void tdestroy(void *root, void (*free_key)(void *)) { destroy(root, free_key); }
