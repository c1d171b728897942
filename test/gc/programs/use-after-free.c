/* Each scenario but the last few uses a freed object. The first argument names one. */
#include <ecru.h>
#include <gc.h>
#include <gc/cord.h>
#include <gc/gc_mark.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>
#include <wasm_simd128.h>

#define APART __attribute__((noinline))
#define KEY 0xa5a5a5a5u

static volatile uintptr_t hidden;
static void *volatile kept;
static int *volatile *volatile holder;
static void **volatile parent;
static volatile size_t length = 24;

APART static void *xmalloc(size_t bytes) { return GC_MALLOC(bytes); }

APART static void make_hidden(size_t bytes) {
  char *object = xmalloc(bytes);
  strcpy(object, "hidden");
  hidden = (uintptr_t)object ^ KEY;
}

static void *revealed(void) { return (void *)(hidden ^ KEY); }

APART static void make_held(void) { *holder = GC_MALLOC(32); }
APART static void make_holder(void) { holder = GC_MALLOC_ATOMIC(8); }
APART static int peek(volatile int *object) { return object[1]; }
APART static void poke(volatile int *object) { object[2] = 1; }

APART static void churn(size_t mebibytes) {
  for (size_t i = 0; i < mebibytes << 12; i++) kept = GC_MALLOC(250);
}

static void *lost(size_t bytes) {
  make_hidden(bytes);
  GC_gcollect();
  return revealed();
}

static void load(void) { peek(lost(32)); }
static void store(void) { poke(lost(32)); }
static void large(void) { peek((int *)lost(3 << 20) + 500000); }
static void copy_from(void) { memcpy(kept = GC_MALLOC(32), lost(32), length); }
static void copy_to(void) { memcpy(lost(32), "abcdefghijklmnopqrstuvwxyz", length); }
static void fill(void) { memset(lost(32), 1, length); }
static void string(void) { length = strlen(lost(8)); }
static void cord(void) { length = CORD_len(lost(32)); }
static void output(void) { length = write(1, lost(32), 6); }
static void duplicate(void) { kept = GC_STRDUP(lost(32)); }

__attribute__((target("simd128"))) static void vector(void) { *(volatile v128_t *)lost(32); }
__attribute__((target("atomics"))) static void atomic(void) { __atomic_fetch_add((int *)lost(32), 1, __ATOMIC_SEQ_CST); }

/* Its neighbour keeps the block in use, and new objects would take its cell. */
static void reused(void) {
  holder = GC_MALLOC(32);
  int *object = lost(32);
  for (int i = 0; i < 1000; i++) kept = GC_MALLOC(32);
  peek(object);
}

static void in_malloc(void) {
  holder = malloc(4);
  make_held();
  GC_gcollect();
  peek(*holder);
}

static void in_atomic(void) {
  make_holder();
  make_held();
  GC_gcollect();
  peek(*holder);
}

/* Only the collector's own pace frees it, and more than the quarantine holds is freed after it. */
static void long_ago(void) {
  holder = malloc(4);
  make_held();
  churn(600);
  peek(*holder);
}

static void freed(void) {
  int *object = kept = GC_MALLOC(32);
  GC_FREE(object);
  kept = GC_MALLOC(32);
  peek(object);
}

static void freed_twice(void) {
  kept = GC_MALLOC(32);
  GC_FREE(kept);
  GC_FREE(kept);
}

static void resized(void) {
  int *object = kept = GC_MALLOC(32);
  kept = GC_REALLOC(object, 5000);
  peek(object);
}

static void libc_freed(void) {
  kept = malloc(32);
  free(kept);
  peek(kept);
}

static void libc_resized(void) {
  kept = malloc(32);
  holder = realloc(kept, 5000);
  peek(kept);
}

static void trace(void *object) { ecru_trace(object); }

APART static void make_movable(void) {
  int kind = ecru_new_traced_kind(trace);
  parent = GC_generic_malloc(16, kind);
  *holder = *parent = GC_generic_malloc(16, kind);
}

static void moved(void) {
  holder = malloc(4);
  make_movable();
  churn(16);
  peek(*holder);
}

/* Live strings of every length, each just before a freed object. */
static void neighbours(void) {
  static char *strings[64];
  for (size_t i = 0; i < 64; i++) {
    strings[i] = memset(GC_MALLOC_ATOMIC(i + 1), 'a', i + 1);
    strings[i][i] = 0;
    GC_FREE(kept = GC_MALLOC_ATOMIC(i + 1));
  }
  size_t total = 0;
  char copy[64];
  for (size_t i = 0; i < 64; i++) {
    total += strlen(strings[i]) + !strchr(strings[i], 'b') + !strcmp(strcpy(copy, strings[i]), strings[i]);
    total += !memcmp(copy, strings[i], i) + !memchr(strings[i], 'b', i);
  }
  printf("%zu\n", total);
}

/* Prints the MiB of memory after each third of its work. Some objects live for a while, so that blocks stay in use. */
static void steady(void) {
  static void *volatile window[4096];
  for (unsigned third = 0; third < 3; third++) {
    for (unsigned i = 0; i < 1 << 17; i++) {
      void *object = kept = GC_MALLOC(i % 64 ? 100 + i % 900 : 20000);
      if (i % 7 == 0) window[i / 7 % 4096] = object;
      else if (i % 5 == 0) GC_FREE(object);
    }
    printf("%zu ", (size_t)__builtin_wasm_memory_size(0) >> 4);
  }
  printf("%zu %zu\n", GC_get_heap_size() >> 20, (size_t)GC_get_gc_no());
}

/* Most of the heap is live, and each block has both live objects and garbage. */
static void crowded(void) {
  static void *volatile slots[50000];
  for (unsigned i = 0; i < 2000000; i++) {
    if (!(slots[rand() % 50000] = GC_MALLOC(100))) exit(1);
  }
}

static void garbage(void) {
  churn(64);
  printf("%zu %zu\n", GC_get_heap_size(), (size_t)GC_get_gc_no());
}

#define SCENARIO(name) {#name, name}

static const struct {
  const char *name;
  void (*run)(void);
} scenarios[] = {
    SCENARIO(load),      SCENARIO(store),      SCENARIO(large),        SCENARIO(copy_from), SCENARIO(copy_to),
    SCENARIO(fill),      SCENARIO(string),     SCENARIO(cord),         SCENARIO(output),    SCENARIO(duplicate),
    SCENARIO(vector),    SCENARIO(atomic),     SCENARIO(reused),       SCENARIO(in_malloc), SCENARIO(in_atomic),
    SCENARIO(long_ago),  SCENARIO(freed),      SCENARIO(freed_twice),  SCENARIO(resized),   SCENARIO(libc_freed),
    SCENARIO(moved),     SCENARIO(neighbours), SCENARIO(libc_resized), SCENARIO(steady),    SCENARIO(garbage),
    SCENARIO(crowded),
};

int main(int argc, char **argv) {
  for (size_t i = 0; i < sizeof scenarios / sizeof *scenarios; i++) {
    if (argc > 1 && !strcmp(argv[1], scenarios[i].name)) scenarios[i].run();
  }
  return 0;
}
