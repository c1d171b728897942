/* Runs the cases and prints a verdict for each. Usage: hiding call|allocation [CASE]. It never calls GC_INIT. */
#include "hiding.h"

#include <stdio.h>

volatile bool collect_by_call;

static struct {
  const char *name;
  bool (*survives)(void);
} places[64];
static int place_count;

void add_place(const char *name, bool (*survives)(void)) {
  places[place_count].name = name;
  places[place_count++].survives = survives;
}

OPAQUE Object fill(Object object, uint32_t words, uint32_t seed) {
  for (uint32_t i = 0; i < words; i++) object[i] = word_at(seed, i);
  return object;
}

OPAQUE bool filled(const uint32_t *object, uint32_t words, uint32_t seed) {
  for (uint32_t i = 0; i < words; i++) {
    if (object[i] != word_at(seed, i)) return false;
  }
  return true;
}

OPAQUE Object make(uint32_t seed) { return fill(GC_MALLOC_ATOMIC(BYTES), WORDS, seed); }

OPAQUE bool intact(const uint32_t *object, uint32_t seed) { return filled(object, WORDS, seed); }

OPAQUE int32_t unknown(int32_t value) {
  static volatile int32_t zero;
  return value + zero;
}

OPAQUE void collect(void) {
  GC_gcollect();
  for (int i = 0; i < 4; i++) make(0);
}

/* What one case left on the stack must not keep the objects of the next. */
OPAQUE static void wipe_stack(void) {
  volatile uintptr_t words[4096];
  for (size_t i = 0; i < sizeof words / sizeof *words; i++) words[i] = 0;
}

int main(int argc, char **argv) {
  collect_by_call = strcmp(argv[1], "call") == 0;
  for (int i = 0; i < place_count; i++) {
    if (argc > 2 && strcmp(argv[2], places[i].name) != 0) continue;
    wipe_stack();
    printf("%s: %s\n", places[i].name, places[i].survives() ? "kept" : "lost");
    fflush(stdout);
  }
  return 0;
}
