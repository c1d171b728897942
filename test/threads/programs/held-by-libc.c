/* Threads read collected text through streams and trees while the others collect. */
#define _GNU_SOURCE
#define GC_THREADS
#include <gc.h>
#include <pthread.h>
#include <search.h>
#include <stdio.h>
#include <string.h>

enum { THREADS = 3, BYTES = 200 };

static _Atomic int faults;

static char *text_of(int letter) { return memset(GC_MALLOC_ATOMIC(BYTES), letter, BYTES); }
static int compare(const void *one, const void *other) { return memcmp(one, other, BYTES); }

static void *work(void *unused) {
  for (int round = 0; round < 300; round++) {
    void *tree = NULL;
    char **node = tsearch(text_of('t'), &tree, compare);
    FILE *file = fmemopen(text_of('f'), BYTES, "r");
    for (int i = 0; i < 20; i++) text_of('x');
    faults += getc(file) != 'f' || **node != 't';
    fclose(file);
    tdestroy(tree, NULL);
  }
  return unused;
}

int main(void) {
  pthread_t threads[THREADS];
  for (int i = 0; i < THREADS; i++) pthread_create(&threads[i], NULL, work, NULL);
  for (int i = 0; i < THREADS; i++) pthread_join(threads[i], NULL);
  printf("%d\n", faults);
}
