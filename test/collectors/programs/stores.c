/* Each way of storing the only reference to an object into one that the collector has finished with: `stores [WAY]`.
 * The reference comes from a holder that the collector has not reached, and is then wiped from it. */
#include <ecru.h>
#include <gc.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <wasm_simd128.h>

#define OPAQUE __attribute__((noinline))

enum { WORDS = 1024, CARD_WORDS = 128, TOKEN_BYTES = 40, CHAIN = 60000 };

/* The reference is at `from[1]` and belongs at `to[1]`, which is the first word of a card. */
typedef void Store(void **to, void **from);
static volatile size_t eight = 8;

static void word(void **to, void **from) { to[1] = from[1]; }
static void wide(void **to, void **from) { *(volatile uint64_t *)to = *(volatile uint64_t *)from; }
static void as_double(void **to, void **from) { *(volatile double *)to = *(volatile double *)from; }
static void vector(void **to, void **from) { *(volatile v128_t *)to = *(volatile v128_t *)from; }
static void lane(void **to, void **from) { wasm_v128_store32_lane(to + 1, *(volatile v128_t *)from, 1); }
static void copy(void **to, void **from) { memcpy(to, from, eight); }
static void long_move(void **to, void **from) { memmove(to - 100, from - 100, 100 * eight); }
static void tagged(void **to, void **from) { to[1] = (void *)((uintptr_t)from[1] ^ eight ^ eight); }
static void atomic(void **to, void **from) { __atomic_store_n(to + 1, from[1], __ATOMIC_SEQ_CST); }
static void by_the_collector(void **to, void **from) { GC_ptr_store_and_dirty(to + 1, from[1]); }

static void bytes(void **to, void **from) {
  for (size_t i = 0; i < eight; i++) ((volatile char *)to)[i] = ((char *)from)[i];
}

static void filled(void **to, void **from) {
  for (size_t i = 0; i < eight; i++) memset((char *)to + i, ((unsigned char *)from)[i], eight - 7);
}

static void by_libc(void **to, void **from) { strtol(from[1], (char **)to + 1, 10); }

static void scanned_from_text(void **to, void **from) {
  char text[16];
  snprintf(text, sizeof text, "%p", from[1]);
  sscanf(text, "%p", to + 1);
}

#define WAY(name) {#name, name}
static const struct {
  const char *name;
  Store *store;
} ways[] = {
    WAY(word), WAY(wide),   WAY(as_double), WAY(vector), WAY(lane),    WAY(copy),             WAY(long_move),
    WAY(tagged), WAY(atomic), WAY(by_the_collector), WAY(bytes), WAY(by_libc), WAY(scanned_from_text), WAY(filled),
};

/* `old` is scanned early. `source` lies at the end of a long chain, and is known only by its hidden address. */
static void **old;
static uintptr_t hidden_source;

OPAQUE static void set_up(void) {
  void **source = GC_MALLOC(WORDS * sizeof(void *));
  hidden_source = ~(uintptr_t)source;
  void **next = source;
  for (int i = 0; i < CHAIN; i++) {
    void **link = GC_MALLOC(sizeof(void *));
    *link = next;
    next = link;
  }
  old = GC_MALLOC(WORDS * sizeof(void *));
  old[0] = next;
}

static void **source(void) { return (void **)~hidden_source + CARD_WORDS - 1; }
OPAQUE static void make_token(void) { source()[1] = memset(GC_MALLOC_ATOMIC(TOKEN_BYTES), 'x', TOKEN_BYTES); }

OPAQUE static void hand_over(Store *store) {
  store(old + CARD_WORDS - 1, source());
  source()[1] = NULL;
}

static int survives(Store *store) {
  GC_disable();
  set_up();
  GC_enable();
  GC_gcollect();
  make_token();
  // The chain takes many steps, so a few into scanning, its head is black and its end is not.
  if (getenv("IN_STEPS")) {
    while (ecru_get_phase() != ECRU_PHASE_SCAN) GC_start_incremental_collection();
    for (int i = 0; i < 3; i++) GC_collect_a_little();
    if (ecru_get_phase() != ECRU_PHASE_SCAN) abort();
  }
  hand_over(store);
  printf("holder %p\n", (void *)old);
  fflush(stdout);
  // Once for each age.
  for (int i = 0; i < 3; i++) {
    GC_start_incremental_collection();
    while (GC_collect_a_little()) {
    }
    if (!ecru_is_valid_pointer(old[CARD_WORDS])) return 0;
  }
  return 1;
}

int main(int argc, char **argv) {
  for (size_t i = 0; i < sizeof ways / sizeof *ways; i++) {
    if (argc > 1 && strcmp(argv[1], ways[i].name) != 0) continue;
    int kept = survives(ways[i].store);
    printf("%s: %s\n", ways[i].name, kept ? "kept" : "lost");
  }
}
