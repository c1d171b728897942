/* Cases that print verdicts, which must be the same on native libgc and on ecru.
 *
 * A conservative collector may keep any one dead object, so verdicts are about a crowd of them: all of the live ones
 * must stay, and most of the dead ones must go. */
#ifndef CASES_H
#define CASES_H

#include <gc.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define OPAQUE __attribute__((noinline))

enum { CROWD = 100, KIB = 1 << 10, MIB = 1 << 20 };

void add_case(const char *name, void (*run)(void));

/* Defines a case. The test runner reads `fact` from the source. The collector has not been started. */
#define CASE(name, fact) \
  static void name(void); \
  __attribute__((constructor)) static void add_##name(void) { add_case(#name, name); } \
  OPAQUE static void name(void)

/* A case that allocates so much that stress must collect only now and then. */
#define LONG_CASE CASE

/* A case that its test runs by itself, to set the environment or to read what the collector prints. */
#define SCENARIO(name) CASE(name, "")

void verdict(bool holds, const char *claim);
#define CHECK(claim) verdict(claim, #claim)

#define EACH(i) for (int i = 0; i < CROWD; i++)

static inline bool most(int count) { return count >= CROWD * 9 / 10 && count <= CROWD; }
static inline bool few(int count) { return count <= CROWD / 10; }

/* Calls `step` in a frame of its own, and wipes the stack that it used. */
void apart(void (*step)(void));

/* Collects, after wiping dead stack. */
void collect(void);
void collect_times(int count);

/* Allocates and drops about `bytes` of small objects, which overwrites whatever was freed. */
void churn(size_t bytes);

/* Small objects whose contents depend on `seed`. */
enum { TOKEN_BYTES = 40 };
void *token(int seed);
bool is_token(const void *object, int seed);

bool all_bytes(const void *start, int value, size_t length);

/* Counts warnings in place of printing them. */
extern int warning_count;
void count_warning(char *format, GC_word argument);

/* Hides a value from the optimiser. */
size_t unknown(size_t value);
void *launder(void *pointer);

#endif
