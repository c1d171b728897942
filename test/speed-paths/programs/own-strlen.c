/* Defines strlen and takes strcmp from the library. Its first malloc comes after the collector has started. */
#include <gc.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { BYTES = 1 << 20 };

static int calls;

size_t strlen(const char *string) {
  const volatile char *end = string;
  calls++;
  while (*end) end++;
  return end - string;
}

int main(void) {
  char *volatile object = memset(GC_malloc_atomic(BYTES), 'a', BYTES);
  int (*volatile compare)(const char *, const char *) = strcmp;
  char *(*volatile duplicate)(const char *) = strdup;
  object[BYTES - 1] = 0;
  char *copy = duplicate(object);
  int calls_from_libc = calls, in_heap = 0;
  for (int i = 0; i < 400; i++) in_heap += GC_is_heap_ptr(malloc(BYTES));
  printf("calls %d, order %d\nin the heap %d\n", calls_from_libc, compare(object, copy), in_heap);
}
