/* A small program, for measuring what the collector adds to a module and to its start. ON_MALLOC leaves it out. */
#include <stdio.h>
#include <stdlib.h>

#ifdef ON_MALLOC
#define GC_MALLOC malloc
#else
#include <gc.h>
#endif

struct node {
  struct node *next;
  int value;
};

int main(int argc, char **argv) {
  (void)argv;
  struct node *list = NULL;
  for (int i = 0; i < 100 * argc; i++) {
    struct node *node = GC_MALLOC(sizeof *node);
    *node = (struct node){list, i};
    list = node;
  }
  int sum = 0;
  for (; list; list = list->next) sum += list->value;
  printf("%d\n", sum);
  return 0;
}
