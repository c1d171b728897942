// Holds each open FILE, and so what fmemopen, open_memstream, open_wmemstream, fopencookie or setvbuf put in it.
//
// The linker wraps two of musl's internal functions, through which every stream passes when it is opened and closed.
// Wrapping the public ones would break a program that has its own function of such a name.

#include <stdint.h>
#include <stdlib.h>

#include "hold.h"

// More than a FILE and the state of any kind of stream take. To read a little past a smaller block does no harm.
enum { MOST_WORDS = 48 };

// A prime, since streams lie at equal distances.
enum { BUCKETS = 509 };

typedef struct Stream {
  struct Stream *next;
  void *file;
  Hold *hold;
} Stream;

static Stream *buckets[BUCKETS];

void *__real___ofl_add(void *file);
void __real___unlist_locked_file(void *file);

// A new stream's own buffer follows its state, and is the first thing in its block that it points to.
static size_t state_bytes(const uintptr_t *file) {
  for (int i = 0; i < MOST_WORDS; i++) {
    size_t offset = file[i] - (uintptr_t)file;
    if (offset <= sizeof(uintptr_t[MOST_WORDS])) return offset;
  }
  return sizeof(uintptr_t[MOST_WORDS]);
}

void *__wrap___ofl_add(void *file) {
  // The FILE may already have the only pointer to an object, and another thread can collect at any loop or call. So
  // until there is a hold, the stack has a copy, which is made with neither.
  __attribute__((unused)) volatile uint64_t copy[MOST_WORDS / 2];
#pragma unroll
  for (int i = 0; i < MOST_WORDS / 2; i++) copy[i] = ((const uint64_t *)file)[i];

  Stream *stream = malloc(sizeof *stream);
  Hold *hold = stream ? __ecru_hold(file, state_bytes(file)) : NULL;
  // Left on the stack, it could keep the objects after fclose.
  for (int i = 0; i < MOST_WORDS / 2; i++) copy[i] = 0;
  if (!hold) {
    free(stream);
    free(file);
    return NULL;
  }
  Stream **bucket = &buckets[(uintptr_t)file % BUCKETS];
  __ecru_lock_holds();
  *stream = (Stream){*bucket, file, hold};
  *bucket = stream;
  __ecru_unlock_holds();
  return __real___ofl_add(file);
}

// fclose calls this after the last use of the stream's buffer and cookie.
void __wrap___unlist_locked_file(void *file) {
  __ecru_lock_holds();
  Stream **link = &buckets[(uintptr_t)file % BUCKETS];
  while (*link && (*link)->file != file) link = &(*link)->next;
  Stream *stream = *link;
  if (stream) *link = stream->next;
  __ecru_unlock_holds();
  if (stream) __ecru_release(stream->hold);
  free(stream);
  __real___unlist_locked_file(file);
}
