/* Part of <cmm.h>: the sizing declaration, its flags, and the environment variables that override it. */
#ifndef ECRU_CMM_SETTINGS_H
#define ECRU_CMM_SETTINGS_H

#include <limits.h>
#include <stdio.h>
#include <stdlib.h>

#include "../ecru.h"
#include "../gc/gc.h"

class CmmHeap;
class DefaultHeap;
class UncollectedHeap;

constexpr int CMM_STATS = 1;     /* Log each collection. */
constexpr int CMM_ROOTLOG = 2;   /* Log the roots that point into objects. */
constexpr int CMM_HEAPROOTS = 4; /* Make all of malloc's memory a root. */
constexpr int CMM_HEAPLOG = 8;   /* Log the words of malloc's memory that do. */
constexpr int CMM_TSTOBJ = 16;   /* Verify each collection. */
constexpr int CMM_DEBUGLOG = 32; /* Log the collector's internal events. */

namespace ecru {
namespace cmm {

[[noreturn]] inline void fail(const char *message) {
  fprintf(stderr, "ecru: %s\n", message);
  exit(EXIT_FAILURE);
}

enum Setting { MINHEAP, MAXHEAP, INCHEAP, GENERATIONAL, INCPERCENT, FLAGS, SETTINGS };

/* It starts as zeroes, before any constructor runs. */
struct Settings {
  size_t values[SETTINGS];
  bool isDeclared;
  bool isStarted;
  bool hasOneGeneration;
  int flagsInForce;
};

inline Settings &settings() {
  static Settings shared;
  return shared;
}

inline void applyFlags(int flags) {
  unsigned verbosity = ecru_get_verbosity();
  if (flags & CMM_STATS) verbosity |= ECRU_LOG_MINOR | ECRU_LOG_MAJOR | ECRU_LOG_TIME;
  if (flags & CMM_ROOTLOG) verbosity |= ECRU_LOG_ROOTS;
  if (flags & CMM_HEAPLOG) verbosity |= ECRU_LOG_MALLOC_ROOTS;
  if (flags & CMM_DEBUGLOG) verbosity |= ECRU_LOG_DEBUG | ECRU_LOG_WEAK;
  ecru_set_verbosity(verbosity);
  if (flags & CMM_HEAPROOTS) ecru_configure(ECRU_MALLOC_IS_ROOT, 1);
  if (flags & CMM_TSTOBJ) ecru_verify_collections();
  settings().flagsInForce = flags;
}

inline void applyGenerational(size_t percent) {
  if (!percent || settings().hasOneGeneration) ecru_configure(ECRU_GENERATIONS, percent ? 2 : 1);
  settings().hasOneGeneration = !percent;
  ecru_configure(ECRU_MAJOR_PERCENT, percent);
}

inline void apply(Setting setting, size_t value) {
  if (setting == MINHEAP && value > GC_get_heap_size()) GC_expand_hp(value - GC_get_heap_size());
  if (setting == MAXHEAP) GC_set_max_heap_size(value);
  if (setting == INCHEAP && value) GC_set_min_bytes_allocd(value);
  if (setting == GENERATIONAL) applyGenerational(value);
  // The heap settles at about 1 + 2 / divisor times the live data: a third full at 1, and half full at 2.
  if (setting == INCPERCENT) GC_set_free_space_divisor(value > 40 ? 2 : 1);
  if (setting == FLAGS) applyFlags(int(value));
}

/* What is neither declared nor in the environment stays as ecru has it. */
inline void applySettings() {
  static const char *const names[] = {"CMM_MINHEAP",      "CMM_MAXHEAP",    "CMM_INCHEAP",
                                      "CMM_GENERATIONAL", "CMM_INCPERCENT", "CMM_FLAGS"};
  static const size_t limits[] = {SIZE_MAX, SIZE_MAX, SIZE_MAX, 50, 50, 63};
  bool isOverridden = false;
  for (const char *name : names) isOverridden |= getenv(name) != nullptr;
  GC_init();
  // The maximum goes first, since it bounds the initial size.
  static const Setting order[] = {MAXHEAP, MINHEAP, INCHEAP, GENERATIONAL, INCPERCENT, FLAGS};
  for (const Setting setting : order) {
    const char *text = getenv(names[setting]);
    if (!text && !settings().isDeclared) continue;
    char *end = nullptr;
    const unsigned long long value = text ? strtoull(text, &end, 10) : settings().values[setting];
    if (value > limits[setting] || (text && (end == text || *end))) {
      fprintf(stderr, "ecru: %s%s must be a number from 0 to %zu\n", text ? "" : "the Cmm declaration's value for ",
              names[setting], limits[setting]);
      exit(EXIT_FAILURE);
    }
    if (isOverridden) fprintf(stderr, "ecru: %s=%llu\n", names[setting], value);
    apply(setting, size_t(value));
  }
}

/* Settings wait for the first use of a heap, so that a declaration which a later one outranks has no effect. */
inline void start() {
  if (settings().isStarted) return;
  settings().isStarted = true;
  applySettings();
}

/* A template's static members may be defined in a header. These are constants, and so ready for any constructor. */
template <class = void> struct Heaps {
  static DefaultHeap *const theDefaultHeap;
  static UncollectedHeap *const theUncollectedHeap;

  /* Where `new` allocates when it is given no heap; and inside `traverse`, the heap that is asking. */
  static CmmHeap *heap;
};

} /* namespace cmm */
} /* namespace ecru */

/* Of several declarations, the one with the largest `maxHeap` decides the sizes, and the flags of all are combined. */
class Cmm : public ecru::cmm::Heaps<> {
public:
  Cmm(size_t minHeap, size_t maxHeap, size_t incHeap, int generational, int incPercent, int flags) {
    using namespace ecru::cmm;
    Settings &shared = settings();
    if (!shared.isDeclared || maxHeap > shared.values[MAXHEAP]) {
      shared.values[MINHEAP] = minHeap;
      shared.values[MAXHEAP] = maxHeap;
      shared.values[INCHEAP] = incHeap;
      shared.values[GENERATIONAL] = size_t(generational);
      shared.values[INCPERCENT] = size_t(incPercent);
    }
    shared.values[FLAGS] |= size_t(flags);
    shared.isDeclared = true;
    if (shared.isStarted) applySettings();
  }
};

#endif
