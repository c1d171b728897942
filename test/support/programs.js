/** A program that needs the collector: it allocates 80 MB, keeps a list of 1,000 nodes, and prints `499500`. */
export const LIST_PROGRAM = `
#include <gc.h>
#include <stdio.h>
struct node { struct node *next; int value; };
int main(void) {
  struct node *head = NULL;
  for (int i = 0; i < 1000; i++) {
    struct node *node = GC_NEW(struct node);
    node->next = head;
    node->value = i;
    head = node;
    char *volatile garbage = (char *)GC_MALLOC_ATOMIC(80000);
    garbage[0] = 1;
  }
  int sum = 0;
  for (; head; head = head->next) sum += head->value;
  printf("%d\\n", sum);
  return 0;
}
`;

/** What a run of `LIST_PROGRAM` gives. */
export const LIST_RESULT = { status: 0, stdout: '499500\n', stderr: '' };
