/*
 * Part of this folder's gc.h: the record in front of each object.
 *
 *   | previous | next | disguise | owner | destructor | bytes | the program's object ...
 *
 * gc_stop has to find every object, so each is on one of its owner's two rings. The ring of static objects has plain
 * links, which keep them alive. The other has disguised links, and a finalizer takes each dead object off it.
 */
#ifndef ECRU_MKIRCHNER_RECORDS_H
#define ECRU_MKIRCHNER_RECORDS_H

#include "../gc/gc.h"

#ifdef __cplusplus
extern "C" {
#endif

/* What a ring's links are XORed with. */
#define ECRU_VISIBLE 0UL
#define ECRU_HIDDEN (~0UL)

typedef struct ecru_record {
  GC_word previous, next, disguise;
  struct AllocationMap *owner; /* NULL once the object is released */
  void (*destructor)(void *);
  size_t bytes;
} ecru_record;

/* It is uncollectable, so the GarbageCollector that points to it may be anywhere. */
struct AllocationMap {
  ecru_record statics, others;
  size_t released_bytes;
};

ECRU_INLINE ecru_record *ecru_follow(const ecru_record *from, GC_word link) {
  return (ecru_record *)(link ^ from->disguise);
}

ECRU_INLINE void ecru_join(ecru_record *first, ecru_record *second) {
  first->next = (GC_word)second ^ first->disguise;
  second->previous = (GC_word)first ^ second->disguise;
}

ECRU_INLINE void ecru_link(ecru_record *record, ecru_record *ring) {
  record->disguise = ring->disguise;
  ecru_join(ecru_follow(ring, ring->previous), record);
  ecru_join(record, ring);
}

ECRU_INLINE void ecru_unlink(ecru_record *record) {
  ecru_join(ecru_follow(record, record->previous), ecru_follow(record, record->next));
  record->previous = record->next = 0;
}

ECRU_INLINE struct AllocationMap *ecru_new_owner(void) {
  struct AllocationMap *owner = (struct AllocationMap *)GC_malloc_uncollectable(sizeof *owner);
  if (!owner) GC_abort_on_oom();
  owner->statics.disguise = ECRU_VISIBLE;
  owner->others.disguise = ECRU_HIDDEN;
  ecru_join(&owner->statics, &owner->statics);
  ecru_join(&owner->others, &owner->others);
  return owner;
}

/* The oldest of an owner's records, static ones last, or NULL if it has none. */
ECRU_INLINE ecru_record *ecru_any_record(struct AllocationMap *owner) {
  ecru_record *record = ecru_follow(&owner->others, owner->others.next);
  if (record == &owner->others) record = ecru_follow(&owner->statics, owner->statics.next);
  return record == &owner->statics ? NULL : record;
}

/* The record of `object`, or NULL if that is not a live object of this owner. */
ECRU_INLINE ecru_record *ecru_record_of(struct AllocationMap *owner, void *object) {
  ecru_record *record = (ecru_record *)GC_base(object);
  return record && (void *)(record + 1) == object && record->owner == owner ? record : NULL;
}

/* Ends an object's life, unless that has happened. This is also the finalizer. */
ECRU_INLINE void ecru_release(void *start, void *unused) {
  ecru_record *record = (ecru_record *)start;
  (void)unused;
  if (!record->owner) return;
  record->owner->released_bytes += record->bytes;
  record->owner = NULL;
  ecru_unlink(record);
  if (record->destructor) record->destructor(record + 1);
}

/* Returns whether there was one. */
ECRU_INLINE int ecru_cancel_finalizer(ecru_record *record) {
  GC_finalization_proc finalizer = NULL;
  GC_register_finalizer_no_order(record, NULL, NULL, &finalizer, NULL);
  return finalizer != NULL;
}

ECRU_INLINE ecru_record *ecru_new_record(struct AllocationMap *owner, size_t bytes, void (*destructor)(void *)) {
  size_t total = sizeof(ecru_record) + bytes;
  ecru_record *record = total < bytes ? NULL : (ecru_record *)GC_malloc(total);
  GC_finalization_proc registered = NULL;
  if (!record) return NULL;
  /* Registering can fail for want of memory, and only a second call tells. The ring must never hold a dead object. */
  GC_register_finalizer_no_order(record, ecru_release, NULL, NULL, NULL);
  GC_register_finalizer_no_order(record, ecru_release, NULL, &registered, NULL);
  if (!registered) {
    ecru_cancel_finalizer(record);
    return NULL;
  }
  record->owner = owner;
  record->destructor = destructor;
  record->bytes = bytes;
  ecru_link(record, &owner->others);
  return record;
}

#ifdef __cplusplus
}
#endif

#endif
