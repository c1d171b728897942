/* Everyday loops and unions from which clang removes the object's own address. Each prints what it finds. */
#include <gc.h>
#include <stdbool.h>
#include <stdio.h>

#define OPAQUE __attribute__((noinline))

static volatile int length = 40, first_year = 1000, rounds = 3;
static void *volatile sink;

OPAQUE static void churn(void) { sink = GC_MALLOC_ATOMIC(24); }

OPAQUE static int *box(int value) {
  int *number = GC_MALLOC(sizeof *number);
  return *number = value, number;
}

OPAQUE static int *counting(int count) {
  int *numbers = GC_MALLOC_ATOMIC(count * sizeof *numbers);
  for (int i = 0; i < count; i++) numbers[i] = i;
  return numbers;
}

OPAQUE static int **ones(int count) {
  int **terms = GC_MALLOC(count * sizeof *terms);
  for (int i = 0; i < count; i++) terms[i] = box(1);
  return terms;
}

OPAQUE static int **product(int **a, int n, int **b, int m) {
  int **c = GC_MALLOC((n + m - 1) * sizeof *c);
  for (int i = 0; i < n + m - 1; i++) {
    c[i] = box(0);
    for (int j = 0; j < m; j++)
      if (i - j >= 0 && i - j < n) c[i] = box(*c[i] + *a[i - j] * *b[j]);
  }
  return c;
}

OPAQUE static int polynomials(int n) {
  int **c = product(ones(n), n, ones(n), n), sum = 0;
  for (int i = 0; i < 2 * n - 1; i++) sum += *c[i];
  return sum;
}

typedef struct Event {
  int *earlier;
  struct Event *next;
} Event;

OPAQUE static Event *events(int count, int lag) {
  int *samples = counting(count);
  Event *list = NULL;
  for (int i = 0; i < count; i++) {
    Event *event = GC_NEW(Event);
    if (i >= lag) event->earlier = &samples[i - lag];
    event->next = list;
    list = event;
  }
  return list;
}

OPAQUE static int lagged(int count) {
  int sum = 0;
  for (Event *event = events(count, count / 2); event; event = event->next) sum += event->earlier ? *event->earlier : 0;
  return sum;
}

OPAQUE static int by_year(int count) {
  int first = first_year, *table = counting(count), sum = 0;
  for (int round = rounds; round > 0; round--) {
    churn();
    for (int year = 0; year < 2048; year++)
      if (year >= first && year < first + count) sum += table[year - first];
  }
  return sum;
}

typedef struct {
  int tag;
  union { bool truth; int *array; } as;
} Value;

static Value stack[2];

OPAQUE static void push(int count) { stack[0] = (Value){1, {.array = counting(count)}}; }
OPAQUE static void clear(void) { stack[0].as.array = NULL; }

OPAQUE static void move(void) {
  Value value = stack[0];
  clear();
  churn();
  if (value.tag == 0) value.as.truth = !value.as.truth;
  stack[1] = value;
}

OPAQUE static int in_a_union(int count) {
  // The first object of a block would be found by its three upper bytes alone.
  push(count);
  stack[1] = stack[0];
  push(count);
  move();
  return ((volatile Value *)stack)[1].as.array[count - 1];
}

int main(int argc, char **argv) {
  int (*const cases[])(int) = {polynomials, lagged, by_year, in_a_union};
  printf("%d\n", cases[*argv[1] - '0'](length));
}
