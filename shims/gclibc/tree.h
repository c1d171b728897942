// <search.h>'s trees, with a hold on each key. They are AVL trees, of the same shapes as libc's.
//
// Each function is weak and has a file of its own, so that a program may define any of those names itself.

#define _GNU_SOURCE
#include <search.h>
#include <stdlib.h>

#include "hold.h"

typedef int (*Comparison)(const void *, const void *);

// It is a block from malloc, and its hold is another, because some programs give nodes to `free` themselves.
typedef struct Node {
  // The caller may read and write this through the node's address.
  const void *key;
  struct Node *children[2];
  int height;
  Hold *hold;
} Node;

// An AVL tree of this height has more nodes than fit in memory.
enum { MOST_HEIGHT = 48 };

// The links that lead from the root down to a node, or to where one would go.
typedef struct {
  Node **links[MOST_HEIGHT];
  int length;
} Path;

// Fills `path`, and returns its last link.
Node **__ecru_descend(Path *path, const void *key, void **root, Comparison compare);

// Restores the heights and the balance of the nodes above a path's last link.
void __ecru_rebalance(Path *path);
