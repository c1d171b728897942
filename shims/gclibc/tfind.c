#include "tree.h"

__attribute__((weak)) void *tfind(const void *key, void *const *root, Comparison compare) {
  Path path;
  return root ? *__ecru_descend(&path, key, (void **)root, compare) : NULL;
}
