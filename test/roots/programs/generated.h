/* What generated programs are made of. With NEVER_FREE they run on calloc, and so cannot lose an object. */
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>

#ifdef NEVER_FREE
#define ALLOCATE(bytes) calloc(1, bytes)
#define ALLOCATE_ATOMIC(bytes) calloc(1, bytes)
#else
#include <gc.h>
#define ALLOCATE(bytes) GC_MALLOC(bytes)
#define ALLOCATE_ATOMIC(bytes) GC_MALLOC_ATOMIC(bytes)
#endif

#define OPAQUE __attribute__((noinline))

typedef struct Node {
  struct Node *left, *right;
  uint8_t *bytes;
  uint32_t value;
} Node;

typedef struct {
  Node *first, *second;
} Pair;

typedef uintptr_t Lanes __attribute__((vector_size(16)));

typedef union {
  uint64_t bits;
  double number;
} Box;

enum { SPARE_BITS = 64 - 8 * sizeof(void *), LANE_COUNT = sizeof(Lanes) / sizeof(uintptr_t) };

static uint32_t checksum;

/* Calls stop when this runs out, which bounds the running time of any program. */
static int32_t fuel;

static Node *shared;

static inline uint32_t length_of(uint32_t value) { return 1 + value % 40; }

static inline Node *leaf(uint32_t value) {
  Node *node = ALLOCATE(sizeof *node);
  node->left = node->right = node;
  node->value = value;
  node->bytes = ALLOCATE_ATOMIC(length_of(value));
  node->bytes[length_of(value) - 1] = (uint8_t)(value >> 8);
  return node;
}

OPAQUE static Node *join(Node *left, Node *right, uint32_t value) {
  Node *node = leaf(value);
  node->left = left;
  node->right = right;
  return node;
}

OPAQUE static uint32_t digest(const Node *node, int depth) {
  uint32_t sum = node->value * 33 + node->bytes[length_of(node->value) - 1];
  return depth ? (sum * 31 + digest(node->left, depth - 1)) * 31 + digest(node->right, depth - 1) : sum;
}

static inline void observe(const Node *node) { checksum = checksum * 16777619u ^ digest(node, 3); }

/* Each way to hold a node has a type, a function that wraps the node and one that gets it back. */

OPAQUE static uint64_t wrap_low(Node *node) { return (SPARE_BITS ? 0xfff1ull << 48 : 0) | (uintptr_t)node; }
static inline Node *unwrap_low(uint64_t bits) { return (Node *)(uintptr_t)bits; }

static inline uint64_t wrap_high(Node *node) { return (uint64_t)(uintptr_t)node << SPARE_BITS; }
OPAQUE static Node *unwrap_high(uint64_t bits) { return (Node *)(uintptr_t)(bits >> SPARE_BITS); }

OPAQUE static double wrap_double(Node *node) { return (Box){.bits = (uintptr_t)node}.number; }
static inline Node *unwrap_double(double number) { return (Node *)(uintptr_t)(Box){.number = number}.bits; }

static inline uint32_t *wrap_field(Node *node) { return &node->value; }
static inline Node *unwrap_field(uint32_t *field) { return (Node *)((uint8_t **)field - 3); }

static inline Node *wrap_end(Node *node) { return node + 1; }
OPAQUE static Node *unwrap_end(Node *end) { return end - 1; }

static inline uintptr_t wrap_tagged(Node *node) { return (uintptr_t)node | 1; }
static inline Node *unwrap_tagged(uintptr_t tagged) { return (Node *)(tagged & ~(uintptr_t)1); }

OPAQUE static Pair wrap_pair(Node *node) { return (Pair){leaf(7), node}; }
static inline Node *unwrap_pair(Pair pair) { return pair.first->value == 7 ? pair.second : NULL; }

OPAQUE static Lanes wrap_lanes(Node *node) {
  Lanes lanes = {0};
  lanes[node->value % LANE_COUNT] = (uintptr_t)node;
  return lanes;
}

OPAQUE static Node *unwrap_lanes(Lanes lanes) {
  uintptr_t bits = 0;
  for (int lane = 0; lane < LANE_COUNT; lane++) bits |= lanes[lane];
  return (Node *)bits;
}
