/* Objects with known contents, for cases that hide their only reference and then ask whether they are intact. */
#ifndef HIDING_H
#define HIDING_H

#include <gc.h>
#include <stdbool.h>
#include <stdint.h>
#include <string.h>

#define OPAQUE __attribute__((noinline))

enum { WORDS = 12, BYTES = WORDS * sizeof(uint32_t) };

/* The bits that are left over when a pointer is stored in 64. */
enum { SPARE_BITS = 64 - 8 * sizeof(void *) };

typedef uint32_t *Object;

/* No word of the contents looks like an address, and no two are alike. */
static inline uint32_t word_at(uint32_t seed, uint32_t index) { return 0xa5000000u + seed * 0x10001u + index; }

Object fill(Object object, uint32_t words, uint32_t seed);
bool filled(const uint32_t *object, uint32_t words, uint32_t seed);
Object make(uint32_t seed);
bool intact(const uint32_t *object, uint32_t seed);

/* Returns `value`, in a way that the optimiser cannot see through. */
int32_t unknown(int32_t value);

/* Collects, and overwrites what was freed. */
void collect(void);

extern volatile bool collect_by_call;

/* A point where a collection happens: in a callee, or, under stress, in an allocation of this very function. */
#define COLLECT() (collect_by_call ? collect() : (void)fill(GC_MALLOC_ATOMIC(BYTES), WORDS, 0))

void add_place(const char *name, bool (*survives)(void));

/* Defines a case, which returns whether its objects survived. */
#define PLACE(name) \
  static bool name(void); \
  __attribute__((constructor)) static void add_##name(void) { add_place(#name, name); } \
  OPAQUE static bool name(void)

#endif
