#include "tree.h"

Node **__ecru_descend(Path *path, const void *key, void **root, Comparison compare) {
  path->length = 0;
  for (Node **link = (Node **)root;;) {
    path->links[path->length++] = link;
    int order = *link ? compare(key, (*link)->key) : 0;
    if (!order) return link;
    link = &(*link)->children[order > 0];
  }
}

static int height(const Node *node) { return node ? node->height : 0; }

// How much higher the right side is than the left.
static int lean(const Node *node) { return height(node->children[1]) - height(node->children[0]); }

static void measure(Node *node) { node->height = 1 + height(node->children[lean(node) > 0]); }

// Puts a node's child on one side in its place.
static void lift(Node **link, int side) {
  Node *parent = *link, *child = parent->children[side];
  parent->children[side] = child->children[!side];
  child->children[!side] = parent;
  measure(parent);
  measure(child);
  *link = child;
}

void __ecru_rebalance(Path *path) {
  for (int depth = path->length - 1; depth--;) {
    Node **link = path->links[depth], *node = *link;
    int before = node->height, excess = lean(node), side = excess > 0;
    if (excess == 2 || excess == -2) {
      if (lean(node->children[side]) * excess < 0) lift(&node->children[side], !side);
      lift(link, side);
    } else {
      measure(node);
    }
    if ((*link)->height == before) return;
  }
}
