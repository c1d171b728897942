/* Registers COUNT finalizers or disappearing links, drops their objects, and prints the milliseconds it all took.
 * Usage: weak finalizers|links COUNT */
#include <gc.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

static double now_ms(void) {
  struct timespec time;
  clock_gettime(CLOCK_MONOTONIC, &time);
  return (double)time.tv_sec * 1e3 + (double)time.tv_nsec / 1e6;
}

static void count_finalized(void *object, void *count) {
  (void)object;
  ++*(int *)count;
}

int main(int argc, char **argv) {
  if (argc != 3) return 2;
  int use_links = strcmp(argv[1], "links") == 0, count = atoi(argv[2]), gone = 0;
  GC_INIT();
  double start = now_ms();

  void *volatile *objects = GC_MALLOC(count * sizeof *objects);
  void **links = calloc(count, sizeof *links);
  for (int i = 0; i < count; i++) {
    objects[i] = GC_MALLOC(16);
    if (use_links) GC_general_register_disappearing_link(&links[i], links[i] = objects[i]);
    else GC_REGISTER_FINALIZER(objects[i], count_finalized, &gone, NULL, NULL);
  }
  GC_gcollect();
  for (int i = 0; i < count; i++) objects[i] = NULL;
  GC_gcollect();
  GC_invoke_finalizers();
  for (int i = 0; use_links && i < count; i++) gone += links[i] == NULL;

  printf("%.3f\n", now_ms() - start);
  if (gone >= count - count / 100) return 0;
  fprintf(stderr, "only %d of %d objects were freed\n", gone, count);
  return 1;
}
