/* Watching and steering collections: callbacks, stopping, marks and statistics. */
#include "watch.h"

#include <gc/gc_mark.h>

static char events[64];

static void log_event(GC_EventType event) {
  if (event <= GC_EVENT_END && strlen(events) < sizeof events - 1) events[strlen(events)] = "SmMrRE"[event];
}

CASE(collection_events, "a collection reports its start, marking, reclaiming and end in order") {
  GC_INIT();
  GC_set_on_collection_event(log_event);
  CHECK(GC_get_on_collection_event() == log_event);
  collect_times(2);
  CHECK(strcmp(events, "SmMrRESmMrRE") == 0);
  GC_set_on_collection_event(NULL);
  collect();
  CHECK(strlen(events) == 12);
}

static GC_word starts;
static void count_start(void) { starts++; }

LONG_CASE(start_callback, "the start callback runs once for every collection") {
  GC_INIT();
  GC_set_start_callback(count_start);
  CHECK(GC_get_start_callback() == count_start);
  GC_word before = GC_get_gc_no();
  churn(24 * MIB);
  collect();
  CHECK(starts > 1 && starts == GC_get_gc_no() - before);
}

static GC_word reported_size;
static void note_size(GC_word size) { reported_size = size; }

CASE(resize_callback, "the resize callback gets the new size of the heap") {
  GC_INIT();
  GC_set_on_heap_resize(note_size);
  CHECK(GC_get_on_heap_resize() == note_size);
  launder(GC_MALLOC_ATOMIC(20 * MIB));
  CHECK(reported_size >= 20 * MIB && reported_size == GC_get_heap_size() + GC_get_unmapped_bytes());
}

static Watch dead, live;
static void *volatile held[CROWD];

static void make_live_and_dead(void) {
  dead = new_watch();
  live = new_watch();
  GC_INIT();
  GC_disable();
  EACH(i) {
    watch(dead, i, token(i));
    held[i] = watch(live, i, token(i));
  }
  GC_enable();
}

static int patience;
static int stop_when_impatient(void) { return patience-- <= 0; }
static int never_stop(void) { return 0; }

CASE(trying, "GC_try_to_collect gives up when told to stop, and completes otherwise") {
  apart(make_live_and_dead);
  GC_word before = GC_get_gc_no();
  CHECK(GC_try_to_collect(stop_when_impatient) == 0);
  CHECK(GC_get_gc_no() == before && cleared(dead) == 0);
  CHECK(GC_try_to_collect(never_stop) == 1);
  CHECK(GC_get_gc_no() == before + 1 && most(cleared(dead)) && tokens_kept(live));
}

LONG_CASE(giving_up_midway, "a collection that is given up at any point loses nothing") {
  apart(make_live_and_dead);
  for (int steps = 0; steps < 40; steps++) {
    patience = steps;
    GC_try_to_collect(stop_when_impatient);
    churn(32 * KIB);
  }
  CHECK(tokens_kept(live));
}

CASE(default_stop, "the default stop function applies to GC_gcollect") {
  apart(make_live_and_dead);
  GC_stop_func original = GC_get_stop_func();
  CHECK(original && original() == 0);
  GC_set_stop_func(stop_when_impatient);
  CHECK(GC_get_stop_func() == stop_when_impatient);
  collect();
  CHECK(cleared(dead) == 0);
  GC_set_stop_func(original);
  GC_gcollect_and_unmap();
  CHECK(most(cleared(dead)) && tokens_kept(live));
}

LONG_CASE(incremental, "a program that asks for incremental collection keeps its live objects and frees the rest") {
  GC_set_manual_vdb_allowed(1);
  GC_INIT();
  GC_enable_incremental();
  apart(make_live_and_dead);
  void **table = GC_MALLOC(CROWD * sizeof *table);
  EACH(i) {
    GC_PTR_STORE_AND_DIRTY(&table[i], token(i));
    if (i % 20 == 0) GC_start_incremental_collection();
    GC_collect_a_little();
    churn(64 * KIB);
  }
  while (GC_collect_a_little()) continue;
  collect();
  int intact = 0;
  EACH(i) intact += is_token(table[i], i);
  CHECK(intact == CROWD && tokens_kept(live) && most(cleared(dead)));
}

LONG_CASE(manual_only, "with automatic collection disabled, only GC_gcollect collects") {
  GC_INIT();
  GC_set_disable_automatic_collection(1);
  GC_word before = GC_get_gc_no();
  churn(12 * MIB);
  CHECK(GC_get_gc_no() == before);
  collect();
  CHECK(GC_get_gc_no() == before + 1);
}

static int live_seen, dead_seen;
static void *dead_addresses;

static void visit(void *object, size_t bytes, void *data) {
  EACH(i) {
    live_seen += object == live[i] && bytes >= TOKEN_BYTES && data == &live_seen;
    dead_seen += object == ((void **)dead_addresses)[i];
  }
}

static void *enumerate(void *data) {
  GC_enumerate_reachable_objects_inner(visit, data);
  return NULL;
}

static void collect_remembering_the_dead(void) {
  apart(make_live_and_dead);
  dead_addresses = memcpy(new_watch(), dead, CROWD * sizeof *dead);
  collect();
}

CASE(enumeration, "enumeration visits each reachable object once, and not the dead") {
  collect_remembering_the_dead();
  GC_call_with_alloc_lock(enumerate, &live_seen);
  CHECK(live_seen == CROWD);
  CHECK(few(dead_seen));
}

static void *check_marks(void *data) {
  int live_marked = 0, dead_marked = 0;
  EACH(i) {
    void *address = ((void **)dead_addresses)[i];
    live_marked += GC_is_marked(live[i]);
    dead_marked += GC_base(address) && GC_is_marked(address);
  }
  CHECK(live_marked == CROWD && few(dead_marked));
  GC_clear_mark_bit(live[0]);
  CHECK(!GC_is_marked(live[0]) && GC_is_marked(live[1]));
  GC_set_mark_bit(live[0]);
  CHECK(GC_is_marked(live[0]));
  return data;
}

CASE(mark_bits, "after a collection the marks can be read, cleared and set") {
  collect_remembering_the_dead();
  GC_call_with_alloc_lock(check_marks, NULL);
}

CASE(plausible_bounds, "every object lies between the least and the greatest plausible address") {
  bool within = true;
  for (size_t size = 16; size <= 16 * MIB; size *= 4) {
    uintptr_t object = (uintptr_t)GC_MALLOC_ATOMIC(size);
    within &= object >= (uintptr_t)GC_least_plausible_heap_addr;
    within &= object + size <= (uintptr_t)GC_greatest_plausible_heap_addr;
  }
  CHECK(within);
}

CASE(statistics, "the ways to read statistics agree with one another") {
  apart(make_live_and_dead);
  collect();
  churn(8 * KIB);
  struct GC_prof_stats_s stats;
  CHECK(GC_get_prof_stats(&stats, sizeof stats) == sizeof stats);
  CHECK(stats.heapsize_full == GC_get_heap_size() + GC_get_unmapped_bytes());
  CHECK(stats.free_bytes_full == GC_get_free_bytes() + GC_get_unmapped_bytes());
  CHECK(stats.gc_no == GC_get_gc_no() && stats.markers_m1 == 0);
  CHECK(stats.bytes_allocd_since_gc == GC_get_bytes_since_gc());
  CHECK(stats.bytes_allocd_since_gc + stats.allocd_bytes_before_gc == GC_get_total_bytes());
  CHECK(stats.obtained_from_os_bytes == GC_get_obtained_from_os_bytes());
  CHECK(stats.obtained_from_os_bytes >= stats.heapsize_full);
  CHECK(GC_get_memory_use() >= CROWD * TOKEN_BYTES && GC_get_memory_use() <= GC_get_heap_size());

  GC_word heap, free_bytes, since, total;
  GC_get_heap_usage_safe(&heap, &free_bytes, NULL, &since, &total);
  CHECK(heap == GC_get_heap_size() && free_bytes == GC_get_free_bytes());
  CHECK(since == GC_get_bytes_since_gc() && total == GC_get_total_bytes());

  memset(&stats, 0xee, sizeof stats);
  CHECK(GC_get_prof_stats(&stats, sizeof(GC_word)) == sizeof(GC_word));
  CHECK(all_bytes(&stats.free_bytes_full, 0xee, sizeof(GC_word)));
}

CASE(explicit_counts, "explicitly freed and uncollectable bytes are counted") {
  GC_INIT();
  launder(GC_MALLOC_UNCOLLECTABLE(96)); /* Native libgc does not count the first of a size. */
  GC_word before = GC_get_non_gc_bytes();
  void *object = GC_MALLOC_UNCOLLECTABLE(96);
  size_t size = GC_size(object);
  CHECK(GC_get_non_gc_bytes() == before + size);
  collect();
  GC_FREE(object);
  CHECK(GC_get_non_gc_bytes() == before);
  CHECK(GC_get_expl_freed_bytes_since_gc() == size);
  collect();
  CHECK(GC_get_expl_freed_bytes_since_gc() == 0);
}

CASE(size_map, "the size map gives the size that a request is rounded to") {
  size_t size = GC_size(GC_MALLOC(100));
  CHECK(GC_get_size_map_at(100) == size);
  CHECK(GC_get_size_map_at(100 * MIB) == (size_t)-1);
}
