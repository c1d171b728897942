/* A heap near its limit, and a memory that malloc and the collector both want all of. */
#include "cases.h"

#include <ecru.h>
#include <gc/gc_mark.h>

enum { CELL = 256, LIMIT = 2 * MIB, MOST_CELLS = 64 * MIB / CELL };

static void **cells;
static size_t kept;

static void *new_cell(void) { return launder(GC_MALLOC(CELL - 1)); }

/* The table is outside the heap, so that the cells have all of that. */
static void start(size_t limit) {
  size_t bytes = (limit ? limit / CELL : MOST_CELLS) * sizeof *cells;
  cells = calloc(bytes, 1);
  GC_INIT();
  GC_add_roots(cells, (char *)cells + bytes);
  GC_set_warn_proc(GC_ignore_warn_proc);
  GC_set_max_heap_size(limit);
}

/* Keeps one cell in `period` until an allocation fails. Returns the collections in the last sixteenth of the heap. */
static GC_word creep(int period) {
  GC_word before = 0;
  for (size_t i = 0;; i++) {
    if (kept * CELL < GC_get_heap_size() / 16 * 15) before = GC_get_gc_no();
    void *cell = new_cell();
    if (!cell) return GC_get_gc_no() - before;
    if (i % period == 0) cells[kept++] = cell;
  }
}

static bool survives_churn(size_t bytes) {
  for (size_t i = 0; i < bytes / CELL; i++) {
    if (!new_cell()) return false;
  }
  return true;
}

static void check_creep(size_t limit, int period) {
  start(limit);
  CHECK(creep(period) < 40 + period);
  CHECK(kept * CELL > GC_get_heap_size() / 8 * 7);
  memset(cells, 0, kept / 2 * sizeof *cells);
  CHECK(survives_churn(2 * GC_get_heap_size()));
}

SCENARIO(creep_by_20) { check_creep(LIMIT, 20); }

SCENARIO(creep_by_100) { check_creep(LIMIT, 100); }

SCENARIO(creep_in_capped_memory) { check_creep(0, 10); }

SCENARIO(no_garbage) {
  start(LIMIT);
  creep(1);
  CHECK(kept * CELL > LIMIT / 100 * 99);
}

SCENARIO(steady_near_limit) {
  enum { STEADY = LIMIT / CELL / 100 * 97, WAVERING = 48 };
  start(LIMIT);
  for (; kept < STEADY; kept++) cells[kept] = new_cell();
  bool survives = true;
  for (int i = 0; i < 2000; i++) {
    cells[STEADY + rand() % WAVERING] = rand() % 2 ? new_cell() : NULL;
    survives &= survives_churn(8 * KIB);
  }
  CHECK(survives);
}

/* Pieces are touched only at their ends, so that the host commits little. */
enum { PIECE = 2 * MIB - 64, MOST_PIECES = 2048 };

/* The collector keeps the blocks that it has stepped around, and runs that are just too short for malloc. */
enum { SCRAPS = 10 };

static char *volatile pieces[MOST_PIECES];
static int piece_count;

static void *from_heap(size_t bytes) { return GC_MALLOC_ATOMIC(bytes); }

/* Returns how many it got. */
static int take_pieces(void *(*allocate)(size_t), int most) {
  int count = 0;
  for (char *piece; count < most && (piece = allocate(PIECE)); count++) {
    piece[0] = piece[PIECE - 1] = (char)piece_count;
    pieces[piece_count++] = piece;
  }
  return count;
}

/* Takes all that is left with `allocate`, and checks that `other` could not have had much more. */
static void check_takes_all(void *(*allocate)(size_t), void *(*other)(size_t)) {
  take_pieces(allocate, MOST_PIECES);
  CHECK(take_pieces(other, MOST_PIECES) <= SCRAPS);
  GC_gcollect();
  bool intact = true;
  for (int i = 0; i < piece_count; i++) {
    intact &= pieces[i][0] == (char)i && pieces[i][PIECE - 1] == (char)i;
    for (int j = 0; j < i; j++) intact &= pieces[i] + PIECE <= pieces[j] || pieces[j] + PIECE <= pieces[i];
  }
  CHECK(intact);
}

static int pieces_in(const char *variable) {
  GC_INIT();
  GC_set_warn_proc(GC_ignore_warn_proc);
  return atoi(getenv(variable)) / 2;
}

SCENARIO(malloc_takes_the_rest) {
  take_pieces(from_heap, pieces_in("FIRST_MIB"));
  check_takes_all(malloc, from_heap);
}

SCENARIO(heap_takes_the_rest) {
  take_pieces(malloc, pieces_in("FIRST_MIB"));
  take_pieces(from_heap, MOST_PIECES);
  CHECK(take_pieces(malloc, MOST_PIECES) <= 1);
}

/* The large object does not fit in the collector's reserve, and malloc has grown memory past the end of that. */
SCENARIO(turns) {
  take_pieces(from_heap, pieces_in("FIRST_MIB"));
  take_pieces(malloc, 8);
  void *large = launder(from_heap(32 * MIB));
  while (take_pieces(malloc, 3) + take_pieces(from_heap, 3)) continue;
  CHECK(large && piece_count >= pieces_in("LEAST_MIB"));
  GC_reachable_here(large);
  bool inside = true;
  for (int i = 0; i < piece_count; i++) {
    void *piece = pieces[i];
    if (GC_base(piece)) inside &= piece >= GC_least_plausible_heap_addr && piece < GC_greatest_plausible_heap_addr;
  }
  CHECK(inside);
}

SCENARIO(spare_memory_as_a_root) {
  take_pieces(from_heap, 1);
  int first = piece_count;
  take_pieces(malloc, MOST_PIECES);
  void **last = (void **)pieces[piece_count - 1];
  ecru_configure(ECRU_MALLOC_IS_ROOT, 1);
  EACH(i) last[i + 1] = token(i);
  collect();
  churn(64 * KIB);
  int intact = 0;
  EACH(i) intact += is_token(last[i + 1], i);
  CHECK(piece_count > first && intact == CROWD);
}
