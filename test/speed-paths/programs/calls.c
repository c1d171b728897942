/* Calls through pointers, which the link pass turns into direct calls and into jumps. */
#include "../../gc/programs/cases.h"

/* No function of libc has this type, and the arguments differ in type so that none can be swapped unnoticed. */
typedef int64_t (*Operation)(int, double, int64_t, int);

OPAQUE static int64_t add(int a, double b, int64_t c, int d) { return a + (int)b + c + d; }
OPAQUE static int64_t subtract(int a, double b, int64_t c, int d) { return a - (int)b - c - 2 * d; }
OPAQUE static float misfit(float a) { return a + 1; }
OPAQUE static int64_t mix(int a, double b, int64_t c, int d) { return (c ^ a) / 2 + (int)b * d; }

/* The misfit's pointer lies between the others, where a switch has a gap. */
static void *volatile functions[] = {add, subtract, misfit, mix};

OPAQUE int64_t dispatch(const Operation *operations, int count) {
  int64_t total = 1;
  for (int i = 0; i < count; i++) total = 3 + operations[i](i, i * 1.5, total, count);
  return total;
}

CASE(same_results, "calls through pointers in a loop give what direct calls give") {
  enum { COUNT = 1000 };
  static Operation operations[COUNT];
  int64_t total = 1;
  for (int i = 0; i < COUNT; i++) {
    int choice = i * i % 7 % 3;
    double b = i * 1.5;
    operations[i] = functions[choice == 2 ? 3 : choice];
    if (choice == 0) total = 3 + add(i, b, total, COUNT);
    if (choice == 1) total = 3 + subtract(i, b, total, COUNT);
    if (choice == 2) total = 3 + mix(i, b, total, COUNT);
  }
  CHECK(dispatch(operations, unknown(COUNT)) == total);
}

static void dispatch_after_a_good_call(void *function) {
  Operation operations[] = {functions[0], function};
  unknown(dispatch(operations, unknown(2)));
}

SCENARIO(null_pointer) { dispatch_after_a_good_call(NULL); }
SCENARIO(wrong_type) { dispatch_after_a_good_call(functions[2]); }
SCENARIO(wild_pointer) { dispatch_after_a_good_call((void *)0x7fffff00); }

static void *(*volatile allocators[])(size_t) = {GC_malloc, GC_malloc_atomic, GC_malloc_ignore_off_page};

CASE(allocating_calls, "objects survive calls through pointers to the collector's own functions") {
  void *kept = token(1);
  int intact = 0;
  for (int i = 0; i < (int)unknown(300); i++) {
    void *recent = token(i);
    memset(allocators[i % 3](TOKEN_BYTES), 0, TOKEN_BYTES);
    intact += is_token(recent, i) && is_token(kept, 1);
  }
  CHECK(intact == 300);
}

/* A continuation holds the only reference to its cell, and allocates before it reads it. */
typedef long (*Continuation)(long *cell, long remaining);

static long count_one(long *cell, long remaining);
static long count_two(long *cell, long remaining);
static long finish(long *cell, long remaining);
static volatile Continuation continuations[] = {count_one, count_two, finish};

static long count_one(long *cell, long remaining) {
  long *next = GC_NEW(long);
  *next = *cell + 1;
  return continuations[remaining == 1 ? 2 : 1](next, remaining - 1);
}

static long count_two(long *cell, long remaining) {
  long *next = GC_NEW(long);
  *next = *cell + 2;
  if (remaining == 1) return continuations[2](next, 0);
  return continuations[0](next, remaining - 1);
}

static long finish(long *cell, long remaining) {
  launder(GC_NEW(long));
  return *cell + remaining;
}

LONG_CASE(long_chain, "ten million continuations call one another in constant stack") {
  CHECK(continuations[0](GC_NEW(long), 10000000) == 15000000);
}

CASE(short_chain, "a continuation's argument stays alive after its caller's frame is gone") {
  CHECK(continuations[0](GC_NEW(long), 2000) == 3000);
}

static long lend_local(long *cell, long remaining);
static long add_afterwards(long *cell, long remaining);
static volatile Continuation lender = lend_local, adder = add_afterwards;

static long lend_local(long *cell, long remaining) {
  long local[8];
  memset(launder(local), 0, sizeof local);
  local[0] = *cell + 1;
  return remaining ? lender(local, remaining - 1) : local[0];
}

static long add_afterwards(long *cell, long remaining) {
  return remaining ? adder(cell, remaining - 1) ^ remaining : *cell;
}

CASE(not_jumps, "a call whose caller still has a frame to keep or work to do returns to that caller") {
  long zero = 0;
  CHECK(lender(&zero, 100) == 101);
  CHECK(adder(&zero, 100) == 100);
}
