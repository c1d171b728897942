/* Applies random operations to cords and to plain arrays, and compares all that can be observed. Takes a seed. */
#include <gc.h>
#include <gc/cord.h>
#include <gc/ec.h>
#include <stdlib.h>
#include <string.h>

enum { POOL = 12, MOST = 3000 };

/* The arrays are static and hold no addresses, so they keep no part of a cord alive. */
typedef struct {
  CORD cord;
  size_t length;
  char text[MOST + 1];
} Sample;

static Sample pool[POOL], made;
static unsigned long long state;
static int step;

#define CHECK(fact) ((fact) ? (void)0 : (printf("step %d, line %d: %s\n", step, __LINE__, #fact), exit(1)))

static size_t below(size_t limit) {
  state = state * 6364136223846793005ULL + 1442695040888963407ULL;
  return (size_t)(state >> 33) % limit;
}

static size_t least(size_t a, size_t b) { return a < b ? a : b; }
static size_t some_length(void) { return below(below(4) ? 45 : 400); }
static char letter(void) { return "aaabbc\xe9"[below(7)]; }
static char letter_or_nul(void) { return below(12) ? letter() : 0; }
static Sample *pick(void) { return &pool[below(POOL)]; }

static void add(const char *text, size_t length) {
  memcpy(made.text + made.length, text, length);
  made.length += length;
}

/* Its data is collected, and it allocates, so the cord must keep the one alive and survive the other. */
static char computed(size_t index, void *data) {
  if (index % 64 == 0) GC_malloc(8);
  return ((char *)data)[index];
}

static char *random_text(size_t length, char (*next)(void)) {
  char *text = GC_malloc_atomic(length + 1);
  for (size_t i = 0; i < length; i++) text[i] = next();
  text[length] = 0;
  return text;
}

static void make_leaf(void) {
  size_t length = some_length();
  size_t form = below(3);
  char *text = random_text(length, form ? letter_or_nul : letter);
  if (form == 1) memset(text, text[0], length);
  add(text, length);
  if (form == 0) made.cord = CORD_from_char_star(text);
  if (form == 1) made.cord = CORD_chars(text[0], length);
  if (form == 2) made.cord = CORD_from_fn(computed, text, length);
}

/* Many small steps at both ends, which is what makes a cord deep. */
static void grow(Sample *from) {
  made.cord = from->cord;
  add(from->text, from->length);
  for (size_t count = below(150); count && made.length + 4 < MOST; count--) {
    char *text = random_text(3, letter), character = letter_or_nul();
    size_t way = below(4);
    if (way == 0) {
      made.cord = CORD_cat_char_star(made.cord, text, 3);
      add(text, 3);
    } else if (way == 1) {
      made.cord = CORD_cat(text, made.cord);
      memmove(made.text + 3, made.text, made.length);
      memcpy(made.text, text, 3);
      made.length += 3;
    } else {
      made.cord = CORD_cat_char(made.cord, character);
      add(&character, 1);
    }
  }
}

static void extend(Sample *middle) {
  CORD_ec builder;
  CORD_ec_init(builder);
  for (int part = 0; part < 2; part++) {
    for (size_t count = some_length(); count; count--) {
      char character = letter_or_nul();
      CORD_ec_append(builder, character);
      add(&character, 1);
    }
    if (part || middle->length > MOST - 800) continue;
    CORD_ec_append_cord(builder, middle->cord);
    add(middle->text, middle->length);
  }
  made.cord = CORD_ec_to_cord(builder);
}

static void make(void) {
  Sample *a = pick(), *b = pick(), *c = pick();
  size_t operation = below(8), start = below(a->length + 3), count = below(4) ? below(a->length + 3) : (size_t)-1;
  made.length = 0;
  if (operation == 0) {
    make_leaf();
  } else if (operation == 1) {
    grow(a);
  } else if (operation == 2) {
    extend(a);
  } else if (operation == 3) {
    made.cord = CORD_balance(a->cord);
    add(a->text, a->length);
  } else if (operation < 6 && a->length + b->length + c->length <= MOST) {
    made.cord =
        operation == 4 ? CORD_catn(3, a->cord, b->cord, c->cord) : CORD_cat(a->cord, CORD_cat(b->cord, c->cord));
    add(a->text, a->length), add(b->text, b->length), add(c->text, c->length);
  } else {
    made.cord = CORD_substr(a->cord, start, count);
    if (start < a->length) add(a->text + start, least(count, a->length - start));
  }
  made.text[made.length] = 0;
}

static size_t cursor, stop;

static int visit(char character, void *direction) {
  CHECK(cursor < made.length && character == made.text[cursor]);
  if (cursor == stop) return 1;
  cursor += *(int *)direction;
  return 0;
}

static int visit_run(const char *run, void *direction) {
  for (; *run; run++) {
    if (visit(*run, direction)) return 1;
  }
  return 0;
}

static void check_walks(void) {
  static int up = 1, down = -1;
  size_t start = below(made.length);
  cursor = 0, stop = CORD_NOT_FOUND;
  CHECK(!CORD_iter(made.cord, visit, &up) && cursor == made.length);
  cursor--;
  CHECK(!CORD_riter(made.cord, visit, &down) && cursor == (size_t)-1);
  cursor = start, stop = start + below(made.length - start);
  CHECK(CORD_iter5(made.cord, start, visit, visit_run, &up) && cursor == stop);
  cursor = start, stop = below(start + 1);
  CHECK(CORD_riter4(made.cord, start, visit, &down) && cursor == stop);
}

static void check_positions(void) {
  CORD_pos at;
  size_t index = 0;
  CORD_FOR(at, made.cord) {
    CHECK(CORD_pos_to_index(at) == index && CORD_pos_fetch(at) == made.text[index]);
    index++;
  }
  CHECK(index == made.length);
  for (CORD_set_pos(at, made.cord, index - 1); CORD_pos_valid(at); CORD_prev(at)) {
    index--;
    CHECK(CORD_pos_fetch(at) == made.text[index]);
  }
  CHECK(index == 0);
  /* The functions behind the macros, mixed with bulk steps. */
  (CORD_set_pos)(at, made.cord, index = below(made.length + 1));
  for (int moves = 0; moves < 100 && (CORD_pos_valid)(at); moves++) {
    long left = CORD_pos_chars_left(at);
    CHECK((CORD_pos_to_index)(at) == index && (CORD_pos_fetch)(at) == made.text[index]);
    CHECK((CORD_pos_to_cord)(at) == made.cord && CORD_pos_to_cord(at) == made.cord);
    if (left > 0 && !below(8)) {
      CHECK(!memcmp(CORD_pos_cur_char_addr(at), made.text + index, left));
      CORD_pos_advance(at, left), index += left;
    } else if (below(2)) {
      (CORD_next)(at), index++;
    } else {
      (CORD_prev)(at), index--;
    }
  }
  CHECK(!CORD_pos_valid(at) == (index >= made.length));
}

static int sign(long value) { return (value > 0) - (value < 0); }

static int order(Sample *a, size_t a_start, Sample *b, size_t b_start, size_t count) {
  size_t a_count = least(count, a->length - a_start), b_count = least(count, b->length - b_start);
  int common = memcmp(a->text + a_start, b->text + b_start, least(a_count, b_count));
  return sign(common ? common : (long)a_count - (long)b_count);
}

static size_t find(size_t from, int direction, const char *sought, size_t count) {
  for (; from < made.length; from += direction) {
    if (from + count <= made.length && !memcmp(made.text + from, sought, count)) return from;
  }
  return CORD_NOT_FOUND;
}

static void check_searches(void) {
  Sample *other = below(2) ? pick() : &made;
  size_t start = below(made.length), from = below(other->length + 1), count = below(below(2) ? 6 : 200);
  char character = letter_or_nul();
  CHECK(CORD_fetch(made.cord, start) == made.text[start]);
  CHECK(sign(CORD_cmp(made.cord, other->cord)) == order(&made, 0, other, 0, MOST));
  CHECK(sign(CORD_ncmp(made.cord, start, other->cord, from, count)) == order(&made, start, other, from, count));
  CHECK(CORD_chr(made.cord, start, character) == find(start, 1, &character, 1));
  CHECK(CORD_rchr(made.cord, start, character) == find(start, -1, &character, 1));
  CHECK(CORD_str(made.cord, start, CORD_substr(other->cord, from, count)) ==
        find(start, 1, other->text + from, least(count, other->length - from)));
}

int main(int argc, char **argv) {
  if (argc != 3) return 2;
  state = strtoull(argv[1], NULL, 10);
  for (step = 0; step < atoi(argv[2]); step++) {
    make();
    CHECK(CORD_len(made.cord) == made.length && (made.cord == CORD_EMPTY) == (made.length == 0));
    CHECK(!memcmp(CORD_to_char_star(made.cord), made.text, made.length + 1));
    CHECK(!memcmp(CORD_to_const_char_star(made.cord), made.text, made.length + 1));
    CORD balanced = CORD_balance(made.cord);
    CHECK(!CORD_cmp(made.cord, balanced) && CORD_balance(balanced) == balanced);
    check_positions();
    if (made.length) check_walks();
    for (int i = 0; made.length && i < 4; i++) check_searches();
    *pick() = made;
  }
  puts("agreed");
}
