/* Runs the case that the first argument names. */
#include "cases.h"

static struct {
  const char *name;
  void (*run)(void);
} cases[64];
static int case_count;

void add_case(const char *name, void (*run)(void)) {
  cases[case_count].name = name;
  cases[case_count++].run = run;
}

void verdict(bool holds, const char *claim) {
  printf("%s: %s\n", holds ? "ok" : "FAILED", claim);
  fflush(stdout);
}

OPAQUE static void wipe_stack(void) {
  volatile uintptr_t words[4096];
  for (size_t i = 0; i < sizeof words / sizeof *words; i++) words[i] = 0;
}

OPAQUE void apart(void (*step)(void)) {
  step();
  wipe_stack();
}

OPAQUE void collect(void) {
  wipe_stack();
  GC_gcollect();
}

void collect_times(int count) {
  while (count-- > 0) collect();
}

OPAQUE void churn(size_t bytes) {
  for (size_t i = 0; i < bytes / (2 * TOKEN_BYTES); i++) {
    memset(launder(GC_malloc(TOKEN_BYTES)), 0xee, TOKEN_BYTES);
    memset(launder(GC_malloc_atomic(TOKEN_BYTES)), 0xee, TOKEN_BYTES);
  }
}

static int token_byte(int seed) { return 0x80 + seed % 101; }

OPAQUE void *token(int seed) { return memset(GC_malloc_atomic(TOKEN_BYTES), token_byte(seed), TOKEN_BYTES); }

bool is_token(const void *object, int seed) { return object && all_bytes(object, token_byte(seed), TOKEN_BYTES); }

OPAQUE bool all_bytes(const void *start, int value, size_t length) {
  for (size_t i = 0; i < length; i++) {
    if (((const unsigned char *)start)[i] != value) return false;
  }
  return true;
}

int warning_count;

void count_warning(char *format, GC_word argument) {
  (void)argument;
  warning_count += format && *format;
}

OPAQUE size_t unknown(size_t value) {
  __asm__ volatile("" : "+r"(value) : : "memory");
  return value;
}

void *launder(void *pointer) { return (void *)unknown((size_t)pointer); }

int main(int argc, char **argv) {
  for (int i = 0; argc > 1 && i < case_count; i++) {
    if (strcmp(argv[1], cases[i].name) != 0) continue;
    cases[i].run();
    puts("done");
    return 0;
  }
  fputs("no such case\n", stderr);
  return 2;
}
