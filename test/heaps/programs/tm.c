/* Uses all of <tm.h>, as C89. */
#include <stdlib.h>
#include <tm.h>

#define CHECK(condition) ((condition) ? (void)0 : (printf("line %d: %s\n", __LINE__, #condition), exit(1)))

struct cons {
  struct cons *next;
  int value;
};

/* In another file, which must share this one's variables. */
tm_adesc *register_elsewhere(tm_adesc *desc);

static void descriptors(void) {
  static tm_adesc first, second;
  CHECK(!tm_alloc_desc(NULL) && !tm_alloc_desc(&first));
  first.size = second.size = 100;
  CHECK(tm_adesc_for_size(&first, 0) == &first);
  tm_gc_full();
  CHECK(register_elsewhere(&second) == &first);
  CHECK(tm_adesc_for_size(&second, 1) == &second && tm_adesc_for_size(&first, 0) == &second);
  CHECK(GC_size(tm_alloc_desc(&first)) >= 100);
}

static void resizing(void) {
  char *text = tm_realloc(NULL, 40), *larger;
  CHECK(!tm_alloc(0) && !tm_realloc(NULL, 0) && !tm_alloc(16 << 20));
  memset(text, 'a', 40);
  CHECK(tm_realloc(text, 30) == text && !tm_realloc(text, 16 << 20));
  larger = tm_realloc(text, 5000);
  CHECK(strlen(larger) == 30 && !larger[4999] && ecru_is_valid_pointer(text));
  CHECK(!tm_realloc(larger, 0) && !ecru_is_valid_pointer(larger));
  tm_free(text);
  CHECK(!ecru_is_valid_pointer(text));
  tm_free(NULL);
}

/* Keeps a list in malloc's memory, among twice as much garbage as the heap can hold. */
static void collecting(void) {
  struct cons **root = calloc(1, sizeof *root), *cons;
  int i;
  tm_root_add("list", root, root + 1);
  for (i = 0; i < 400; i++) {
    cons = tm_alloc(sizeof *cons);
    cons->next = *root;
    cons->value = i;
    tm_write_barrier_pure(cons);
    tm_write_barrier(&cons->next);
    *root = cons;
    tm_write_root(root);
    CHECK(tm_alloc(40000));
  }
  tm_gc_full();
  for (cons = *root; cons; cons = cons->next) CHECK(cons->value == --i);
  CHECK(i == 0);
  tm_root_remove("list", root, root + 1);
}

int main(int argc, char **argv) {
  char **envp = NULL;
  tm_os_alloc_max = 8 << 20;
  tm_node_scan_some_size = 10;
  CHECK(tm_alloc(1));
  tm_init(&argc, &argv, &envp);
  descriptors();
  resizing();
  collecting();
  tm_msg_file = stdout;
  tm_msg_prefix = "> ";
  tm_msg_enable("xy", 0);
  tm_msg("y %d", 1);
  tm_msg1(" muted\n");
  tm_msg("a %d", 2);
  tm_msg1(" shown\n");
  tm_print_stats();
  tm_print_block_stats();
  tm_print_time_stats();
  return 0;
}
