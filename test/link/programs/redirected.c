// What a program sees of libc's allocator once it is the collector. The argument chooses a case.

#define _GNU_SOURCE
#include <errno.h>
#include <gc.h>
#include <malloc.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define CHECK(fact) ((fact) ? (void)0 : (void)printf("line %d: %s\n", __LINE__, #fact))

// The compiler knows these functions, and would answer for them.
static void *(*volatile allocate)(size_t) = malloc;
static void *(*volatile allocate_zeroed)(size_t, size_t) = calloc;
static void *(*volatile resize)(void *, size_t) = realloc;
static void *(*volatile allocate_aligned)(size_t, size_t) = aligned_alloc;
static void (*volatile release)(void *) = free;

static int is_collected(void *object) { return object && GC_base(object) == object; }

static int is_all(const char *bytes, size_t count, char value) {
  while (count && bytes[count - 1] == value) count--;
  return count == 0;
}

static void family(void) {
  for (size_t bytes = 0; bytes < 20000; bytes += 1 + bytes / 4) {
    char *object = allocate(bytes);
    CHECK(is_collected(object) && (uintptr_t)object % 16 == 0);
    size_t room = malloc_usable_size(object);
    CHECK(room >= bytes);
    object = resize(memset(object, 'a', room), 3 * room);
    CHECK(is_collected(object) && is_all(object, room, 'a'));
    release(memset(object, 'b', 3 * room));
    CHECK(is_all(allocate_zeroed(3, room), 3 * room, 0));
  }
  for (size_t alignment = sizeof(void *); alignment <= 1 << 17; alignment *= 2) {
    void *first = allocate_aligned(alignment, alignment), *second = NULL;
    CHECK(posix_memalign(&second, alignment, 24) == 0);
    CHECK(is_collected(first) && is_collected(second) && ((uintptr_t)first | (uintptr_t)second) % alignment == 0);
    release(first);
    release(second);
  }
  void *unset;
  CHECK(posix_memalign(&unset, 24, 8) == EINVAL);
  CHECK(is_collected(resize(NULL, 5)));
  release(NULL);
}

static void inside_libc(void) {
  char *copy = strdup("copy"), *printed = NULL, *line = NULL, *written = NULL;
  size_t room = 0, length = 0;
  CHECK(asprintf(&printed, "%3000s", copy) == 3000);
  FILE *stream = open_memstream(&written, &length);
  for (int i = 0; i < 500; i++) fprintf(stream, "%03d,", i);
  fclose(stream);
  CHECK(getline(&line, &room, fmemopen(written, length, "r")) == 2000);
  CHECK(setenv("KEPT", copy, 1) == 0);
  GC_gcollect();
  CHECK(is_collected(copy) && is_collected(printed) && is_collected(written) && is_collected(line));
  CHECK(is_collected(reallocarray(NULL, 3, 5)) && GC_base(getenv("KEPT")));
  CHECK(!strcmp(printed + 2996, "copy") && !strcmp(line + 1992, "498,499,") && !strcmp(getenv("KEPT"), "copy"));
}

static void leak(void) {
  for (int i = 0; i < 100000; i++) CHECK(allocate(1000));
}

#define FAILS(call) (errno = 0, !(call) && errno == ENOMEM)

static void failure(void) {
  GC_set_warn_proc(GC_ignore_warn_proc);
  char *kept = memset(allocate(10), 'k', 10);
  void *unset;
  CHECK(FAILS(allocate(SIZE_MAX)));
  CHECK(FAILS(allocate(64 << 20)));
  CHECK(FAILS(allocate_zeroed(1 << 16, (1 << 16) + 1)));
  CHECK(FAILS(allocate_aligned(64, 64 << 20)));
  CHECK(FAILS(resize(kept, 64 << 20)) && is_all(kept, 10, 'k'));
  CHECK(posix_memalign(&unset, 64, 64 << 20) == ENOMEM);
  errno = 0;
  CHECK(allocate(10) && errno == 0);
}

static void misuse(void) {
  static char outside[8];
  char *freed = memset(allocate(100), 'f', 100), *moved = memset(allocate(100), 'm', 100);
  release(freed);
  release(freed);
  resize(moved, 10000);
  for (int i = 0; i < 1000; i++) memset(allocate(100), 'x', 100);
  CHECK(is_all(freed, 100, 'f') && is_all(moved, 100, 'm'));
  release(freed + 1);
  release(outside);
}

static void reuse(void) {
  GC_disable();
  for (int i = 0; i < 100000; i++) {
    void *object = allocate(i % 2 ? 1000 : 10000);
    if (!object) exit(1);
    release(resize(object, 3000));
  }
}

int main(int argc, char **argv) {
  if (!strcmp(argv[1], "family")) family();
  if (!strcmp(argv[1], "inside-libc")) inside_libc();
  if (!strcmp(argv[1], "leak")) leak();
  if (!strcmp(argv[1], "failure")) failure();
  if (!strcmp(argv[1], "misuse")) misuse();
  if (!strcmp(argv[1], "reuse")) reuse();
  puts("done");
}
