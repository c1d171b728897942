/* Tells which of a crowd of objects have been freed, through disappearing links in memory that is not scanned. */
#ifndef WATCH_H
#define WATCH_H

#include "cases.h"

typedef void **Watch;

static inline Watch new_watch(void) { return calloc(CROWD, sizeof(void *)); }

static inline void *watch(Watch links, int index, void *object) {
  links[index] = object;
  GC_general_register_disappearing_link(&links[index], GC_base(object));
  return object;
}

static inline int cleared(Watch links) {
  int count = 0;
  EACH(i) count += links[i] == NULL;
  return count;
}

/* Whether every link still leads to the token of its index. */
static inline bool tokens_kept(Watch links) {
  int count = 0;
  EACH(i) count += is_token(links[i], i);
  return count == CROWD;
}

#endif
