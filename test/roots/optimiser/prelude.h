/* What the generated functions share. With NEVER_FREE they run on calloc, where sanitisers can check them. */
#include <stdarg.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#ifdef NEVER_FREE
#define GC_MALLOC(bytes) calloc(1, bytes)
#define GC_MALLOC_ATOMIC(bytes) calloc(1, bytes)
#define GC_REALLOC(object, bytes) realloc(object, bytes)
#define GC_gcollect() ((void)0)
#else
#include <gc.h>
#endif

#define OPAQUE __attribute__((noinline))

typedef struct {
  uint32_t key, value, rank;
} Record;

typedef struct {
  uint16_t cells[20];
} Row;

typedef struct Event {
  void *about;
  struct Event *next;
} Event;

typedef struct {
  int count;
  void *address;
} Span;

typedef union {
  uint64_t bits;
  double number;
} Box;

/* The bits that are left over when a pointer is stored in 64. */
enum { SPARE_BITS = 64 - 8 * sizeof(void *) };

enum { SLOTS = 8 };

/* Only garbage goes here, so that it never keeps an object under test. */
static void *volatile sink;

static void *volatile parked;
static volatile int zero;

/* These return `value`, in a way that the optimiser cannot see through. */
OPAQUE static int unknown(int value) { return value + zero; }
OPAQUE static int64_t unknown64(int64_t value) { return value + zero; }

/* No byte is zero or poison, so a freed object differs from a live one everywhere. */
OPAQUE static void fill(void *object, size_t bytes, uint32_t seed) {
  for (size_t i = 0; i < bytes; i++) ((uint8_t *)object)[i] = 1 + (seed + 37 * i) % 127;
}

OPAQUE static void *make(size_t bytes, uint32_t seed) {
  void *object = GC_MALLOC_ATOMIC(bytes);
  fill(object, bytes, seed);
  return object;
}

OPAQUE static void churn(void) { sink = GC_MALLOC_ATOMIC(4); }

/* Under stress an allocation is only a part of a collection for two of the collectors. This is always a whole one. */
OPAQUE static void collect(void) { GC_gcollect(); }

OPAQUE static uint32_t peek(const void *address) { return *(const uint8_t *)address; }

OPAQUE static uint32_t peek_untagged(uintptr_t tagged) { return *(const uint8_t *)(tagged & ~(uintptr_t)1); }

OPAQUE static uint32_t digest(const void *start, size_t bytes) {
  uint32_t sum = 0;
  for (size_t i = 0; i < bytes; i++) sum = sum * 31 + ((const uint8_t *)start)[i];
  return sum;
}

/* Reads through each address in a table, and clears the table. */
OPAQUE static uint32_t drain(void **table, int count) {
  uint32_t sum = 0;
  for (int i = 0; i < count; i++) {
    if (table[i]) sum = sum * 31 + peek(table[i]);
    table[i] = NULL;
  }
  return sum;
}

/* A list that was freed while it was being built may have become a cycle. */
OPAQUE static uint32_t replay(const Event *event) {
  uint32_t sum = 0;
  for (int i = 0; event && i < 100; i++, event = event->next)
    sum = sum * 31 + (event->about ? peek(event->about) : 0);
  return sum;
}

/* The optimiser must take it that the memory is read and written here. */
OPAQUE static void escape(void *memory) {
  parked = memory;
  parked = NULL;
}

OPAQUE static void wipe(void *memory, size_t bytes) {
  for (size_t i = 0; i < bytes; i++) ((volatile uint8_t *)memory)[i] = 0;
}

/* Ways for an address to go through a call. */

OPAQUE static void *advance(void *address, ptrdiff_t bytes) { return (char *)address + bytes; }
OPAQUE static Span span_of(void *address) { return (Span){zero, address}; }
OPAQUE static void *address_of(Span span) { return (char *)span.address + span.count; }
OPAQUE static uint64_t same_bits(uint64_t bits) { return bits + zero; }
OPAQUE static double same_number(double number) { return zero ? 0 : number; }
OPAQUE static void put(void **slot, void *address) { *slot = address; }

static void *(*volatile advance_indirectly)(void *, ptrdiff_t) = advance;
static void (*volatile put_indirectly)(void **, void *) = put;

/* Returns the last of `count` addresses. Under stress it collects while they are only in the list of arguments. */
OPAQUE static void *last_of(int count, ...) {
  va_list list;
  void *address = NULL;
  churn();
  va_start(list, count);
  while (count-- > 0) address = va_arg(list, void *);
  va_end(list);
  return address;
}

/* Functions are given the same cells again and again, so a word that one left on the stack could keep another's object. */
OPAQUE static void wipe_stack(void) {
  char stack[2048];
  memset(stack, 0, sizeof stack);
  escape(stack);
}

/* Prints the checksum of each function, from the one that the argument numbers. */
static int run_all(uint32_t (*const *functions)(void), int count, const char *first) {
  for (int i = first ? atoi(first) : 0; i < count; i++) {
    wipe_stack();
    printf("%08x\n", (unsigned)functions[i]());
    fflush(stdout);
  }
  return 0;
}
