/* Part of <gc.h>: counters, and reports on the heap. Byte counts wrap around at the width of a word. */

/* How many collections have finished. */
GC_API GC_word GC_get_gc_no(void);
GC_API GC_word GC_gc_no;

/* The heap's size, free space included. */
GC_API size_t GC_get_heap_size(void);

/* The bytes in wholly free blocks. Holes between live objects are not counted. */
GC_API size_t GC_get_free_bytes(void);

/* The bytes in blocks that hold objects. */
GC_API size_t GC_get_memory_use(void);

/* All the memory that the collector has taken, its own tables included. */
GC_API size_t GC_get_obtained_from_os_bytes(void);

/* The bytes handed back to the host, which wasm has no way to do. */
GC_API size_t GC_get_unmapped_bytes(void);

/* The bytes allocated since the last collection, and since the start. */
GC_API size_t GC_get_bytes_since_gc(void);
GC_API size_t GC_get_total_bytes(void);

/* The bytes passed to GC_free since the last collection. */
GC_API size_t GC_get_expl_freed_bytes_since_gc(void);

/* Five of the counters above in one call. Pass NULL for those that you do not want. */
GC_API void GC_get_heap_usage_safe(GC_word *heap_size, GC_word *free_bytes, GC_word *unmapped_bytes,
                                   GC_word *bytes_since_gc, GC_word *total_bytes);

struct GC_prof_stats_s {
  GC_word heapsize_full;
  GC_word free_bytes_full;
  GC_word unmapped_bytes;
  GC_word bytes_allocd_since_gc;
  GC_word allocd_bytes_before_gc; /* up to the last collection */
  GC_word non_gc_bytes;
  GC_word gc_no;
  GC_word markers_m1;                /* marking threads besides the program's own */
  GC_word bytes_reclaimed_since_gc;  /* by the last collection */
  GC_word reclaimed_bytes_before_gc; /* by all the earlier ones */
  GC_word expl_freed_bytes_since_gc;
  GC_word obtained_from_os_bytes;
};

/* Fills in the first `bytes` of `*stats`, and returns how many of them hold counters. Any others get all bits set. */
GC_API size_t GC_get_prof_stats(struct GC_prof_stats_s *stats, size_t bytes);

/* The size that a small request for `bytes` is rounded up to, or (size_t)-1 if `bytes` is not a small size. */
GC_API size_t GC_get_size_map_at(int bytes);

/* The first starts a clock on whole collections, and the second reads it in milliseconds. */
GC_API void GC_start_performance_measurement(void);
GC_API unsigned long GC_get_full_gc_total_time(void);

/* Write to the log: the collector's state (under a title, if `name` is not NULL), its blocks, and its finalizers. */
GC_API void GC_dump(void);
GC_API void GC_dump_named(const char *name);
GC_API void GC_dump_regions(void);
GC_API void GC_dump_finalization(void);
