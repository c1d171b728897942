/*
 * Positions in a cord, which step to the next or previous character in amortised constant time.
 *
 *   CORD_pos at;
 *   CORD_FOR(at, cord) putchar(CORD_pos_fetch(at));
 *
 * The macros may evaluate a position more than once.
 */
#include "cord.h"

#ifndef CORD_POSITION_H
#define CORD_POSITION_H

#ifdef __cplusplus
extern "C" {
#endif

/* The size and the fields that the macros read are those of libcord, so that its clients' objects link. */
#define CORD_POS_INVALID 0x55555555
#ifndef MAX_DEPTH
#define MAX_DEPTH 48
#endif
#define FUNCTION_BUF_SZ 8

struct CORD_pe {
  CORD pe_cord;
  size_t pe_start_pos;
};

typedef struct CORD_Pos {
  size_t cur_pos; /* the index in the cord */
  int path_len;   /* CORD_POS_INVALID outside the cord */
  /* The characters from index cur_start up to cur_end are in memory at cur_leaf. cur_end is 0 if none are. */
  const char *cur_leaf;
  size_t cur_start;
  size_t cur_end;
  /* path[0].pe_cord is the cord. All else from here on is private. */
  struct CORD_pe path[49];
  char function_buf[8];
} CORD_pos[1];

/* Points `at` to an index. If the cord has no such index, the position is not valid. */
CORD_API void CORD_set_pos(CORD_pos at, CORD cord, size_t index);

/* Nonzero until the position has stepped off either end. The three functions after this need a valid one. */
CORD_API int CORD_pos_valid(CORD_pos at);

CORD_API char CORD_pos_fetch(CORD_pos at);
CORD_API void CORD_next(CORD_pos at);
CORD_API void CORD_prev(CORD_pos at);

CORD_API CORD CORD_pos_to_cord(CORD_pos at);
CORD_API size_t CORD_pos_to_index(CORD_pos at);

/* Where the macros go when the character is not at cur_leaf. */
CORD_API char CORD__pos_fetch(CORD_pos at);
CORD_API void CORD__next(CORD_pos at);
CORD_API void CORD__prev(CORD_pos at);

#define CORD_pos_valid(at) (CORD_POS_INVALID != (at)->path_len)
#define CORD_pos_to_cord(at) ((at)->path->pe_cord)
#define CORD_pos_to_index(at) ((at)->cur_pos)
#define CORD_pos_fetch(at) ((at)->cur_end == 0 ? CORD__pos_fetch(at) : *CORD_pos_cur_char_addr(at))
#define CORD_next(at) ((at)->cur_end <= (at)->cur_pos + 1 ? CORD__next(at) : (void)++(at)->cur_pos)
#define CORD_prev(at) ((at)->cur_end == 0 || (at)->cur_pos == (at)->cur_start ? CORD__prev(at) : (void)--(at)->cur_pos)

#define CORD_FOR(at, cord) for (CORD_set_pos(at, cord, 0); CORD_pos_valid(at); CORD_next(at))

/*
 * For reading in bulk: how many characters from the current one on are together in memory, which may be none; their
 * address; and a step over `count` of them.
 */
#define CORD_pos_chars_left(at) ((at)->cur_end == 0 ? 0L : (long)((at)->cur_end - (at)->cur_pos))
#define CORD_pos_cur_char_addr(at) (&(at)->cur_leaf[(at)->cur_pos - (at)->cur_start])
#define CORD_pos_advance(at, count) ((at)->cur_pos += (size_t)(count) - 1, CORD_next(at))

#ifdef __cplusplus
}
#endif

#endif
