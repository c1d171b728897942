#include "hold.h"

#include <stdlib.h>

// The core reads the first three fields.
struct Hold {
  Hold *next;
  const char *start, *end;
  Hold **link;
};

extern Hold *__ecru_holds;
extern int __ecru_malloc_is_collected;

// Stands for every hold when malloc is redirected. Its memory is then scanned, and a list would keep it from dying.
static Hold needless;

// A libc without threads may lack these. All zeroes is an unlocked mutex, of at most this size.
__attribute__((weak)) int __pthread_mutex_lock(void *mutex), __pthread_mutex_unlock(void *mutex);
static int mutex[10];

void __ecru_lock_holds(void) {
  if (__pthread_mutex_lock && __pthread_mutex_unlock) __pthread_mutex_lock(mutex);
}

void __ecru_unlock_holds(void) {
  if (__pthread_mutex_lock && __pthread_mutex_unlock) __pthread_mutex_unlock(mutex);
}

// The collector reads the list without the lock. A thread stops only at a loop or a call, so never amid a change.
Hold *__ecru_hold(const void *start, size_t bytes) {
  if (__ecru_malloc_is_collected) return &needless;
  Hold *hold = malloc(sizeof *hold);
  if (!hold) return NULL;
  __ecru_lock_holds();
  *hold = (Hold){__ecru_holds, start, (const char *)start + bytes, &__ecru_holds};
  if (hold->next) hold->next->link = &hold->next;
  __ecru_holds = hold;
  __ecru_unlock_holds();
  return hold;
}

void __ecru_release(Hold *hold) {
  if (!hold || hold == &needless) return;
  __ecru_lock_holds();
  *hold->link = hold->next;
  if (hold->next) hold->next->link = hold->link;
  __ecru_unlock_holds();
  free(hold);
}
