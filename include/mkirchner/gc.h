/*
 * The interface of mkirchner/gc, over ecru's collector. Put this folder on the include path, ahead of ecru's own, and
 * leave that library's gc.c and log.c out of the build:
 *
 *   ecru cc -I node_modules/ecru/include/mkirchner app.c -o app.wasm
 *
 * A destructor runs exactly once: when its object is freed, when it is collected, or at gc_stop. It differs from the
 * original in these ways:
 *
 *   - Static data is a root, and a pointer into an object keeps it alive. Pointers must be aligned to be seen.
 *   - The stack is found without `bottom`, and the sizes and factors of gc_start_ext tune a table that is not here.
 *   - All GarbageCollectors share one heap. Each owns its objects, but a collection finds the garbage of all of them,
 *     and none starts by itself while any of them is paused.
 */
#ifndef ECRU_MKIRCHNER_GC_H
#define ECRU_MKIRCHNER_GC_H

#include <errno.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <string.h>

#include "records.h"

#ifdef __cplusplus
extern "C" {
#endif

typedef struct GarbageCollector {
  struct AllocationMap *allocs;
  bool paused;
  void *bos;
  size_t min_size;
} GarbageCollector;

/* Weak, so that every source file may define them and the linker keeps one of each. */
extern GarbageCollector gc;
extern unsigned ecru_paused_collectors;
__attribute__((__weak__)) GarbageCollector gc;
__attribute__((__weak__)) unsigned ecru_paused_collectors;

/* Call one of these before anything else, and again after gc_stop if you go on. */
ECRU_INLINE void gc_start(GarbageCollector *collector, void *bottom) {
  GC_init();
  collector->allocs = ecru_new_owner();
  collector->paused = false;
  collector->bos = bottom;
}

ECRU_INLINE void gc_start_ext(GarbageCollector *collector, void *bottom, size_t initial_size, size_t min_size,
                              double downsize_load_factor, double upsize_load_factor, double sweep_factor) {
  (void)initial_size, (void)downsize_load_factor, (void)upsize_load_factor, (void)sweep_factor;
  gc_start(collector, bottom);
  collector->min_size = min_size;
}

/* Between these two, only gc_run collects. They do not nest. */
ECRU_INLINE void gc_pause(GarbageCollector *collector) {
  if (!collector->paused && ecru_paused_collectors++ == 0) GC_set_disable_automatic_collection(1);
  collector->paused = true;
}

ECRU_INLINE void gc_resume(GarbageCollector *collector) {
  if (collector->paused && --ecru_paused_collectors == 0) GC_set_disable_automatic_collection(0);
  collector->paused = false;
}

/* Collects, and returns the bytes that had been requested for the objects that it found dead. */
ECRU_INLINE size_t gc_run(GarbageCollector *collector) {
  size_t before = collector->allocs->released_bytes;
  GC_gcollect();
  GC_invoke_finalizers();
  return collector->allocs->released_bytes - before;
}

/* Destroys every object, reachable and static ones too, and returns their bytes. */
ECRU_INLINE size_t gc_stop(GarbageCollector *collector) {
  struct AllocationMap *owner = collector->allocs;
  size_t bytes = owner->released_bytes;
  ecru_record *record;
  while ((record = ecru_any_record(owner)) != NULL) {
    ecru_cancel_finalizer(record);
    ecru_release(record, NULL);
  }
  bytes = owner->released_bytes - bytes;
  gc_resume(collector);
  collector->allocs = NULL;
  GC_free(owner);
  return bytes;
}

/* Each allocator returns zeroed memory, or NULL with errno set. `destructor` may be NULL. */
ECRU_INLINE void *gc_malloc_ext(GarbageCollector *collector, size_t size, void (*destructor)(void *)) {
  ecru_record *record = ecru_new_record(collector->allocs, size, destructor);
  if (record) return record + 1;
  errno = ENOMEM;
  return NULL;
}

ECRU_INLINE void *gc_malloc(GarbageCollector *collector, size_t size) { return gc_malloc_ext(collector, size, NULL); }

ECRU_INLINE void *gc_calloc_ext(GarbageCollector *collector, size_t count, size_t size, void (*destructor)(void *)) {
  return gc_malloc_ext(collector, ecru_array_bytes(count, size), destructor);
}

ECRU_INLINE void *gc_calloc(GarbageCollector *collector, size_t count, size_t size) {
  return gc_calloc_ext(collector, count, size, NULL);
}

ECRU_INLINE char *gc_strdup(GarbageCollector *collector, const char *string) {
  char *copy = (char *)gc_malloc(collector, strlen(string) + 1);
  return copy ? strcpy(copy, string) : NULL;
}

/* A static object is a root until gc_free or gc_stop. Returns `object`. */
ECRU_INLINE void *gc_make_static(GarbageCollector *collector, void *object) {
  ecru_record *record = ecru_record_of(collector->allocs, object);
  if (record) {
    ecru_unlink(record);
    ecru_link(record, &record->owner->statics);
  }
  return object;
}

ECRU_INLINE void *gc_malloc_static(GarbageCollector *collector, size_t size, void (*destructor)(void *)) {
  return gc_make_static(collector, gc_malloc_ext(collector, size, destructor));
}

/* Runs the destructor and frees the object. Anything that is not one of this collector's objects is ignored. */
ECRU_INLINE void gc_free(GarbageCollector *collector, void *object) {
  ecru_record *record = ecru_record_of(collector->allocs, object);
  /* If the finalizer is gone, it is queued to run, and the memory must last until it has. */
  bool is_unqueued = record && ecru_cancel_finalizer(record);
  if (record) ecru_release(record, NULL);
  if (is_unqueued) GC_free(record);
}

/* The destructor and being static carry over. On failure the object is untouched; errno is EINVAL for a foreign one. */
ECRU_INLINE void *gc_realloc(GarbageCollector *collector, void *object, size_t size) {
  ecru_record *record = ecru_record_of(collector->allocs, object);
  void *copy;
  if (!object) return gc_malloc(collector, size);
  if (!record) {
    errno = EINVAL;
    return NULL;
  }
  if (size >= record->bytes && size < GC_size(record) - sizeof *record) {
    record->bytes = size;
    return object;
  }
  copy = gc_malloc_ext(collector, size, record->destructor);
  if (!copy) return NULL;
  memcpy(copy, object, size < record->bytes ? size : record->bytes);
  if (record->disguise == ECRU_VISIBLE) gc_make_static(collector, copy);
  record->destructor = NULL;
  gc_free(collector, object);
  return copy;
}

#ifdef __cplusplus
}
#endif

#endif
