/* Root ranges and exclusions: against a plain model, and in numbers that quadratic time would not get through. */
#include "watch.h"

enum { MOST_RANGES = 400, MULTITUDE = 600000 };

typedef struct {
  int count;
  struct {
    int start, end;
  } at[MOST_RANGES];
} Model;

static Model added, excluded;
static void **slots;
static Watch links;

static void note(Model *model, int start, int end) {
  model->at[model->count].start = start;
  model->at[model->count++].end = end;
}

static bool covers(const Model *model, int slot) {
  for (int i = 0; i < model->count; i++)
    if (model->at[i].start <= slot && slot < model->at[i].end) return true;
  return false;
}

static void change_roots(void) {
  int choice = rand() % 100, start = rand() % CROWD, end = start + rand() % (choice < 65 ? 5 : 25);
  if (end > CROWD) end = CROWD;
  if (choice < 55 && added.count < MOST_RANGES) {
    GC_add_roots(slots + start, slots + end);
    note(&added, start, end);
  } else if (choice < 65 && excluded.count < 25) {
    GC_exclude_static_roots(slots + start, slots + end);
    note(&excluded, start, end);
  } else if (choice == 65) {
    GC_clear_exclusion_table();
    excluded.count = 0;
  } else if (choice == 66 && rand() % 4 == 0) {
    GC_clear_roots();
    added.count = 0;
  } else if (choice > 80) {
    GC_remove_roots(slots + start, slots + end);
    for (int i = added.count; i--;)
      if (added.at[i].start >= start && added.at[i].end <= end) added.at[i] = added.at[--added.count];
  }
}

static void fill_slots(void) {
  GC_disable();
  EACH(i) {
    GC_unregister_disappearing_link(&links[i]);
    slots[i] = watch(links, i, token(i));
  }
  GC_enable();
}

SCENARIO(roots_as_modelled) {
  srand(atoi(getenv("SEED")));
  slots = calloc(CROWD, sizeof *slots);
  links = new_watch();
  int lost = 0, most_strays = 0;
  for (int round = 0; round < 300; round++) {
    for (int i = 0; i < 20; i++) change_roots();
    apart(fill_slots);
    collect();
    int strays = 0;
    EACH(i) {
      if (covers(&added, i) && !covers(&excluded, i)) lost += !links[i];
      else strays += links[i] != NULL;
    }
    if (strays > most_strays) most_strays = strays;
    memset(slots, 0, CROWD * sizeof *slots);
  }
  CHECK(lost == 0);
  CHECK(most_strays <= 2);
}

static void fill_some_slots(void) { EACH(i) slots[i * (2 * MULTITUDE / CROWD)] = watch(links, i, token(i)); }

SCENARIO(multitude_of_roots) {
  slots = calloc(2 * MULTITUDE, sizeof *slots);
  links = new_watch();
  for (int i = 0; i < MULTITUDE; i++) {
    GC_add_roots(slots + 2 * i, slots + 2 * i + 2);
    GC_exclude_static_roots(slots + 2 * i + 1, slots + 2 * i + 2);
  }
  apart(fill_some_slots);
  collect();
  CHECK(tokens_kept(links));
  for (int i = 0; i < MULTITUDE; i++) {
    void **range = slots + 2 * (i * 7919LL % MULTITUDE);
    GC_remove_roots(range, range + 2);
  }
  collect();
  CHECK(most(cleared(links)));
}
