/* Prints a digest of all that <search.h> answers to random calls, the shapes of trees included. It uses no collector. */
#define _GNU_SOURCE
#include <search.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>

enum { KEYS = 2000 };

static uint32_t digest;

static void note(uintptr_t value) { digest = digest * 31 + value; }
static void note_node(const void *node) { note(node ? *(uintptr_t *)node : KEYS); }
static void note_key(void *key) { note((uintptr_t)key); }
static void note_visit(const void *node, VISIT visit, int depth) { note_node(node), note(visit), note(depth); }
static int compare(const void *one, const void *other) { return (intptr_t)one - (intptr_t)other; }

int main(void) {
  static char names[KEYS][8];
  void *tree = NULL;
  hcreate(0);
  for (intptr_t step = 0; step < 30000; step++) {
    intptr_t number = rand() % KEYS;
    void *key = (void *)number;
    if (rand() % 2) note_node(tsearch(key, &tree, compare));
    else if (tree && *(void **)tree == key) note(tdelete(key, &tree, compare) != NULL);
    else note_node(tdelete(key, &tree, compare));
    note_node(tfind((void *)(step % KEYS), &tree, compare));
    if (step % 100 == 0) twalk(tree, note_visit);

    sprintf(names[number], "%d", (int)number);
    ENTRY *entry = hsearch((ENTRY){names[number], (void *)step}, rand() % 4 ? FIND : ENTER);
    note(entry ? (uintptr_t)entry->data : 0);
  }
  tdestroy(tree, note_key);
  hdestroy();
  printf("%u\n", digest);
}
