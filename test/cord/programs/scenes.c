/* One scene for each fact that cord.test.js states. The first argument chooses it. */
#include <gc.h>
#include <gc/cord.h>
#include <limits.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>

#define CHECK(fact) ((fact) ? (void)0 : (printf("line %d: %s\n", __LINE__, #fact), exit(1)))

static const char *path;
static int calls;

static char digit(size_t index, void *unused) {
  calls++;
  return '0' + index % 10;
}

static void lazy(void) {
  CORD cord = CORD_cat("x", CORD_from_fn(digit, NULL, 3000000000u));
  for (int i = 0; i < 10000; i++) cord = CORD_substr(cord, 1, (size_t)-1);
  cord = CORD_balance(CORD_cat(cord, CORD_chars('-', 1000000000)));
  CHECK(calls == 0 && CORD_len(cord) == 4000000000u - 9999);
  CHECK(!strcmp(CORD_substr(cord, 3000000000u - 9999 - 3, 5), "789--") && calls == 3);
  CHECK(GC_get_total_bytes() < 1 << 20);
}

static void doubling(void) {
  CORD cord = "ab";
  for (int i = 0; i < 30; i++) cord = CORD_cat(cord, cord);
  cord = CORD_balance(CORD_cat(cord, "c"));
  CHECK(CORD_len(cord) == 0x80000001u && !strcmp(CORD_substr(cord, 0x7ffffffd, 9), "babc"));
  CHECK(GC_get_total_bytes() < 1 << 16);
}

/* Few nodes, very many paths to them, and not one of the joins is balanced. */
static void lopsided(void) {
  CORD cord = CORD_catn(4, CORD_nul(1), "a", CORD_nul(1), "b");
  for (int i = 0; i < 28; i++) cord = CORD_cat(CORD_cat_char(cord, 0), cord);
  cord = CORD_balance(cord);
  CHECK(CORD_len(cord) == (5u << 28) - 1 && CORD_fetch(cord, (5u << 27) + 3) == 'b');
  CHECK(GC_get_total_bytes() < 1 << 16);
}

static void edges(void) {
  CORD cord = CORD_cat("abc", CORD_chars('x', 4000000000u));
  CHECK(!strcmp(CORD_cat_char_star(CORD_EMPTY, "abcdef", 2), "ab") && CORD_cat_char_star(cord, "", 0) == cord);
  CHECK(CORD_from_char_star("") == CORD_EMPTY && CORD_catn(0) == CORD_EMPTY);
  CHECK(CORD_chr(cord, 1, 'a') == CORD_NOT_FOUND && CORD_chr(cord, (size_t)-1, 'x') == CORD_NOT_FOUND);
  CHECK(CORD_rchr(cord, (size_t)-1, 'c') == 2 && CORD_rchr(CORD_EMPTY, 0, 0) == CORD_NOT_FOUND);
  CHECK(CORD_str("abc", 3, CORD_EMPTY) == 3 && CORD_str("abc", 4, CORD_EMPTY) == CORD_NOT_FOUND);
  CHECK(CORD_ncmp("abc", 9, CORD_EMPTY, 0, 5) == 0 && CORD_cmp(cord, CORD_cat(cord, "y")) < 0);
  CHECK(!CORD_iter(CORD_EMPTY, NULL, NULL) && !CORD_riter(CORD_EMPTY, NULL, NULL));
  CHECK(!CORD_iter5(cord, CORD_len(cord), NULL, CORD_NO_FN, NULL));
}

/* NULs do not merge, so each is a leaf of its own: the hardest case for balancing. */
static size_t cost_of_appending(int count, int at_front) {
  size_t before = GC_get_total_bytes();
  CORD cord = CORD_EMPTY;
  for (int i = 0; i < count; i++) cord = at_front ? CORD_cat(CORD_nul(1), cord) : CORD_cat_char(cord, 0);
  CHECK(CORD_len(cord) == (size_t)count);
  return (GC_get_total_bytes() - before) / count;
}

static void growth(void) {
  for (int at_front = 0; at_front < 2; at_front++) {
    CHECK(cost_of_appending(400000, at_front) < 2 * cost_of_appending(4000, at_front));
  }
}

static void depth(void) {
  CORD cord = CORD_EMPTY;
  for (int i = 0; i < 4000; i++) cord = CORD_cat_char(cord, 0);
  CORD_dump(cord);
  puts("balanced");
  CORD_dump(CORD_balance(cord));
}

#define LIKE_SNPRINTF(...)                                         \
  do {                                                             \
    char expected[600];                                            \
    CORD cord;                                                     \
    int length = snprintf(expected, sizeof expected, __VA_ARGS__); \
    CHECK(CORD_sprintf(&cord, __VA_ARGS__) == length);             \
    CHECK(CORD_len(cord) == (size_t)length);                       \
    CHECK(!memcmp(CORD_to_char_star(cord), expected, length));     \
  } while (0)

static void format(void) {
  CORD word = CORD_cat(CORD_chars('a', 50), "bc"), out;
  int count;
  short small[2] = {-1, -1};
  LIKE_SNPRINTF("%d %lld %c %f %s %hhu %jx %zu %% %p", -1, LLONG_MIN, 'c', 2.5, "s", 7, INTMAX_MAX, sizeof out, &out);
  LIKE_SNPRINTF("%+08.3e|%-*d|%*.*s|%#o|%ls|%d", 1e100, 6, 1, -9, 2, "abc", 8, L"wide", 5);
  LIKE_SNPRINTF("%500d%.40f%c.", 1, 0.1, 0);
  LIKE_SNPRINTF("%62d", 1);
  LIKE_SNPRINTF("%63d%.*d", 1, -1, 2);
  LIKE_SNPRINTF("%s", "");
  CHECK(CORD_sprintf(&out, "%r", word) == 52 && out == word);
  CHECK(CORD_sprintf(&out, CORD_EMPTY) == 0 && out == CORD_EMPTY);
  CHECK(CORD_sprintf(&out, "ab%nc%r%hn", &count, word, small) == 55 && count == 2 && small[0] == 55 && small[1] == -1);
  CHECK(CORD_sprintf(&out, "%y") == -1 && CORD_sprintf(&out, "50%") == -1 && CORD_sprintf(&out, "%1$d", 1) == -1);
  CHECK(CORD_sprintf(&out, "%99999999999r", word) == -1 && CORD_sprintf(&out, "%r", CORD_nul(0x80000000u)) == -1);
  printf("libc, ");
  CHECK(CORD_printf(CORD_cat(CORD_chars('.', 40), "[%5r][%-5r][%.3r][%*.*r][%r] %d\n"), "ab", "ab", word, -4, 1, word,
                    (CORD)CORD_EMPTY, 9) == 70);
  CORD_fprintf(stderr, "%r\n", CORD_from_fn(digit, NULL, 45));
}

static void files(void) {
  CORD eager = CORD_from_file_eager(fopen(path, "rb")), either = CORD_from_file(fopen(path, "rb"));
  size_t before = GC_get_total_bytes();
  CORD lazy = CORD_from_file_lazy(fopen(path, "rb"));
  CHECK(GC_get_total_bytes() - before < 100000);
  for (size_t i = 0, length = CORD_len(eager); length && i < 500; i++) {
    CHECK(CORD_fetch(lazy, i * 7919 % length) == CORD_fetch(eager, i * 7919 % length));
  }
  CHECK(!CORD_cmp(eager, lazy) && !CORD_cmp(either, lazy));
  FILE *copy = fopen(CORD_to_const_char_star(CORD_cat(path, ".copy")), "wb");
  CHECK(CORD_put(lazy, copy) == 1 && fclose(copy) == 0);
  CHECK(CORD_put("text", fopen(path, "rb")) == EOF);
}

static void closing(void) {
  CORD piece = CORD_substr(CORD_from_file_lazy(fopen(path, "rb")), 100000, 5000);
  for (int i = 0; i < 200; i++) {
    FILE *file = fopen(path, "rb");
    CORD_from_file_lazy(file);
    GC_gcollect();
    GC_invoke_finalizers();
  }
  CHECK(fileno(fopen(path, "rb")) < 20);
  CHECK(!CORD_ncmp(piece, 0, CORD_from_file_eager(fopen(path, "rb")), 100000, 5000));
}

static void stream(void) { CORD_put(CORD_from_file(stdin), stdout); }

static void on_full(void) {
  puts("handler");
  exit(3);
}

static void full(void) {
  CORD_oom_fn = on_full;
  GC_set_max_heap_size(8 << 20);
  CORD_to_char_star(CORD_chars('x', 100 << 20));
}

static void overflow(void) { CORD_cat(CORD_nul(0x80000000u), CORD_nul(0x80000000u)); }
static void outside(void) { CORD_fetch("abc", 3); }
static void unopened(void) { CORD_from_file(NULL); }
static void unreadable(void) { CORD_from_file_eager(fopen(path, "wb")); }

static void shrunk(void) {
  CORD_put("some text", freopen(path, "wb", stdout));
  fflush(stdout);
  CORD cord = CORD_from_file_lazy(fopen(path, "rb"));
  fopen(path, "wb");
  CORD_fetch(cord, 5);
}

static void overrun(void) {
  CORD_pos at;
  CORD_FOR(at, "abc") {}
  CORD_next(at);
}

int main(int argc, char **argv) {
  path = argv[argc - 1];
#define SCENE(name) \
  if (!strcmp(argv[1], #name)) return name(), 0;
  SCENE(lazy) SCENE(doubling) SCENE(growth) SCENE(depth) SCENE(format) SCENE(files) SCENE(closing) SCENE(stream)
  SCENE(full) SCENE(overflow) SCENE(outside) SCENE(unopened) SCENE(unreadable) SCENE(shrunk) SCENE(overrun)
  SCENE(lopsided) SCENE(edges)
  return 2;
}
