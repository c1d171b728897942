// References in static data, on the C stack and in locals, while malloc takes memory beside the collector.

#include <gc.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

struct node {
  struct node *next;
  int value;
};

static struct node *volatile in_zeroed_data[4096];
static struct node *volatile in_data = (struct node *)1;

__attribute__((noinline)) static struct node *list(int length) {
  struct node *head = NULL;
  for (int i = 1; i <= length; i++) {
    struct node *node = GC_NEW(struct node);
    *node = (struct node){head, i};
    head = node;
  }
  return head;
}

static int sum(const struct node *node) {
  int total = 0;
  for (int i = 0; node && i < 1000; i++, node = node->next) total += node->value;
  return total;
}

int main(void) {
  static volatile int last = 4095;
  struct node *volatile on_stack = list(10);
  in_zeroed_data[last] = list(20);
  in_data = list(30);
  struct node *in_local = list(40);
  for (int i = 0; i < 8; i++) {
    char *volatile block = malloc(1 << 20);
    memset(block, 0xff, 1 << 20);
    list(50);
    GC_gcollect();
  }
  printf("%d %d %d %d\n", sum(on_stack), sum(in_zeroed_data[last]), sum(in_data), sum(in_local));
}
