/* The vector forms of the string functions, and the short copies and fills, against loops over bytes. */
#include "../../gc/programs/cases.h"

enum { PAGE = 64 * KIB, LONGEST = 100, ALIGNMENTS = 33 };

/* Through pointers, so that the compiler cannot put its own code in their place. */
static size_t (*volatile length_of)(const char *) = strlen;
static int (*volatile compare_strings)(const char *, const char *) = strcmp;
static int (*volatile compare_bytes)(const void *, const void *, size_t) = memcmp;

static int sign(int value) { return (value > 0) - (value < 0); }

static int compare_slowly(const volatile char *left, const volatile char *right, size_t bytes) {
  for (size_t i = 0; i < bytes; i++) {
    if (left[i] != right[i]) return sign((unsigned char)left[i] - (unsigned char)right[i]);
  }
  return 0;
}

static void write_string(char *at, int length) {
  for (int i = 0; i < length; i++) at[i] = 1 + i * 37 % 255;
  at[length] = 0;
}

static int mistakes;

/* Compares equal strings, and then ones that differ at each place: by a high bit, and by ending there. */
static void try_strings(char *left, char *right, int length) {
  write_string(left, length);
  write_string(right, length);
  mistakes += length_of(left) != (size_t)length;
  mistakes += compare_strings(left, right) != 0 || compare_bytes(left, right, length + 1) != 0;
  for (int at = 0; at < length; at++) {
    for (int ends = 0; ends < 2; ends++) {
      right[at] = ends ? 0 : left[at] ^ 0x80;
      int order = compare_slowly(left + at, right + at, 1);
      mistakes += sign(compare_strings(left, right)) != order || sign(compare_strings(right, left)) != -order;
      mistakes += sign(compare_bytes(left, right, length)) != order || compare_bytes(left, right, at) != 0;
    }
    right[at] = left[at];
  }
}

/* What follows the two strings differs, and must not count. */
static void try_alignments(char *left, char *right) {
  for (int length = 0; length <= LONGEST; length++) {
    for (int i = 0; i < ALIGNMENTS; i++) {
      for (int j = 0; j < ALIGNMENTS; j += 4) {
        memset(left, 'l', 2 * LONGEST);
        memset(right, 'r', 2 * LONGEST);
        try_strings(left + i, right + j, length);
      }
    }
  }
  CHECK(mistakes == 0);
}

CASE(alignments, "strlen, strcmp and memcmp agree with loops over bytes at every length and alignment") {
  static char left[2 * LONGEST], right[2 * LONGEST];
  try_alignments(left, right);
}

CASE(page_boundaries, "strlen, strcmp and memcmp agree with those loops across the end of a page") {
  char *pages = aligned_alloc(PAGE, 3 * PAGE);
  try_alignments(pages + PAGE - 50, pages + 2 * PAGE - 70);
}

#ifdef __wasm__
static char *end_of_new_page(void) { return (char *)((__builtin_wasm_memory_grow(0, 1) + 1) * PAGE); }

SCENARIO(end_of_memory) {
  static char elsewhere[LONGEST + 1];
  char *end = end_of_new_page();
  for (int length = 0; length <= LONGEST; length++) {
    try_strings(end - length - 1, elsewhere, length);
    try_strings(elsewhere, end - length - 1, length);
  }
  mistakes += compare_bytes(end, end, 0) != 0;
  CHECK(mistakes == 0);
}
#endif

OPAQUE void move_bytes(void *to, const void *from, size_t bytes) { memmove(to, from, bytes); }
OPAQUE void fill_bytes(void *to, int value, size_t bytes) { memset(to, value, bytes); }

CASE(moving, "memmove and memset change the bytes that they are given and no others") {
  enum { ROOM = 512, FROM = 100 };
  static char actual[ROOM];
  static volatile char expected[ROOM];
  for (int length = 0; length <= 300; length++) {
    for (int to = FROM - 20; to <= FROM + 20; to += 5) {
      for (int i = 0; i < ROOM; i++) expected[i] = actual[i] = i;
      for (int i = 0; i < length; i++) expected[to + i] = FROM + i;
      move_bytes(actual + to, actual + FROM, length);
      mistakes += compare_slowly(actual, expected, ROOM) != 0;
      for (int i = 0; i < length; i++) expected[to + i] = to;
      fill_bytes(actual + to, to, length);
      mistakes += compare_slowly(actual, expected, ROOM) != 0;
    }
  }
  CHECK(mistakes == 0);
}
