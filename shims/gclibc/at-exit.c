// Holds the argument of each exit handler. libc has static room for only the first 32.

#include <stdlib.h>

#include "hold.h"

extern char __data_end;

int __real___cxa_atexit(void (*handler)(void *), void *argument, void *library);

int __wrap___cxa_atexit(void (*handler)(void *), void *argument, void *library) {
  // The argument is nearly always a static object that has a destructor.
  if ((char *)argument >= &__data_end) {
    void **copy = calloc(1, sizeof *copy);
    if (!copy || !__ecru_hold(copy, sizeof *copy)) {
      free(copy);
      return -1;
    }
    *copy = argument;
  }
  return __real___cxa_atexit(handler, argument, library);
}
