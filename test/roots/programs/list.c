/* The fault as users report it: a list whose head is only in a local must print whole. */
#include <gc.h>
#include <stdio.h>

struct node {
  struct node *next;
  int value;
};

int main(void) {
  GC_INIT();
  struct node *head = NULL;
  for (int i = 10000; i > 0; i--) {
    struct node *node = GC_MALLOC(sizeof *node);
    node->next = head;
    node->value = i;
    head = node;
    if (i % 1000 == 0) GC_gcollect();
  }
  int printed = 0;
  for (struct node *node = head; node && printed++ < 20000; node = node->next) printf("%d\n", node->value);
  return 0;
}
