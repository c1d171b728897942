/* References that the program can no longer use must not keep their objects. Prints a verdict for the named case. */
#include <gc.h>
#include <setjmp.h>
#include <stdbool.h>
#include <stdio.h>
#include <string.h>

#define OPAQUE __attribute__((noinline))

enum { MEBIBYTE = 1 << 20, FRAMES = 64 };

typedef struct Cell {
  struct Cell *next;
  char padding[120];
} Cell;

static volatile int zero;
static volatile size_t sink;

OPAQUE static Cell *build(size_t bytes) {
  Cell *list = NULL;
  for (size_t i = 0; i < bytes / sizeof(Cell); i++) {
    Cell *cell = GC_NEW(Cell);
    cell->next = list;
    list = cell;
  }
  return list;
}

OPAQUE static void use(const Cell *list) {
  for (; list; list = list->next) sink++;
}

/* Each case drops 16 MiB. */
OPAQUE static void report(void) {
  GC_gcollect();
  puts(GC_get_heap_size() - GC_get_free_bytes() < 2 * MEBIBYTE ? "freed" : "retained");
}

/* Holds a list across a collection, so that it has been spilled. */
#define HOLD(list) (GC_gcollect(), use(list))

OPAQUE static void after_last_use(void) {
  Cell *list = build(16 * MEBIBYTE);
  HOLD(list);
  report();
  sink++;
}

OPAQUE static void on_a_branch_that_does_not_use_it(void) {
  Cell *list = build(16 * MEBIBYTE);
  GC_gcollect();
  if (zero) HOLD(list);
  else report();
  sink++;
}

OPAQUE static void from_the_previous_iteration(void) {
  for (int i = 0; i < 2 + zero; i++) {
    if (i == 1 + zero) report();
    Cell *list = build(16 * MEBIBYTE);
    HOLD(list);
  }
}

OPAQUE static void consume(Cell *list) {
  GC_gcollect();
  while (list->next) list = list->next;
  report();
  use(list);
}

OPAQUE static void behind_a_cursor(void) {
  consume(build(16 * MEBIBYTE));
  sink++;
}

static jmp_buf escape;

/* Fills each of many frames with a list, or, with no `bytes`, passes through the same frames without touching them. */
OPAQUE static void descend(int depth, size_t bytes, void (*at_bottom)(void)) {
  if (depth == 0) {
    at_bottom();
  } else if (bytes) {
    Cell *list = build(bytes);
    descend(depth - 1, bytes, at_bottom);
    use(list);
  } else {
    descend(depth - 1, bytes, at_bottom);
    sink++;
  }
}

static void collect(void) { GC_gcollect(); }
static void jump_out(void) { longjmp(escape, 1); }

OPAQUE static void in_frames_that_returned(void) {
  descend(FRAMES + zero, 16 * MEBIBYTE / FRAMES, collect);
  report();
}

OPAQUE static void in_stale_slots_of_new_frames(void) {
  descend(FRAMES + zero, 16 * MEBIBYTE / FRAMES, collect);
  descend(FRAMES + zero, zero, report);
}

OPAQUE static void in_frames_left_by_longjmp(void) {
  if (setjmp(escape) == 0) descend(FRAMES + zero, 16 * MEBIBYTE / FRAMES, jump_out);
  report();
}

#define RUN_IF_NAMED(name) if (strcmp(argv[argc - 1], #name) == 0) name()

int main(int argc, char **argv) {
  GC_INIT();
  RUN_IF_NAMED(after_last_use);
  RUN_IF_NAMED(on_a_branch_that_does_not_use_it);
  RUN_IF_NAMED(from_the_previous_iteration);
  RUN_IF_NAMED(behind_a_cursor);
  RUN_IF_NAMED(in_frames_that_returned);
  RUN_IF_NAMED(in_stale_slots_of_new_frames);
  RUN_IF_NAMED(in_frames_left_by_longjmp);

  bool drop = strcmp(argv[argc - 1], "dropped_in_main") == 0;
  if (drop || strcmp(argv[argc - 1], "kept_in_main") == 0) {
    Cell *list = build(16 * MEBIBYTE);
    HOLD(list);
    if (drop) {
      list = NULL;
      report();
      return 0;
    }
    report();
    use(list);
  }
  return 0;
}
