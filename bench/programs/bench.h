/* What the benchmark programs share: the scale argument, random numbers and the report of the peak heap. */
#ifndef BENCH_H
#define BENCH_H

#include <gc.h>
#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* The factor by which the first argument multiplies the live data. */
static inline uint32_t read_scale(int argc, char **argv) {
  int scale = argc > 1 ? atoi(argv[1]) : 1;
  return scale > 1 ? (uint32_t)scale : 1;
}

/* A larger heap is collected less often, so the work grows too, though more slowly than the live data. */
static inline uint32_t work(uint32_t scale, uint32_t steps) { return steps * ((scale + 3) / 4); }

/* Xorshift: the same sequence on every machine. */
static inline uint32_t next_random(void) {
  static uint32_t state = 2463534242u;
  state ^= state << 13;
  state ^= state >> 17;
  state ^= state << 5;
  return state;
}

static size_t peak_heap;

/* Native Boehm leaves the pages that it has unmapped out of its heap size; a peak includes them. */
static inline void sample_heap(void) {
  size_t bytes = GC_get_heap_size();
#ifndef __wasm__
  bytes += GC_get_unmapped_bytes();
#endif
  if (bytes > peak_heap) peak_heap = bytes;
}

static inline void report_heap(void) {
  sample_heap();
  fprintf(stderr, "peak heap: %zu\n", peak_heap);
}

#endif
