/* Uses the macros of the C headers, in C89 that is also C++98. */
#define GC_I_HIDE_POINTERS
#define GC_FREE_SPACE_DIVISOR 7
#define GC_INITIAL_HEAP_SIZE (6 << 20)
#define GC_MAXIMUM_HEAP_SIZE (32 << 20)
#define GC_MAX_RETRIES 2
#define GC_FULL_FREQ 5
#define GC_TIME_LIMIT 11
#define GC_DONT_EXPAND
#define GC_IGNORE_WARN

#include <gc/gc.h>
#include <gc/gc_inline.h>
#include <gc/gc_mark.h>
#include <gc/gc_typed.h>
#include <stdio.h>
#include <string.h>

#define VERDICT(fact) printf("%s: %s\n", #fact, (fact) ? "yes" : "NO")

struct record {
  long number;
  struct record *next;
};

static void *lists[GC_TINY_FREELISTS];

static void ignore(void *object, void *data) { (void)object, (void)data; }

static void check_configuration(void) {
  VERDICT(GC_get_version() == (GC_VERSION_MAJOR << 16 | GC_VERSION_MINOR << 8 | GC_VERSION_MICRO));
  VERDICT(GC_get_free_space_divisor() == 7 && GC_get_max_retries() == 2 && GC_get_dont_expand());
  VERDICT(GC_get_full_freq() == 5 && GC_get_time_limit() == 11);
  VERDICT(GC_get_heap_size() >= 6 << 20);
  VERDICT(GC_get_warn_proc() == GC_ignore_warn_proc);
  VERDICT(!GC_malloc_atomic(40 << 20));
}

static void check_objects(void) {
  struct record *record = GC_NEW(struct record), *kept = GC_NEW_UNCOLLECTABLE(struct record);
  int *numbers = (int *)GC_MALLOC_ATOMIC(10 * sizeof(int)), *at = numbers;
  char *text = (char *)GC_REALLOC(GC_STRNDUP(GC_STRDUP("abcdef"), 3), 500);
  GC_hidden_pointer hidden = HIDE_POINTER(record);
  GC_finalization_proc old = NULL;
  VERDICT(!strcmp(text, "abc"));
  VERDICT(hidden == ~(GC_word)record && REVEAL_POINTER(hidden) == record);
  VERDICT(GC_PRE_INCR(at, 1 + 2) == numbers + 3 && GC_POST_INCR(at) == numbers + 3);
  VERDICT(GC_POST_DECR(at) == numbers + 4 && GC_PTR_ADD(at, 2) == numbers + 5);
  GC_PTR_STORE(&record->next, kept);
  GC_PTR_STORE_AND_DIRTY(&kept->next, record);
  VERDICT(record->next->next == record);
  GC_REGISTER_FINALIZER(record, ignore, NULL, NULL, NULL);
  GC_REGISTER_FINALIZER_NO_ORDER(record, NULL, NULL, &old, NULL);
  VERDICT(old == ignore);
  VERDICT(GC_GENERAL_REGISTER_DISAPPEARING_LINK((void **)&hidden, record) == GC_SUCCESS);
  VERDICT(GC_unregister_disappearing_link((void **)&hidden));
  GC_reachable_here(record);
  GC_FREE(kept);
}

static void check_descriptors(void) {
  GC_word bitmap[GC_BITMAP_SIZE(struct record)] = {0};
  GC_descr layout;
  GC_set_bit(bitmap, GC_WORD_OFFSET(struct record, next));
  VERDICT(bitmap[0] == 2 && GC_get_bit(bitmap, 0 + 1) && !GC_get_bit(bitmap, 0));
  layout = GC_make_descriptor(bitmap, GC_WORD_LEN(struct record));
  VERDICT(GC_MALLOC_EXPLICITLY_TYPED(sizeof(struct record), layout));
  VERDICT(GC_CALLOC_EXPLICITLY_TYPED(3, sizeof(struct record), layout));
  VERDICT(GC_MAKE_PROC(9, 2 + 1) == 0x326);
}

static void check_inline(void) {
  void *list = NULL, *small, *large;
  int length = 0;
  for (; length < 300; length++) GC_CONS(list, list, NULL, lists);
  GC_gcollect();
  for (; list; list = GC_NEXT(list)) length--;
  VERDICT(length == 0);
  GC_MALLOC_WORDS(small, 3, lists);
  GC_MALLOC_ATOMIC_WORDS(large, 1000, lists);
  VERDICT(GC_size(small) >= 3 * sizeof(void *) && !GC_NEXT(small));
  VERDICT(GC_size(large) >= 1000 * sizeof(void *) && GC_get_kind_and_size(large, NULL) == GC_I_PTRFREE);
}

int main(void) {
  GC_INIT()
  check_configuration();
  check_objects();
  check_descriptors();
  check_inline();
  return 0;
}
