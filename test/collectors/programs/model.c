/* Random allocation, mutation, pinning, weak links and collections, against plain reachability: `model SEED STEPS`.
 * The model lives in malloc's memory, which is not scanned, and names objects by number. */
#include <ecru.h>
#include <gc.h>
#include <gc/gc_mark.h>
#include <gc/gc_typed.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define OPAQUE __attribute__((noinline))
#define EXPECT(claim) ((claim) ? (void)0 : (printf("step %u: expected %s\n", step, #claim), exit(1)))

enum { EXACT_ROOTS = 24, AMBIGUOUS_ROOTS = 8, ROOTS = EXACT_ROOTS + AMBIGUOUS_ROOTS, FIELDS = 4 };

/* Below this many reachable objects, references are rarely overwritten. */
enum { WANTED = 2000 };

enum Sort { CONSERVATIVE, TYPED, TRACED, ARRAY, POINTER_FREE, SORTS };

/* An object is a run of these. A reference may point at any of them. */
typedef struct Cell {
  uint32_t number, position, length;
  struct Cell *field;
} Cell;

typedef struct {
  enum Sort sort;
  uint32_t length, fields[FIELDS], seen;
  uintptr_t pinned_at, last_at;
  void *link;
  int has_link;
} Model;

static Model *model;
static uint32_t root_numbers[ROOTS], count, step, epoch, reachable, moves, traced_kind;
static Cell **exact_roots, *ambiguous_roots[AMBIGUOUS_ROOTS];
static GC_descr cell_description;
static uint64_t *state;

static uint32_t below(uint32_t limit) {
  *state = *state * 6364136223846793005u + 1442695040888963407u;
  return (uint32_t)(*state >> 33) % limit;
}

static void trace(void *object) {
  Cell *cells = object;
  for (uint32_t i = 0; i < cells->length; i++) ecru_trace(&cells[i].field);
}

static Cell **root(uint32_t index) { return index < EXACT_ROOTS ? &exact_roots[index] : &ambiguous_roots[index - EXACT_ROOTS]; }
static Cell *first(Cell *cell) { return cell - cell->position; }

/* The fields in use are spread over the object, so that they lie on different cards. */
static uint32_t fields_in(Cell *object) {
  return model[object->number].sort == POINTER_FREE ? 0 : object->length < FIELDS ? object->length : FIELDS;
}
static Cell **field(Cell *object, uint32_t index) { return &object[index * (object->length / fields_in(object))].field; }

static Cell *create(void) {
  enum Sort sort = below(SORTS);
  uint32_t length = sort == TYPED ? 1 : 1 + below(below(20) ? 6 : 400);
  size_t bytes = length * sizeof(Cell);
  Cell *cells = sort == CONSERVATIVE ? GC_MALLOC(bytes)
                : sort == TYPED      ? GC_malloc_explicitly_typed(bytes, cell_description)
                : sort == TRACED     ? GC_generic_malloc(bytes, traced_kind)
                : sort == ARRAY      ? GC_calloc_explicitly_typed(length, sizeof(Cell), cell_description)
                                     : GC_MALLOC_ATOMIC(bytes);
  EXPECT(cells);
  model[++count] = (Model){sort, length, .last_at = (uintptr_t)cells};
  for (uint32_t i = 0; i < length; i++) cells[i] = (Cell){count, i, length, NULL};
  return cells + below(length);
}

/* Some reachable object, or NULL. */
static Cell *pick(void) {
  Cell *cell = *root(below(ROOTS));
  for (uint32_t hops = below(30); cell && hops && fields_in(cell); hops--) {
    Cell *next = *field(first(cell), below(fields_in(cell)));
    if (next) cell = next;
  }
  return cell;
}

OPAQUE static void store(Cell **slot, Cell *value) {
  volatile size_t bytes = sizeof value;
  uint32_t way = below(3);
  if (way == 0) *slot = value;
  if (way == 1) memcpy(slot, &value, bytes);
  for (size_t i = 0; way == 2 && i < bytes; i++) ((volatile char *)slot)[i] = ((char *)&value)[i];
}

OPAQUE static void mutate(void) {
  uint32_t choice = below(100);
  Cell *value = choice < 60 ? create() : choice < 97 ? pick() : NULL, *holder = pick();
  uint32_t number = value ? value->number : 0;
  if (holder && fields_in(holder) && below(30)) {
    uint32_t index = below(fields_in(holder));
    // A new object takes over what it displaces, so that the graph grows deep.
    if (choice < 45 && fields_in(value)) {
      store(field(first(value), 0), *field(first(holder), index));
      model[number].fields[0] = model[holder->number].fields[index];
    } else if (model[holder->number].fields[index] && reachable < WANTED && below(100)) {
      return;
    }
    store(field(first(holder), index), value);
    model[holder->number].fields[index] = number;
  } else {
    uint32_t index = below(ROOTS);
    if (root_numbers[index] && fields_in(*root(index)) && below(100)) return;
    store(root(index), value);
    root_numbers[index] = number;
  }
}

OPAQUE static void pin_or_link(void) {
  Cell *cell = pick();
  if (!cell) return;
  Model *known = &model[cell->number];
  if (below(2)) {
    known->pinned_at = known->pinned_at ? 0 : (uintptr_t)first(cell);
    (known->pinned_at ? ecru_pin : ecru_unpin)(cell);
  } else if (!known->has_link) {
    known->has_link = 1;
    known->link = first(cell);
    GC_general_register_disappearing_link(&known->link, known->link);
  }
}

static void compare(Cell *cell, uint32_t number) {
  EXPECT(cell ? cell->number == number && number : !number);
  Model *known = &model[number];
  if (!cell || known->seen == epoch) return;
  known->seen = epoch;
  reachable++;
  Cell *object = first(cell);
  for (uint32_t i = 0; i < known->length; i++) {
    EXPECT(object[i].number == number && object[i].position == i && object[i].length == known->length);
  }
  EXPECT(ecru_is_valid_pointer(object) && (!known->has_link || known->link == object));
  EXPECT(!known->pinned_at || known->pinned_at == (uintptr_t)object);
  if (known->last_at != (uintptr_t)object) {
    EXPECT(known->sort != CONSERVATIVE && known->sort != POINTER_FREE);
    known->last_at = (uintptr_t)object;
    moves++;
  }
  for (uint32_t i = 0; i < fields_in(object); i++) compare(*field(object, i), known->fields[i]);
}

OPAQUE static void compare_all(void) {
  epoch++;
  reachable = 0;
  for (uint32_t i = 0; i < ROOTS; i++) compare(*root(i), root_numbers[i]);
}

static void count_object(void *object, size_t bytes, void *total) { ++*(uint32_t *)total; }

OPAQUE static void wipe_stack(void) {
  volatile uintptr_t words[256];
  for (int i = 0; i < 256; i++) words[i] = 0;
}

/* On a wiped stack, all that is kept must be reachable. */
OPAQUE static void collect_and_count(void) {
  GC_gcollect();
  compare_all();
  uint32_t kept = 0;
  GC_enumerate_reachable_objects_inner(count_object, &kept);
  EXPECT(kept == reachable + 1);
  for (uint32_t number = 1; number <= count; number++) EXPECT(model[number].seen == epoch || !model[number].link);
}

int main(int argc, char **argv) {
  uint32_t steps = atoi(argv[2]), most = 0;
  *(state = malloc(sizeof *state)) = strtoull(argv[1], NULL, 10);
  model = calloc(steps + 1, sizeof *model);
  traced_kind = ecru_new_traced_kind(trace);
  cell_description = GC_make_descriptor((GC_word[]){1 << GC_WORD_OFFSET(Cell, field)}, GC_WORD_LEN(Cell));
  exact_roots = GC_calloc_explicitly_typed(EXACT_ROOTS, sizeof(Cell *), GC_make_descriptor((GC_word[]){1}, 1));
  for (step = 0; step < steps; step++) {
    if (below(40)) mutate();
    else pin_or_link();
    if (!below(100)) GC_collect_a_little();
    if (!below(300)) compare_all();
    if (!below(8000)) wipe_stack(), collect_and_count();
    if (reachable > most) most = reachable;
  }
  wipe_stack(), collect_and_count();
  printf("agreed on up to %u objects, after %u moves\n", most, moves);
}
