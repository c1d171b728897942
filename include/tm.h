/*
 * The interface of the Tredmill collector. Its objects are those of <gc.h>: zeroed, scanned conservatively, and never
 * moved. It works on every collector, and `--collector=incremental` gives it the short pauses of the original.
 */
#ifndef ECRU_TM_H
#define ECRU_TM_H

#include <stdarg.h>
#include <stdio.h>
#include <string.h>

#include "ecru.h"
#include "gc/gc.h"

#ifdef __cplusplus
extern "C" {
#endif

/* A variable that every file which includes this header defines, and of which the linker keeps one. */
#define ECRU_TM_SHARED(declaration) \
  extern declaration;               \
  ECRU_ATTRIBUTE(__weak__) declaration

/* Starting. */

/* When not 0, tm_init makes it the heap's maximum. */
ECRU_TM_SHARED(size_t tm_os_alloc_max);

/* Optional. The arguments are left alone, and may be NULL. */
ECRU_INLINE void tm_init(int *argcp, char ***argvp, char ***envpp) {
  (void)argcp;
  (void)argvp;
  (void)envpp;
  GC_init();
  if (tm_os_alloc_max) GC_set_max_heap_size(tm_os_alloc_max);
}

/* Allocation. Each function returns NULL when the size is 0 or the heap is full. */

ECRU_INLINE void *tm_alloc(size_t size) { return size ? GC_malloc(size) : NULL; }

/* Gives an object back at once. It must be NULL or the start of an object. */
ECRU_INLINE void tm_free(void *object) { GC_free(object); }

/* A size of 0 frees the object. Otherwise it stays valid for as long as it is reachable, even if it is copied. */
ECRU_INLINE void *tm_realloc(void *object, size_t size) {
  size_t room;
  void *copy;
  if (!object) return tm_alloc(size);
  if (!size) return tm_free(object), (void *)NULL;
  room = GC_size(object);
  if (size < room && size >= room / 2) {
    /* What is cut off must keep nothing alive, and must be zero if the object grows again. */
    memset((char *)object + size, 0, room - size);
    return object;
  }
  copy = tm_alloc(size);
  return copy ? memcpy(copy, object, size < room ? size : room) : NULL;
}

/* Describes objects of one size. */
typedef struct tm_adesc {
  size_t size;
  void *opaque;                                      /* The program's own. */
  void (*scan)(struct tm_adesc *desc, void *object); /* Never called: the whole object is scanned. */
  void *hidden;
} tm_adesc;

/* Apart from the descriptors, so that a search reads none whose storage has ended. */
struct ecru_tm_size {
  size_t size;
  tm_adesc *desc;
  struct ecru_tm_size *next;
};

ECRU_TM_SHARED(struct ecru_tm_size *ecru_tm_sizes);

/* Returns the latest descriptor registered for `desc->size`. With none, or `force_new`, it registers `desc` first. */
ECRU_INLINE tm_adesc *tm_adesc_for_size(tm_adesc *desc, int force_new) {
  struct ecru_tm_size *entry = ecru_tm_sizes;
  while (entry && entry->size != desc->size) entry = entry->next;
  if (entry && !force_new) return entry->desc;
  if (!entry) {
    entry = (struct ecru_tm_size *)GC_malloc(sizeof *entry);
    if (!entry) return NULL;
    entry->size = desc->size;
    entry->next = ecru_tm_sizes;
    ecru_tm_sizes = entry;
  }
  desc->hidden = entry;
  return entry->desc = desc;
}

ECRU_INLINE void *tm_alloc_desc(tm_adesc *desc) { return desc ? tm_alloc(desc->size) : NULL; }

/* Collection. */

/* Frees all that is unreachable before it returns. */
ECRU_INLINE void tm_gc_full(void) { GC_gcollect(); }

/* Makes the memory from `begin` up to `end` a root, and returns 0. */
ECRU_INLINE int tm_root_add(const char *name, const void *begin, const void *end) {
  (void)name;
  GC_add_roots((void *)(uintptr_t)begin, (void *)(uintptr_t)end);
  return 0;
}

/* Forgets the added roots that lie wholly in a range. */
ECRU_INLINE void tm_root_remove(const char *name, const void *begin, const void *end) {
  (void)name;
  GC_remove_roots((void *)(uintptr_t)begin, (void *)(uintptr_t)end);
}

/* The link pass puts a barrier on every store that needs one. */
#define tm_write_barrier(address) ((void)(address))
#define tm_write_barrier_pure(object) ((void)(object))
#define tm_write_root(address) ((void)(address))

/* These have no effect: the pause target decides how much a step does. */
ECRU_TM_SHARED(long tm_node_parcel_some_size);
ECRU_TM_SHARED(long tm_node_unmark_some_size);
ECRU_TM_SHARED(long tm_root_scan_some_size);
ECRU_TM_SHARED(long tm_node_scan_some_size);
ECRU_TM_SHARED(long tm_node_sweep_some_size);
ECRU_TM_SHARED(long tm_block_sweep_some_size);
ECRU_TM_SHARED(int tm_block_min_free);
ECRU_TM_SHARED(int tm_root_scan_full);

/* Messages and statistics. */

/* Where they go; standard error while it is NULL. */
ECRU_TM_SHARED(FILE *tm_msg_file);

/* When not NULL, it is printed before each message. */
ECRU_TM_SHARED(const char *tm_msg_prefix);

ECRU_TM_SHARED(char ecru_tm_is_muted[256]);
ECRU_TM_SHARED(char ecru_tm_last_code);

#undef ECRU_TM_SHARED

ECRU_INLINE FILE *ecru_tm_output(void) { return tm_msg_file ? tm_msg_file : stderr; }

/* A message's code is the first character of its format. All codes are enabled at first. */
ECRU_INLINE void tm_msg_enable(const char *codes, int enable) {
  for (; *codes; codes++) ecru_tm_is_muted[(unsigned char)*codes] = !enable;
}

/* Prints a message as printf does, if its code is enabled. */
ECRU_INLINE void tm_msg(const char *format, ...) {
  va_list arguments;
  ecru_tm_last_code = *format;
  if (ecru_tm_is_muted[(unsigned char)*format]) return;
  if (tm_msg_prefix) fputs(tm_msg_prefix, ecru_tm_output());
  va_start(arguments, format);
  vfprintf(ecru_tm_output(), format, arguments);
  va_end(arguments);
}

/* Continues the last message. */
ECRU_INLINE void tm_msg1(const char *format, ...) {
  va_list arguments;
  if (ecru_tm_is_muted[(unsigned char)ecru_tm_last_code]) return;
  va_start(arguments, format);
  vfprintf(ecru_tm_output(), format, arguments);
  va_end(arguments);
}

ECRU_INLINE void tm_print_stats(void) {
  struct ecru_statistics heap;
  ecru_get_statistics(&heap);
  fprintf(ecru_tm_output(), "tm: %s: %lu collections, %lu bytes used, %lu free, %lu managed\n", heap.algorithm,
          heap.collections, heap.bytes_used, heap.bytes_free, heap.bytes_managed);
}

ECRU_INLINE void tm_print_block_stats(void) {
  fprintf(ecru_tm_output(), "tm: %lu blocks of %d bytes in use, %lu free\n", GC_get_memory_use() / ECRU_PAGE_BYTES,
          ECRU_PAGE_BYTES, GC_get_free_bytes() / ECRU_PAGE_BYTES);
}

/* The time spent collecting, and that of each phase that has run. */
ECRU_INLINE void tm_print_time_stats(void) {
  static const char *const names[] = {"allocate", "unmark", "roots", "scan", "sweep"};
  struct ecru_statistics heap;
  struct ecru_phase_times times;
  int phase;
  ecru_get_statistics(&heap);
  fprintf(ecru_tm_output(), "tm: collecting: %.3f ms, longest pause %.3f ms\n",
          (double)(heap.total_user_time + heap.total_system_time) / 1e6, (double)heap.longest_pause / 1e6);
  for (phase = ECRU_PHASE_UNMARK; phase <= ECRU_PHASE_SWEEP; phase++) {
    ecru_get_phase_times((enum ecru_phase)phase, &times);
    if (!times.count) continue;
    fprintf(ecru_tm_output(), "tm: %s: %.3f ms in %lu pieces, longest %.3f ms\n", names[phase],
            (double)times.total / 1e6, (unsigned long)times.count, (double)times.longest / 1e6);
  }
}

#ifdef __cplusplus
}
#endif

#endif
