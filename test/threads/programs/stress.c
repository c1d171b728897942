/*
 * stress THREADS STEPS SEED: each thread takes random steps on lists that it keeps in every kind of place, and that it
 * trades with the others. A list can be checked by itself, so a lost cell is seen whatever the schedule. Prints "ok".
 */
#define GC_THREADS
#include <gc.h>
#include <gc/gc_typed.h>
#include <pthread.h>
#include <stdatomic.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

enum { SLOTS = 256, MOST_THREADS = 8 };

/* `left` is how many cells follow. Numbers are small, so that none looks like an address. */
typedef struct Cell {
  struct Cell *next;
  unsigned short *text;
  unsigned left, tag;
} Cell;

static GC_descr description;
static _Atomic(Cell *) *board;
static Cell **table;
static pthread_mutex_t table_lock = PTHREAD_MUTEX_INITIALIZER;
static pthread_key_t key;
static _Thread_local Cell *in_tls;
static _Thread_local unsigned state;
static atomic_uint finalizable, finalized;
static unsigned steps;

static unsigned below(unsigned limit) {
  state = state * 1664525 + 1013904223;
  return (state >> 8) % limit;
}

static void require(int holds, const char *fact) {
  if (holds) return;
  printf("expected that %s\n", fact);
  exit(1);
}

static Cell *new_cell(void) {
  switch (below(16)) {
    case 0: return GC_MALLOC(sizeof(Cell) + below(300));
    case 1: return below(16) ? GC_MALLOC(64) : GC_MALLOC(2000 + below(9000));
    case 2: case 3: case 4: case 5: case 6: return GC_MALLOC_EXPLICITLY_TYPED(sizeof(Cell), description);
    default: return GC_MALLOC(sizeof(Cell));
  }
}

static Cell *make(unsigned length) {
  unsigned tag = 1 + below(60000);
  Cell *list = NULL;
  for (unsigned left = 0; left < length; left++) {
    Cell *cell = new_cell();
    require(!cell->next && !cell->text && !cell->left && !cell->tag, "a new object is zeroed");
    *cell = (Cell){list, NULL, left, tag};
    if (left % 3 == 0) {
      unsigned short *text = GC_MALLOC_ATOMIC(2 + below(40));
      *text = tag;
      cell->text = text;
    }
    list = cell;
  }
  return list;
}

static void check(const Cell *list, const char *place) {
  if (!list) return;
  unsigned tag = list->tag;
  require(tag && tag <= 60000, place);
  for (unsigned left = list->left + 1; left--; list = list->next) {
    require(list && list->left == left && list->tag == tag && (left % 3 || *list->text == tag), place);
  }
}

static Cell *any_list(void) { return make(1 + below(below(50) ? 12 : 600)); }

/* It calls nothing, so its array lies below the stack pointer, and for a while nothing else has the lists. */
__attribute__((noinline)) static void juggle(Cell **lists, unsigned rounds) {
  Cell *volatile held[4];
  for (int i = 0; i < 4; i++) held[i] = lists[i], lists[i] = NULL;
  for (volatile unsigned round = 0; round < rounds; round++) {}
  for (int i = 0; i < 4; i++) lists[i] = held[i];
}

static void finalize(void *object, void *data) {
  check(object, "an object is whole when it is finalized");
  check(data, "a finalizer's data is kept");
  check(any_list(), "a finalizer can allocate");
  finalized++;
}

static void *reveal(void *link) {
  GC_hidden_pointer hidden = *(GC_hidden_pointer *)link;
  return hidden ? GC_REVEAL_POINTER(hidden) : NULL;
}

static void use_weak_link(void) {
  GC_hidden_pointer *link = GC_MALLOC_ATOMIC(sizeof *link);
  Cell *list = any_list();
  *link = GC_HIDE_POINTER(list);
  GC_general_register_disappearing_link((void **)link, list);
  any_list();
  check(GC_call_with_alloc_lock(reveal, link), "a link is cleared or its object is whole");
  GC_unregister_disappearing_link((void **)link);
}

static void use_table(void) {
  pthread_mutex_lock(&table_lock);
  table[below(SLOTS)] = any_list();
  check(table[below(SLOTS)], "a list in the table survives");
  if (!below(8)) {
    /* An old object is filled by one long copy. */
    static Cell **spare;
    Cell **copy = spare ? spare : GC_MALLOC(SLOTS * sizeof *copy);
    volatile size_t bytes = SLOTS * sizeof *copy;
    memcpy(copy, table, bytes);
    memset(table, 0, bytes);
    spare = table;
    table = copy;
  }
  pthread_mutex_unlock(&table_lock);
}

static void *nap(void *result) {
  usleep(200);
  return result;
}

static void step(Cell **lists) {
  unsigned index = below(4);
  switch (below(16)) {
    case 0: check(in_tls, "a list in thread-local storage survives"), in_tls = any_list(); break;
    case 1: check(pthread_getspecific(key), "a thread's value survives"), pthread_setspecific(key, any_list()); break;
    case 2: case 3: case 4: lists[index] = atomic_exchange(&board[below(SLOTS)], lists[index]); break;
    case 5: use_table(); break;
    case 6: juggle(lists, below(3000)); break;
    case 7: for (int count = below(20); count--;) GC_FREE(new_cell()); break;
    case 8: finalizable++, GC_REGISTER_FINALIZER(any_list(), finalize, make(2), NULL, NULL); break;
    case 9: use_weak_link(); break;
    case 10: if (!below(8)) check(GC_do_blocking(nap, any_list()), "a sleeping thread's list survives"); break;
    case 11: if (!below(40)) GC_gcollect(); break;
    default: lists[index] = any_list();
  }
  check(lists[index], "a thread's own list survives");
}

static void *work(void *argument) {
  Cell *given = argument, *lists[4] = {0};
  check(given, "a thread's argument survives");
  state = given->tag;
  Cell *in_local = make(5);
  for (unsigned done = 0; done < steps; done++) step(lists);
  check(in_local, "a list in a local survives");
  if (below(2)) pthread_exit(make(30));
  return make(30);
}

int main(int argc, char **argv) {
  GC_INIT();
  int count = atoi(argv[1]);
  require(argc == 4 && count <= MOST_THREADS, "the arguments are right");
  steps = atoi(argv[2]) / 2;
  state = atoi(argv[3]);
  GC_word bitmap[1] = {3};
  description = GC_make_descriptor(bitmap, 2);
  board = GC_MALLOC(SLOTS * sizeof *board);
  table = GC_MALLOC(SLOTS * sizeof *table);
  pthread_key_create(&key, NULL);
  /* The second round runs on workers, and in areas, that have been used before. */
  for (int round = 0; round < 2; round++) {
    pthread_t threads[MOST_THREADS];
    Cell *lists[4] = {0};
    for (int i = 1; i < count; i++) require(!pthread_create(&threads[i], NULL, work, make(9)), "a thread starts");
    for (unsigned done = 0; done < steps; done++) step(lists);
    for (int i = 1; i < count; i++) {
      void *result;
      GC_gcollect();
      pthread_join(threads[i], &result);
      require(((Cell *)result)->left == 29, "a thread's result survives");
      check(result, "a thread's result survives");
    }
  }
  for (int slot = 0; slot < SLOTS; slot++) check(board[slot], "a list on the board survives");
  GC_gcollect();
  GC_invoke_finalizers();
  require(finalized <= finalizable && finalized + 50 >= finalizable, "all but a few finalizers run, once");
  puts("ok");
}
