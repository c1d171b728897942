/* Tables of finalizers and links that are far larger than their first size. */
#include "cases.h"

#include <gc/javaxfc.h>

/* One object in KEPT_EVERY stays alive. False pointers may keep a few more. */
enum { MILLION = 1000000, KEPT_EVERY = 1000, KEPT = MILLION / KEPT_EVERY, STRAYS = 100 };

static void *volatile kept[KEPT];
static unsigned char *calls;
static void **links;

static int *numbered(int number) {
  int *object = GC_NEW_ATOMIC(int);
  *object = number;
  if (number % KEPT_EVERY == 0) kept[number / KEPT_EVERY] = object;
  return object;
}

static void note_call(void *object, void *data) {
  (void)data;
  calls[*(int *)object]++;
}

static void register_finalizers(void) {
  for (int i = 0; i < MILLION; i++) GC_register_finalizer(numbered(i), note_call, NULL, NULL, NULL);
}

/* Disabling collection makes the table hold them all at once. */
static void collect_after(void (*step)(void)) {
  GC_INIT();
  GC_disable();
  apart(step);
  GC_enable();
  collect_times(2);
}

CASE(million_finalizers, "each of a million finalizers runs once, and none while its object is alive") {
  calls = calloc(MILLION, 1);
  collect_after(register_finalizers);
  GC_invoke_finalizers();
  int run = 0, early = 0;
  for (int i = 0; i < MILLION; i++) *(i % KEPT_EVERY ? &run : &early) += calls[i];
  CHECK(run >= MILLION - KEPT - STRAYS);
  CHECK(early == 0);
  GC_finalize_all();
  CHECK(all_bytes(calls, 1, MILLION));
}

static void register_links(void) {
  for (int i = 0; i < MILLION; i++) {
    links[i] = numbered(i);
    (i % 3 ? GC_general_register_disappearing_link : GC_register_long_link)(&links[i], links[i]);
  }
}

CASE(million_links, "of a million links, those to dead objects are cleared and the others are not") {
  links = calloc(MILLION, sizeof *links);
  collect_after(register_links);
  int gone = 0, intact = 0;
  for (int i = 0; i < MILLION; i++) gone += links[i] == NULL;
  for (int i = 0; i < KEPT; i++) intact += links[i * KEPT_EVERY] == kept[i];
  CHECK(gone >= MILLION - KEPT - STRAYS);
  CHECK(intact == KEPT);
}
