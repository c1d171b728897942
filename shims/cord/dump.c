#include "core.h"

static void show(int indent, const char *form, size_t length, int shown, const char *characters) {
  printf("%*s%s, length %zu", 2 * indent, "", form, length);
  if (shown) printf(": %.*s", shown, characters);
  putchar('\n');
}

void CORD_dump(CORD cord) {
  CORD__show(cord, show);
  fflush(stdout);
}
