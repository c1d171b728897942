/* Part of <cmm.h>: memory outside the heaps that holds pointers into them. */
#ifndef ECRU_CMM_ROOTS_H
#define ECRU_CMM_ROOTS_H

#include "standard-heaps.h"

namespace ecru {
namespace cmm {

struct Area {
  char *start, *end;
  Area *next;
};

inline Area *&areas() {
  static Area *first;
  return first;
}

inline bool &wasInvisible() {
  static bool flag;
  return flag;
}

/* The core tells whether an address is a root only by calling the program's printer when it is not. */
inline bool isRoot(const void *address) {
  void (*const printer)(void *) = GC_is_visible_print_proc;
  GC_is_visible_print_proc = [](void *) { wasInvisible() = true; };
  wasInvisible() = false;
  GC_is_visible(reinterpret_cast<void *>(uintptr_t(address) & -sizeof(void *)));
  GC_is_visible_print_proc = printer;
  return !wasInvisible();
}

} /* namespace cmm */
} /* namespace ecru */

/* Makes an area a root: what it points to stays alive, and in place. */
inline void gcRoots(void *area, size_t bytes) {
  using namespace ecru::cmm;
  start();
  char *const first = static_cast<char *>(area);
  GC_add_roots(first, first + bytes);
  Area *record = static_cast<Area *>(ecru::or_bad_alloc(GC_malloc_atomic_uncollectable(sizeof(Area))));
  *record = {first, first + bytes, areas()};
  areas() = record;
}

/* Undoes the latest gcRoots for an area, if there is one. */
inline void gcUnroots(void *area) {
  using namespace ecru::cmm;
  Area **link = &areas();
  while (*link && (*link)->start != area) link = &(*link)->next;
  Area *const gone = *link;
  if (!gone) return;
  *link = gone->next;
  GC_remove_roots(gone->start, gone->end);
  // That also removed the areas inside this one.
  for (Area *other = areas(); other; other = other->next) {
    if (other->start >= gone->start && other->end <= gone->end) GC_add_roots(other->start, other->end);
  }
  GC_free(gone);
}

/* Whether the collector looks for pointers in the memory at an address. */
inline bool isTraced(const void *address) {
  using namespace ecru::cmm;
  start();
  if (void *cell = GC_base(const_cast<void *>(address))) {
    const int kind = GC_get_kind_and_size(cell, nullptr);
    return kind != POINTER_FREE && kind != POINTER_FREE_UNCOLLECTABLE;
  }
  return address && (isRoot(address) || (settings().flagsInForce & CMM_HEAPROOTS));
}

#endif
