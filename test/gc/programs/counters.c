/* When collections happen, how the heap grows, and the counters that say so. */
#include "cases.h"

CASE(collections, "GC_gcollect adds one to the count of collections") {
  GC_INIT();
  GC_INIT();
  CHECK(GC_is_init_called());
  GC_word before = GC_get_gc_no();
  collect_times(3);
  CHECK(GC_get_gc_no() == before + 3);
}

LONG_CASE(disabling, "nothing is collected until every GC_disable has had its GC_enable") {
  GC_INIT();
  CHECK(!GC_is_disabled());
  GC_disable();
  GC_disable();
  GC_enable();
  GC_word before = GC_get_gc_no();
  churn(10 * MIB);
  collect();
  CHECK(GC_is_disabled() && GC_get_gc_no() == before);
  CHECK(GC_get_heap_size() >= 10 * MIB);
  GC_enable();
  collect();
  CHECK(!GC_is_disabled() && GC_get_gc_no() == before + 1);
}

LONG_CASE(automatic, "garbage alone starts collections and does not grow the heap") {
  GC_INIT();
  GC_word before = GC_get_gc_no();
  churn(64 * MIB);
  for (size_t i = 1; i < 400; i++) launder(GC_MALLOC_ATOMIC(i * KIB));
  CHECK(GC_get_gc_no() > before);
  CHECK(GC_get_heap_size() < 16 * MIB);
}

LONG_CASE(byte_counts, "the byte counters follow allocation and collection") {
  GC_INIT();
  collect();
  GC_disable();
  size_t total = GC_get_total_bytes();
  churn(MIB);
  size_t since = GC_get_bytes_since_gc();
  CHECK(since >= MIB - 16 * KIB && since < 2 * MIB);
  CHECK(GC_get_total_bytes() - total == since);
  CHECK(GC_get_free_bytes() <= GC_get_heap_size());
  GC_enable();
  collect();
  CHECK(GC_get_bytes_since_gc() == 0);
  CHECK(GC_get_total_bytes() - total == since);
  CHECK(GC_get_free_bytes() > MIB / 2);
}

CASE(expanding, "GC_expand_hp adds free memory, up to the maximum") {
  GC_INIT();
  GC_set_warn_proc(GC_ignore_warn_proc);
  size_t before = GC_get_heap_size();
  CHECK(GC_expand_hp(10 * MIB));
  CHECK(GC_get_heap_size() >= before + 10 * MIB && GC_get_free_bytes() >= 10 * MIB);
  GC_set_max_heap_size(20 * MIB);
  CHECK(!GC_expand_hp(15 * MIB));
  CHECK(GC_get_heap_size() <= 20 * MIB);
}

SCENARIO(starts_with_32_mib) {
  GC_INIT();
  CHECK(GC_get_heap_size() >= 32 * MIB);
}

/* Prints how many collections a fixed amount of garbage takes beside 8 MiB of live data. */
SCENARIO(count_collections) {
  static void *live[8 * KIB];
  GC_INIT();
  for (size_t i = 0; i < 8 * KIB; i++) live[i] = GC_MALLOC(1000);
  GC_word before = GC_get_gc_no();
  churn(64 * MIB);
  CHECK(all_bytes(live[unknown(0)], 0, 1000));
  fprintf(stderr, "collections: %lu\n", (unsigned long)(GC_get_gc_no() - before));
}

SCENARIO(never_collects) {
  GC_INIT();
  GC_word before = GC_get_gc_no();
  churn(8 * MIB);
  collect();
  CHECK(GC_get_gc_no() == before);
}
