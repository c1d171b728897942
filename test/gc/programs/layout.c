#include "layout.h"

static void **volatile holders[CROWD];

OPAQUE static void store_tokens(Watch links, Allocate *allocate, size_t index) {
  EACH(i) {
    holders[i] = allocate();
    holders[i][index] = watch(links, i, token(i));
  }
}

Treatment treatment(Allocate *allocate, size_t index) {
  Watch links = new_watch();
  store_tokens(links, allocate, index);
  collect();
  Treatment result = tokens_kept(links) ? FOLLOWED : most(cleared(links)) ? IGNORED : UNCLEAR;
  EACH(i) holders[i] = NULL;
  return result;
}
