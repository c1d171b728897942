/* Part of <cmm.h>: the pages of the program's own heaps, and where the objects in them are. */
#ifndef ECRU_CMM_PAGES_H
#define ECRU_CMM_PAGES_H

#include <string.h>

#include "../ecru.h"
#include "../gc/parts/new.h"
#include "heap.h"
#include "settings.h"

constexpr int bytesPerPage = ECRU_PAGE_BYTES;
constexpr int bytesPerWord = sizeof(long);
constexpr int wordsPerPage = bytesPerPage / bytesPerWord;

namespace ecru {
namespace cmm {

/* The memory that one `new` took. It is all zero where there is none. */
struct Extent {
  char *start;
  size_t bytes;
  CmmHeap *heap;
};

/*
 * What the core knows as the owner of a run of pages. A map follows it, with the role of each word in two bits, so
 * that objects need no header and a heap may lay them out as it likes.
 */
struct Pages {
  /* An over-aligned object lies inside what its heap allocated. The word before it, its ORIGIN, points to that. */
  enum Role { NO_OBJECT, FIRST_WORD, LATER_WORD, ORIGIN };

  /* Tells it from the owners that a program gives to ecru_allocate_pages itself. */
  Pages *(*signature)(const void *);
  CmmHeap *heap;
  Pages *next;
  Pages **link;
  GCP start;
  size_t words;

  static Pages *around(const void *address) {
    Pages *pages = static_cast<Pages *>(ecru_get_owner(address));
    return pages && GC_base(pages) == pages && pages->signature == around ? pages : nullptr;
  }

  static GCP allocate(size_t count, CmmHeap *heap) {
    const size_t bytes = ecru_array_bytes(count, bytesPerPage), mapBytes = bytes / bytesPerWord / 4;
    Pages *pages = static_cast<Pages *>(or_bad_alloc(GC_malloc_atomic_uncollectable(sizeof(Pages) + mapBytes)));
    const GCP start = static_cast<GCP>(ecru_allocate_pages(bytes, pages));
    if (!start) GC_free(pages);
    or_bad_alloc(start);
    *pages = {around, heap, heap->pages_, &heap->pages_, start, bytes / bytesPerWord};
    memset(pages + 1, 0, mapBytes);
    if (pages->next) pages->next->link = &pages->next;
    heap->pages_ = pages;
    if (heap->opaque_) ecru_set_opaque(start, 1);
    return start;
  }

  static void releaseAll(CmmHeap *heap) {
    while (heap->pages_) heap->pages_->release();
  }

  void release() {
    *link = next;
    if (next) next->link = link;
    GC_free(start);
    GC_free(this);
  }

  unsigned char &entry(size_t word) { return reinterpret_cast<unsigned char *>(this + 1)[word / 4]; }
  int role(size_t word) { return word < words ? entry(word) >> word % 4 * 2 & 3 : NO_OBJECT; }
  size_t wordAt(const void *address) const { return (uintptr_t(address) - uintptr_t(start)) / bytesPerWord; }

  void setRole(size_t word, Role role) {
    const unsigned shift = word % 4 * 2;
    if (word < words) entry(word) = static_cast<unsigned char>((entry(word) & ~(3 << shift)) | role << shift);
  }

  void addObject(const void *object, size_t bytes) {
    size_t word = wordAt(object);
    const size_t end = word + bytes / bytesPerWord;
    if (role(word - 1) == ORIGIN) setRole(word - 1, NO_OBJECT);
    setRole(word, FIRST_WORD);
    while (++word < end) setRole(word, LATER_WORD);
    // A heap may reuse memory without `delete`, which leaves the tail of an earlier object.
    while (role(word) == LATER_WORD) setRole(word++, NO_OBJECT);
  }

  /* `origin` is what the heap allocated, and is at least a word before the object. */
  void addAlignedObject(void *object, size_t bytes, GCP origin) {
    addObject(object, bytes);
    for (size_t word = wordAt(origin); word < wordAt(object); word++) setRole(word, NO_OBJECT);
    setRole(wordAt(object) - 1, ORIGIN);
    static_cast<GCP *>(object)[-1] = origin;
  }

  /* Returns what the heap allocated for it. */
  GCP removeObject(void *object) {
    size_t word = wordAt(object);
    GCP origin = static_cast<GCP>(object);
    if (role(word - 1) == ORIGIN) {
      setRole(word - 1, NO_OBJECT);
      origin = static_cast<GCP *>(object)[-1];
      static_cast<GCP *>(object)[-1] = nullptr;
    }
    do setRole(word++, NO_OBJECT);
    while (role(word) == LATER_WORD);
    return origin;
  }

  Extent objectAround(const void *address) {
    size_t first = wordAt(address), end = first + 1;
    if (role(first) == NO_OBJECT || role(first) == ORIGIN) return Extent();
    while (role(first) == LATER_WORD) first--;
    while (role(end) == LATER_WORD) end++;
    return {reinterpret_cast<char *>(start + first), (end - first) * bytesPerWord, heap};
  }
};

} /* namespace cmm */
} /* namespace ecru */

/* `count` adjacent zeroed pages, which are `heap`'s until freePages or its destruction. It fails as `new` does. */
inline GCP allocatePages(int count, CmmHeap *heap) {
  if (count < 1 || !heap) ecru::cmm::fail("allocatePages needs a heap, and a count of at least 1");
  ecru::cmm::start();
  return ecru::cmm::Pages::allocate(size_t(count), heap);
}

/* Gives back all that one call of allocatePages returned. The objects there are not destroyed. */
inline void freePages(GCP start) {
  if (!start) return;
  ecru::cmm::Pages *pages = ecru::cmm::Pages::around(start);
  if (!pages || pages->start != start) ecru::cmm::fail("freePages needs an address that allocatePages returned");
  pages->release();
}

inline CmmHeap::~CmmHeap() { ecru::cmm::Pages::releaseAll(this); }

inline void CmmHeap::setOpaque(bool opaque) {
  opaque_ = opaque;
  for (ecru::cmm::Pages *pages = pages_; pages; pages = pages->next) ecru_set_opaque(pages->start, opaque);
}

#endif
