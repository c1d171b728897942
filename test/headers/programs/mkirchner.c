#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "gc.h"

#define CHECK(fact) ((fact) ? (void)0 : (printf("line %d: %s\n", __LINE__, #fact), exit(1)))

enum { MANY = 200 };

/* In mkirchner-other.c, which uses the same global collector. */
void make_cycles(int count, size_t bytes, void (*destructor)(void *));

static int destroyed;

static void count(void *object) { destroyed++; }

static void free_partner(void *object) {
  destroyed++;
  gc_free(&gc, *(void **)object);
}

static void check_collection(void (*destructor)(void *)) {
  gc_start(&gc, &destructor);
  destroyed = 0;
  gc_pause(&gc);
  make_cycles(MANY / 2, 5001, destructor);
  CHECK(destroyed == 0);
  size_t freed = gc_run(&gc);
  CHECK(destroyed >= MANY * 9 / 10 && freed == destroyed * 5001u);
  CHECK(freed + gc_stop(&gc) == MANY * 5001 && destroyed == MANY);
}

static void check_resume(void) {
  GarbageCollector own;
  gc_start_ext(&own, &own, 32, 32, 0.0, 0.0, 0.0);
  destroyed = 0;
  gc_pause(&own);
  gc_pause(&own);
  gc_resume(&own);
  for (int i = 0; i < MANY; i++) gc_malloc_ext(&own, 200000, count);
  CHECK(destroyed > 0);
  gc_stop(&own);
  CHECK(destroyed == MANY);
}

__attribute__((noinline)) static void make_statics(void) {
  for (int i = 0; i < MANY; i++) {
    void **root = i % 2 ? gc_malloc_static(&gc, 8, count) : gc_make_static(&gc, gc_calloc_ext(&gc, 2, 4, count));
    root = gc_realloc(&gc, root, 100);
    *root = gc_malloc_ext(&gc, 10, count);
  }
}

static void check_statics(void) {
  GarbageCollector other;
  gc_start(&gc, &other);
  gc_start(&other, &other);
  destroyed = 0;
  make_statics();
  char *text = gc_strdup(&other, "outlives the first collector");
  CHECK(gc_run(&gc) == 0 && destroyed == 0);
  CHECK(gc_stop(&gc) == MANY * 110 && destroyed == 2 * MANY);
  CHECK(gc_run(&other) == 0 && destroyed == 2 * MANY && !strcmp(text, "outlives the first collector"));
  CHECK(gc_stop(&other) == 29);
}

static void check_by_hand(void) {
  int local;
  gc_start(&gc, &local);
  destroyed = 0;
  char *text = strcpy(gc_malloc_ext(&gc, 6, count), "hello");
  for (size_t size = 7; size < 300; size++) text = gc_realloc(&gc, text, size);
  CHECK(!strcmp(text, "hello") && destroyed == 0);
  CHECK(!gc_realloc(&gc, text, (size_t)-8) && errno == ENOMEM && !strcmp(text, "hello"));
  CHECK(!gc_realloc(&gc, &local, 8) && errno == EINVAL);
  CHECK(!gc_calloc(&gc, 0x10000, 0x10001) && errno == ENOMEM);
  gc_free(&gc, NULL), gc_free(&gc, &local), gc_free(&gc, text + 1);
  CHECK(destroyed == 0);
  gc_free(&gc, text);
  CHECK(destroyed == 1);
  gc_free(&gc, gc_malloc_ext(&gc, 0, count));
  gc_free(&gc, gc_realloc(&gc, NULL, 4));
  CHECK(gc_run(&gc) == 0 && gc_stop(&gc) == 0 && destroyed == 2);
}

int main(void) {
  check_collection(count);
  check_collection(free_partner);
  check_resume();
  check_statics();
  check_by_hand();
  puts("done");
}
