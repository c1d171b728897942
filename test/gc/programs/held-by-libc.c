/* Objects to which only libc has a pointer. It needs no arguments, so that every toolchain can build it alike. */
#define _GNU_SOURCE
#include <gc.h>
#include <search.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <wchar.h>

#define OPAQUE __attribute__((noinline))
#define EACH(i) for (int i = 0; i < CROWD; i++)

enum { CROWD = 100, BYTES = 64 };

int __cxa_atexit(void (*handler)(void *), void *argument, void *library);

/* Disappearing links, in memory that is not scanned. */
static void **links;
static FILE *files[CROWD];
static void *tree;
static struct hsearch_data table;

static char *watched(int i) {
  char *object = GC_MALLOC_ATOMIC(BYTES);
  snprintf(object, BYTES, "name%d=value", i);
  GC_unregister_disappearing_link(&links[i]);
  links[i] = object;
  GC_general_register_disappearing_link(&links[i], object);
  return object;
}

static int compare(const void *one, const void *other) { return strcmp(one, other); }
/* The compiler would drop an exit handler that does nothing. */
static void ignore(void *object) { __asm__ volatile("" : : "r"(object)); }

static char *name_of(int i) {
  static char names[CROWD][BYTES];
  snprintf(names[i], BYTES, "name%d=value", i);
  return names[i];
}

static FILE *any_stream(void) { return fopencookie(NULL, "w", (cookie_io_functions_t){0}); }

static void by_fmemopen(int i) { files[i] = fmemopen(watched(i), BYTES, "r"); }
static void by_fopencookie(int i) { files[i] = fopencookie(watched(i), "r", (cookie_io_functions_t){0}); }
static void by_setvbuf(int i) { setvbuf(files[i] = any_stream(), watched(i), _IOFBF, BYTES); }
static void by_setbuffer(int i) { setbuffer(files[i] = any_stream(), watched(i), BYTES); }
static void close_stream(int i) { fclose(files[i]); }

static void by_open_memstream(int i) {
  static size_t size;
  files[i] = open_memstream((char **)watched(i), &size);
}

static void by_open_wmemstream(int i) {
  static wchar_t *text;
  files[i] = open_wmemstream(&text, (size_t *)watched(i));
}

static void by_putenv(int i) { putenv(watched(i)); }
static void unset(int i) { unsetenv(strtok(name_of(i), "=")); }

static void by_tsearch(int i) { tsearch(watched(i), &tree, compare); }
static void by_tree_node(int i) { *(void **)tsearch(name_of(i), &tree, compare) = watched(i); }
static void delete_key(int i) { tdelete(name_of(i), &tree, compare); }

static void destroy_tree(int i) {
  if (i == 0) tdestroy(tree, ignore), tree = NULL;
}

static void by_hsearch(int i) {
  if (i == 0) hcreate(1);
  hsearch((ENTRY){watched(i), NULL}, ENTER);
}

static void destroy_global_table(int i) {
  if (i == 0) hdestroy();
}

static void by_table_entry(int i) {
  if (i == 0) hcreate_r(1, &table);
  char *object = watched(i);
  ENTRY *entry;
  hsearch_r((ENTRY){name_of(i), NULL}, ENTER, &entry, &table);
  entry->data = object;
}

static void destroy_table(int i) {
  if (i == 0) hdestroy_r(&table);
}

static void by_exit_handler(int i) { __cxa_atexit(ignore, watched(i), NULL); }

OPAQUE static void wipe_stack(void) {
  volatile int words[2048];
  for (int i = 0; i < 2048; i++) words[i] = 0;
}

/* Takes a step for each object, and returns how many are then alive. */
OPAQUE static int alive_after(void (*volatile step)(int)) {
  EACH(i) step(i);
  wipe_stack();
  GC_gcollect();
  int alive = 0;
  EACH(i) alive += links[i] != NULL;
  return alive;
}

static void check(const char *name, void (*give)(int), void (*take_back)(int)) {
  int lost = CROWD - alive_after(give);
  if (lost) printf("%s: %d lost\n", name, lost), exit(1);
  int kept = take_back ? alive_after(take_back) : 0;
  printf("%s: %s\n", name, kept <= CROWD / 10 ? "ok" : "kept too long");
}

int main(void) {
  fclose(any_stream());
  tsearch("early", &tree, compare);
  printf("not started by libc: %s\n", GC_is_init_called() && !getenv("REDIRECTED") ? "no" : "ok");
  links = getenv("REDIRECTED") ? GC_malloc_atomic(CROWD * sizeof *links) : malloc(CROWD * sizeof *links);
  check("fmemopen", by_fmemopen, close_stream);
  check("open_memstream", by_open_memstream, close_stream);
  check("open_wmemstream", by_open_wmemstream, close_stream);
  check("fopencookie", by_fopencookie, close_stream);
  check("setvbuf", by_setvbuf, close_stream);
  check("setbuffer", by_setbuffer, close_stream);
  check("putenv", by_putenv, unset);
  check("tsearch", by_tsearch, delete_key);
  check("a tree's node", by_tree_node, destroy_tree);
  check("hsearch", by_hsearch, destroy_global_table);
  check("a table's entry", by_table_entry, destroy_table);
  check("__cxa_atexit", by_exit_handler, NULL);
}
