/* Disappearing links, short and long, and toggle references. */
#include "watch.h"

static void *volatile held[CROWD];
static Watch links, other_links;

static void release(void) { EACH(i) held[i] = NULL; }

static void make_tokens(void) {
  links = new_watch();
  other_links = new_watch();
  EACH(i) held[i] = token(i);
}

/* The two sorts of link differ only around finalization. */
typedef struct {
  int (*add)(void **, const void *);
  int (*move)(void **, void **);
  int (*remove)(void **);
} Sort;

static const Sort SHORT = {
  GC_general_register_disappearing_link, GC_move_disappearing_link, GC_unregister_disappearing_link,
};
static const Sort LONG = {GC_register_long_link, GC_move_long_link, GC_unregister_long_link};

OPAQUE static int link_all(Watch from, Sort sort, int expected) {
  int count = 0;
  EACH(i) count += sort.add(&from[i], from[i] = held[i]) == expected;
  return count;
}

static void check_clearing(Sort sort) {
  apart(make_tokens);
  CHECK(link_all(links, sort, GC_SUCCESS) == CROWD);
  CHECK(link_all(links, sort, GC_DUPLICATE) == CROWD);
  CHECK(link_all(other_links, sort, GC_SUCCESS) == CROWD);
  collect();
  CHECK(tokens_kept(links));
  release();
  collect();
  CHECK(most(cleared(links)) && cleared(other_links) == cleared(links));
  int still_registered = 0;
  EACH(i) still_registered += sort.remove(&links[i]);
  CHECK(still_registered == CROWD - cleared(links));
}

CASE(short_clearing, "a short link is cleared and forgotten when its object dies") { check_clearing(SHORT); }
CASE(long_clearing, "a long link is cleared and forgotten when its object dies") { check_clearing(LONG); }

static void check_moving(Sort sort) {
  apart(make_tokens);
  link_all(links, sort, GC_SUCCESS);
  CHECK(sort.move(&links[0], &links[0]) == GC_SUCCESS);
  CHECK(sort.move(&links[0], &links[1]) == GC_DUPLICATE);
  CHECK(sort.move(&other_links[0], &other_links[1]) == GC_NOT_FOUND);
  int moved = 0;
  EACH(i) {
    other_links[i] = links[i];
    moved += sort.move(&links[i], &other_links[i]) == GC_SUCCESS;
  }
  CHECK(moved == CROWD);
  release();
  collect();
  CHECK(cleared(links) == 0 && most(cleared(other_links)));
}

CASE(short_moving, "a short link that was moved is cleared only at its new place") { check_moving(SHORT); }
CASE(long_moving, "a long link that was moved is cleared only at its new place") { check_moving(LONG); }

static void check_removing(Sort sort, Sort other_sort) {
  apart(make_tokens);
  link_all(links, sort, GC_SUCCESS);
  CHECK(other_sort.remove(&links[0]) == 0);
  int removed = 0;
  EACH(i) removed += sort.remove(&links[i]);
  CHECK(removed == CROWD && sort.remove(&links[0]) == 0);
  release();
  collect();
  CHECK(cleared(links) == 0);
}

CASE(short_removing, "a short link that was unregistered is left alone") { check_removing(SHORT, LONG); }
CASE(long_removing, "a long link that was unregistered is left alone") { check_removing(LONG, SHORT); }

static void retarget(void) {
  EACH(i) GC_general_register_disappearing_link(&links[i], held[i] = links[i] = token(i));
}

CASE(retargeting, "registering a link again makes it follow the new object") {
  apart(make_tokens);
  link_all(links, SHORT, GC_SUCCESS);
  apart(retarget);
  collect();
  CHECK(tokens_kept(links));
  release();
  collect();
  CHECK(most(cleared(links)));
}

static GC_hidden_pointer *hidden;

static void hide_in_the_heap(void) {
  hidden = GC_MALLOC(CROWD * sizeof *hidden);
  EACH(i) {
    hidden[i] = GC_HIDE_POINTER(held[i]);
    GC_GENERAL_REGISTER_DISAPPEARING_LINK((void **)&hidden[i], held[i]);
  }
}

static void *reveal(void *link) { return GC_REVEAL_POINTER(*(GC_hidden_pointer *)link); }

CASE(hidden_pointers, "a hidden pointer in a scanned object is a weak reference") {
  apart(make_tokens);
  apart(hide_in_the_heap);
  collect();
  CHECK(is_token(GC_call_with_alloc_lock(reveal, &hidden[7]), 7));
  release();
  collect();
  CHECK(most(cleared((Watch)hidden)));
}

static void link_from_dying_objects(void) {
  EACH(i) {
    void **holder = GC_MALLOC_ATOMIC(TOKEN_BYTES);
    GC_general_register_disappearing_link(holder, *holder = held[i]);
  }
}

CASE(dead_holders, "a link inside a dead object is forgotten, so its memory is not cleared when reused") {
  static void *reusers[4 * CROWD];
  apart(make_tokens);
  apart(link_from_dying_objects);
  collect();
  for (int i = 0; i < 4 * CROWD; i++) reusers[i] = token(i);
  release();
  collect();
  bool intact = true;
  for (int i = 0; i < 4 * CROWD; i++) intact &= is_token(reusers[i], i);
  CHECK(intact);
}

static int finalized, short_links_cleared;

static void resurrect(void *object, void *index) {
  finalized++;
  short_links_cleared += links[(intptr_t)index] == NULL;
  held[(intptr_t)index] = object;
}

static void add_resurrectors(void) {
  EACH(i) GC_REGISTER_FINALIZER(held[i], resurrect, (void *)(intptr_t)i, NULL, NULL);
}

CASE(around_finalization, "short links are cleared before finalization, and long links outlast resurrection") {
  apart(make_tokens);
  apart(add_resurrectors);
  link_all(links, SHORT, GC_SUCCESS);
  link_all(other_links, LONG, GC_SUCCESS);
  release();
  collect_times(2);
  CHECK(most(finalized) && short_links_cleared == finalized);
  CHECK(tokens_kept(other_links));
  release();
  collect_times(2);
  CHECK(most(cleared(other_links)));
}

static int fields_cleared;
static void inspect_field(void *object, void *data) { fields_cleared += !data && ((void **)object)[1] == NULL; }

static void make_self_loops(void) {
  EACH(i) {
    void **object = GC_MALLOC(2 * sizeof(void *));
    object[1] = object;
    GC_register_disappearing_link(&object[1]);
    GC_REGISTER_FINALIZER(object, inspect_field, NULL, NULL, NULL);
  }
}

CASE(own_field, "GC_register_disappearing_link clears a field of the dying object, which breaks a cycle") {
  apart(make_self_loops);
  collect_times(3);
  CHECK(most(fields_cleared));
}

static GC_ToggleRefStatus status;
static int toggles;

static GC_ToggleRefStatus toggle(void *object) {
  toggles += GC_base(object) == object;
  return status;
}

static void add_toggles(void) {
  int added = 0;
  EACH(i) added += GC_toggleref_add(watch(links, i, held[i]), 1) == GC_SUCCESS;
  CHECK(added == CROWD);
}

static void start_toggling(void) {
  CHECK(GC_get_toggleref_func() == NULL);
  GC_set_toggleref_func(toggle);
  CHECK(GC_get_toggleref_func() == toggle);
  status = GC_TOGGLE_REF_STRONG;
  apart(make_tokens);
  apart(add_toggles);
}

static int toggles_in_a_collection(void) {
  toggles = 0;
  collect();
  return toggles;
}

CASE(toggling, "a toggle reference keeps its object while strong and lets it go when weak") {
  start_toggling();
  status = GC_TOGGLE_REF_WEAK;
  CHECK(toggles_in_a_collection() == CROWD);
  status = GC_TOGGLE_REF_STRONG;
  release();
  CHECK(toggles_in_a_collection() == CROWD);
  churn(16 * KIB);
  CHECK(tokens_kept(links));
  status = GC_TOGGLE_REF_WEAK;
  collect();
  CHECK(most(cleared(links)));
  CHECK(few(toggles_in_a_collection()));
}

CASE(dropping_toggles, "a toggle reference that was dropped is not asked about again") {
  start_toggling();
  status = GC_TOGGLE_REF_DROP;
  CHECK(toggles_in_a_collection() == CROWD);
  status = GC_TOGGLE_REF_STRONG;
  release();
  CHECK(toggles_in_a_collection() == 0);
  CHECK(most(cleared(links)));
}
