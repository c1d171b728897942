/* A long request loop whose scanned objects are full of integers that look like addresses in a small 32-bit memory. */
#include "cases.h"

enum { CLIENTS = 8000, HISTORY = 3, ROUNDS = 8, REQUESTS_PER_ROUND = 250000 };

typedef struct Request {
  struct Request *previous;
  char *body;
  uint32_t serial, offset, length, hash, short_hash, bytes_so_far;
} Request;

static Request *clients[CLIENTS];
static uint32_t serial, bytes_so_far, hash = 1;

static void serve(void) {
  hash = hash * 1664525 + 1013904223;
  Request **client = &clients[(hash >> 8) % CLIENTS];
  Request *request = GC_NEW(Request);
  uint32_t length = hash >> 22 == 0 ? 20000 : 20 + (hash >> 12) % 200;
  bytes_so_far += length;
  *request = (Request){
    *client, GC_MALLOC_ATOMIC(length), ++serial, bytes_so_far % (64 * MIB), length, hash, hash >> 7, bytes_so_far,
  };
  *client = request;
  for (int i = 1; i < HISTORY && request; i++) request = request->previous;
  if (request) request->previous = NULL;
}

SCENARIO(serve_for_long) {
  GC_INIT();
  size_t halfway = 0, heap = 0;
  for (int round = 1; round <= ROUNDS; round++) {
    for (int i = 0; i < REQUESTS_PER_ROUND; i++) serve();
    heap = GC_get_heap_size() + GC_get_unmapped_bytes();
    if (round == ROUNDS / 2) halfway = heap;
  }
  CHECK(serial == ROUNDS * REQUESTS_PER_ROUND);
  fprintf(stderr, "halfway: %zu\nheap: %zu\n", halfway, heap);
}
