#include <gc_cpp.h>
#include <stdint.h>

#include "verdicts.h"

#ifdef GC_NAMESPACE
using namespace boehmgc;
#endif

struct Cell : gc {
  Cell *next;
  int value;
  Cell(Cell *next = 0, int value = 7) : next(next), value(value) {}
};

static void check_lifetimes() {
  Cell *list = 0;
  for (int i = 1; i <= MANY; i++) list = new Cell(list, i);
  Watch plain, arrays, global, kept, held_by_kept, held_by_pointer_free;
  Cell **pointer_free = new (PointerFreeGC) Cell *[MANY];
  for (int i = 0; i < MANY; i++) {
    plain.add(new Cell);
    arrays.add(new Cell[3]);
    global.add(new (UseGC) int[5]);
    GC_reachable_here(kept.add(new (NoGC) Cell(held_by_kept.add(new Cell))));
    pointer_free[i] = held_by_pointer_free.add(new (GC) Cell);
  }
  collect();
  int sum = 0;
  for (Cell *cell = list; cell; cell = cell->next) sum += cell->value;
  verdict("a reachable list is whole", sum == MANY * (MANY + 1) / 2);
  verdict("objects derived from gc are collected", most(plain.dead()));
  verdict("arrays of them are collected", most(arrays.dead()));
  verdict("UseGC makes any type collected", most(global.dead()));
  verdict("NoGC objects are kept and scanned", kept.dead() == 0 && held_by_kept.dead() == 0);
  verdict("PointerFreeGC objects are not scanned", most(held_by_pointer_free.dead()));
  GC_reachable_here(pointer_free);
}

static void check_placement() {
  void *room[8];
  Cell *cell = new (room) Cell(0, 3);
  verdict("construction in place uses the place", (void *)cell == room && cell->value == 3);
}

static int destroyed, damaged, out_of_order;

struct Resource : gc_cleanup {
  Resource *child, *self;
  Cell *payload;
  bool alive;
  Resource(Resource *child = 0) : child(child), self(this), payload(new Cell), alive(true) {}
  ~Resource() {
    destroyed++;
    damaged += !alive || payload->value != 7;
    out_of_order += child && !child->alive;
    *(volatile bool *)&alive = false;
  }
};

struct Padding {
  long words[5];
  virtual ~Padding() {}
};
struct Left : virtual gc_cleanup {};
struct Right : virtual gc_cleanup {};
struct Diamond : Left, Right {
  ~Diamond() { destroyed++; }
};
struct Second : Padding, Resource {};
struct Holder : gc {
  long before[3];
  Resource member;
};

static void on_cleanup(void *object, void *data) {
  destroyed++;
  damaged += *(int *)object != 42 || data != &destroyed;
}

static void make_one() { new Resource; }
static void make_chain() { new Resource(new Resource); }
static void make_diamond() { new Diamond; }
static void make_second() { new Second; }
static void make_holder() { new Holder; }
static void make_with_function() { *(volatile int *)new (UseGC, on_cleanup, &destroyed) int = 42; }
static void make_and_delete() { delete static_cast<Resource *>(new Second); }
static void make_and_delete_array() { delete[] new Resource[3]; }
static void make_on_stack() { Resource local; }

// Stragglers of an earlier round may be counted in a later one, so there is slack above as well.
NOINLINE static void check_destructors(const char *fact, void (*volatile make)(), int each) {
  destroyed = 0;
  for (int i = 0; i < MANY; i++) make();
  collect();
  verdict(fact, destroyed >= each * MANY * 9 / 10 && destroyed <= each * MANY * 11 / 10);
}

int main() {
  GC_INIT();
  check_lifetimes();
  check_placement();
  check_destructors("delete destroys once", make_and_delete, 1);
  check_destructors("delete[] destroys each element once", make_and_delete_array, 3);
  check_destructors("an object on the stack is destroyed once", make_on_stack, 1);
  check_destructors("a dead object that points to itself is destroyed", make_one, 1);
  check_destructors("a chain is destroyed", make_chain, 2);
  check_destructors("a diamond is destroyed once", make_diamond, 1);
  check_destructors("a second base class is destroyed", make_second, 1);
  check_destructors("a member is destroyed", make_holder, 1);
  check_destructors("a cleanup function runs", make_with_function, 1);
  verdict("destructors see intact objects, parents first", !damaged && !out_of_order);
}
