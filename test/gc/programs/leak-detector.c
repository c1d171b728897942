/* A program on malloc and free, which leak_detector.h turns into one that reports its leaks. */
#include <gc/leak_detector.h>

#include "cases.h"

static void leak_strings(void) {
  free(realloc(calloc(3, 4), 100));
  for (int i = 0; i < 5; i++) printf("ok: leaked at leak-detector.c:%d\n", (launder(strdup("123456")), __LINE__));
}

SCENARIO(leak_from_strdup) {
  GC_set_find_leak(1);
  GC_INIT();
  apart(leak_strings);
  CHECK_LEAKS();
}
