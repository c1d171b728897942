/* A library for the tests of loadC. Its lists are described, so the generational collector would move them. */
#include <gc.h>
#include <gc_mark.h>
#include <gc_typed.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>
#include <unistd.h>

#define EXPORT(name) __attribute__((export_name(#name))) name

__attribute__((import_name("visit"))) char *visit(void *object);

struct node {
  struct node *next;
  int value;
};

static GC_descr description;
static int finalized;

__attribute__((constructor)) static void describe(void) {
  GC_word bitmap = 1;
  description = GC_make_descriptor(&bitmap, 2);
}

struct node *EXPORT(cons)(int value, struct node *next) {
  struct node *node = GC_malloc_explicitly_typed(sizeof *node, description);
  if (node) *node = (struct node){next, value};
  return node;
}

int EXPORT(sum)(struct node *list) { return list ? list->value + sum(list->next) : 0; }

/* Takes a list's tail away from it. */
struct node *EXPORT(cut)(struct node *list) {
  struct node *tail = list->next;
  list->next = NULL;
  return tail;
}

static void count(void *object, void *data) { finalized++; }

void EXPORT(watch)(void *object) { GC_register_finalizer(object, count, NULL, NULL, NULL); }

int EXPORT(deaths)(void) { return finalized; }

char *EXPORT(label)(struct node *list, const char *before, const char *after) {
  char *text = GC_MALLOC_ATOMIC(strlen(before) + strlen(after) + 12);
  sprintf(text, "%s%d%s", before, sum(list), after);
  return text;
}

char *EXPORT(ask)(int value) {
  struct node *local = cons(value, NULL);
  char *answer = visit(cons(-value, NULL));
  return label(local, answer, "");
}

int64_t EXPORT(mix)(int64_t wide, double real) { return wide + (int64_t)real; }

static void on_start(void) { visit(NULL); }

void EXPORT(visit_while_collecting)(void) { GC_set_start_callback(on_start); }

void EXPORT(crash)(void) { __builtin_trap(); }

void EXPORT(leave)(int status) { exit(status); }

/* Returns the time of day. */
double EXPORT(use_libc)(void) {
  char line[32], random[16] = {0};
  while (fgets(line, sizeof line, stdin)) printf("%s: %s", getenv("WHO"), line);
  struct timespec before, after;
  clock_gettime(CLOCK_MONOTONIC, &before);
  usleep(5000);
  clock_gettime(CLOCK_MONOTONIC, &after);
  int slept = (after.tv_sec - before.tv_sec) * 1e9 + after.tv_nsec - before.tv_nsec > 4.9e6;
  int is_random = !getentropy(random, sizeof random) && memcmp(random, random + 8, 8);
  fprintf(stderr, "slept %d, random %d, file %d\n", slept, is_random, fopen("/tmp", "r") != NULL);
  return time(NULL);
}
