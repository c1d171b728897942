#include "gc.h"

void make_cycles(int count, size_t bytes, void (*destructor)(void *)) {
  while (count--) {
    void **first = gc_malloc_ext(&gc, bytes, destructor), **second = gc_malloc_ext(&gc, bytes, destructor);
    *first = second;
    *second = first;
  }
}
