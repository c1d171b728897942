/* When collections come, judged by their number and by the size of the heap. */
#include "cases.h"

#include <gc/gc_disclaim.h>

enum { MOST_FILES = 1024 };

static void *volatile hoard;

static void *list_of(size_t bytes) {
  void **list = NULL;
  for (size_t i = 0; i < bytes / 64; i++) {
    void **cell = GC_MALLOC(56);
    *cell = list;
    list = cell;
  }
  return list;
}

static int open_files, most_open;

static void close_file(void *handle, void *data) { (void)handle, (void)data, open_files--; }

/* Opens files behind small handles, each of which lives until `window` more have been opened. */
static void open_many(int count, int window, size_t garbage) {
  void **handles = GC_MALLOC(window * sizeof *handles);
  for (int i = 0; i < count; i++) {
    GC_REGISTER_FINALIZER(handles[i % window] = GC_MALLOC(8), close_file, NULL, NULL, NULL);
    if (++open_files > most_open) most_open = open_files;
    if (garbage) launder(GC_MALLOC_ATOMIC(garbage));
  }
  GC_reachable_here(handles);
}

/* Its arguments are in the environment. */
SCENARIO(most_open_files) {
  hoard = list_of(atoi(getenv("LIVE_MIB")) * MIB);
  open_many(10000, 1, atoi(getenv("GARBAGE")));
  printf("%d\n", most_open);
}

SCENARIO(handles_that_grow_old) {
  GC_set_allocd_bytes_per_finalizer(100000);
  open_many(5000, 200, 0);
  CHECK(most_open < 500);
}

SCENARIO(heavy_finalizers) {
  GC_set_allocd_bytes_per_finalizer(MIB);
  open_many(500, 1, 0);
  CHECK(most_open < 20);
}

SCENARIO(weightless_finalizers) {
  GC_set_allocd_bytes_per_finalizer(0);
  open_many(2000, 1, 0);
  CHECK(GC_get_gc_no() == 0);
}

SCENARIO(finalizers_with_collection_off) {
  GC_set_disable_automatic_collection(1);
  open_many(2000, 1, 0);
  CHECK(GC_get_gc_no() == 0);
}

static size_t visited;

static void count_visits(GC_EventType event) {
  if (event == GC_EVENT_END) visited += open_files;
}

SCENARIO(live_finalizers) {
  enum { MILLION = 1000000 };
  GC_set_on_collection_event(count_visits);
  open_many(MILLION, MILLION, 0);
  CHECK(open_files == MILLION);
  CHECK(visited < 5 * MILLION);
}

/* Runs `step` for a few nurseries' worth, and then four times as long again. */
static void check_levels_off(void (*step)(void), int count) {
  GC_INIT();
  GC_init_finalized_malloc();
  for (int i = 0; i < count; i++) step();
  size_t early = GC_get_heap_size();
  for (int i = 0; i < 4 * count; i++) step();
  CHECK(GC_get_heap_size() <= early + early / 4 + MIB);
  CHECK(GC_get_heap_size() <= 16 * MIB);
}

static void nothing(void *object, void *data) { (void)object, (void)data; }

static void *list_of_small_cells(void) {
  void **list = NULL;
  for (int i = 0; i < 4096; i++) {
    void **cell = GC_MALLOC(sizeof *cell);
    *cell = list;
    list = cell;
  }
  return list;
}

static void *with_buffer(void **handle) {
  *handle = list_of_small_cells();
  return launder(handle);
}

static void drop_finalizable(void) { GC_REGISTER_FINALIZER_NO_ORDER(GC_MALLOC(8), nothing, NULL, NULL, NULL); }

static void drop_handle(void) { GC_REGISTER_FINALIZER(with_buffer(GC_MALLOC(8)), nothing, NULL, NULL, NULL); }

static void drop_data(void) { GC_REGISTER_FINALIZER(GC_MALLOC(8), nothing, list_of_small_cells(), NULL, NULL); }

static void drop_disclaimed(void) {
  static const struct GC_finalizer_closure closure = {nothing, NULL};
  with_buffer(GC_finalized_malloc(8, &closure));
}

static void drop_links(void) {
  enum { LINKS = 1000 };
  void **table = GC_MALLOC_ATOMIC(LINKS * sizeof *table);
  for (int i = 0; i < LINKS; i++) GC_general_register_disappearing_link(&table[i], table[i] = GC_MALLOC_ATOMIC(8));
}

/* Each table lives long enough to be promoted, and its links lead to an object that never dies. */
static void drop_links_to_live_object(void) {
  enum { LINKS = 1000, TABLES = 20 };
  static void **volatile tables[TABLES];
  static int next;
  if (!hoard) hoard = GC_MALLOC(8);
  void **table = tables[next++ % TABLES] = GC_MALLOC_ATOMIC(LINKS * sizeof *table);
  for (int i = 0; i < LINKS; i++) GC_general_register_disappearing_link(&table[i], table[i] = hoard);
  launder(GC_MALLOC_ATOMIC(16 * KIB));
}

SCENARIO(waiting_objects) {
  GC_set_allocd_bytes_per_finalizer(0);
  check_levels_off(drop_finalizable, 1000000);
}

SCENARIO(waiting_buffers) { check_levels_off(drop_handle, 400); }

SCENARIO(waiting_data) { check_levels_off(drop_data, 400); }

SCENARIO(disclaimed_buffers) { check_levels_off(drop_disclaimed, 400); }

SCENARIO(dead_links) { check_levels_off(drop_links, 300); }

SCENARIO(dropped_links) { check_levels_off(drop_links_to_live_object, 300); }

static void make_cycle(void) {
  void **object = GC_MALLOC(2 * sizeof *object);
  object[0] = object;
  object[1] = list_of(4 * MIB);
  GC_REGISTER_FINALIZER(object, nothing, NULL, NULL, NULL);
}

static GC_word collections_in_churn(size_t bytes) {
  GC_word before = GC_get_gc_no();
  churn(bytes);
  return GC_get_gc_no() - before;
}

SCENARIO(never_finalized) {
  GC_set_warn_proc(GC_ignore_warn_proc);
  apart(make_cycle);
  CHECK(collections_in_churn(24 * MIB) < 30);
}

static void make_peak(void) {
  static void *volatile pieces[32];
  for (int i = 0; i < 32; i++) pieces[i] = list_of(MIB);
  for (int i = 0; i < 32; i++) pieces[i] = NULL;
}

SCENARIO(after_a_peak) {
  apart(make_peak);
  collect();
  CHECK(collections_in_churn(48 * MIB) >= 4);
}

SCENARIO(entire_heap_after_a_peak) {
  apart(make_peak);
  collect();
  CHECK(collections_in_churn(48 * MIB) <= 2);
}

SCENARIO(initial_heap) { CHECK(collections_in_churn(24 * MIB) == 0); }

SCENARIO(expanded_heap) {
  GC_expand_hp(32 * MIB);
  CHECK(collections_in_churn(24 * MIB) == 0);
}

static GC_hidden_pointer old_object;

static void make_old_object(void) {
  hoard = GC_MALLOC_ATOMIC_IGNORE_OFF_PAGE(4 * MIB);
  old_object = GC_HIDE_POINTER(hoard);
  GC_general_register_disappearing_link((void **)&old_object, hoard);
  GC_gcollect();
  hoard = NULL;
}

SCENARIO(death_in_old_age) {
  apart(make_old_object);
  for (int i = 0; i < 4096 && old_object; i++) launder(GC_MALLOC_ATOMIC(64 * KIB));
  CHECK(!old_object);
}
