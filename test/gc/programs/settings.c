/* Getters, setters, their defaults, and the public variables behind them. */
#include "cases.h"

#pragma GCC diagnostic ignored "-Wdeprecated-declarations"

#define CHECK_SETTING(name, initial, changed) \
  CHECK(GC_get_##name() == initial); \
  CHECK((GC_set_##name(changed), GC_get_##name() == changed)); \
  GC_set_##name(initial)

/* The variable follows the setter, and the getter follows the variable. */
#define CHECK_VARIABLE(name, initial, changed) \
  CHECK_SETTING(name, initial, changed); \
  CHECK((GC_set_##name(changed), GC_##name == changed)); \
  CHECK((GC_##name = initial, GC_get_##name() == initial))

static void notify(void) {}

CASE(defaults, "settings have Boehm's defaults and keep what they are given") {
  CHECK(!GC_is_init_called());
  CHECK_VARIABLE(find_leak, 0, 1);
  CHECK_VARIABLE(all_interior_pointers, 1, 0);
  CHECK_VARIABLE(finalize_on_demand, 0, 1);
  CHECK_VARIABLE(java_finalization, 1, 0);
  CHECK_VARIABLE(finalizer_notifier, 0, notify);
  CHECK_VARIABLE(dont_expand, 0, 1);
  CHECK_VARIABLE(full_freq, 19, 4);
  CHECK_VARIABLE(non_gc_bytes, 0, 4096);
  CHECK_VARIABLE(no_dls, 0, 1);
  CHECK_VARIABLE(free_space_divisor, 3, 7);
  CHECK_VARIABLE(max_retries, 0, 2);
  CHECK_VARIABLE(dont_precollect, 0, 1);
  CHECK_SETTING(allocd_bytes_per_finalizer, 10000, 500);
  CHECK_SETTING(min_bytes_allocd, 1, 4096);
  CHECK_SETTING(rate, 10, 20);
  CHECK_SETTING(max_prior_attempts, 1, 3);
  CHECK_SETTING(disable_automatic_collection, 0, 1);
  CHECK_SETTING(force_unmap_on_gcollect, 0, 1);
  CHECK(GC_get_pages_executable() == 0);
  CHECK(GC_get_abort_func() != NULL && GC_get_oom_fn() == GC_oom_fn);
}

CASE(time_limit, "the time limit is one setting in two forms") {
  GC_set_time_limit(25);
  CHECK(GC_get_time_limit() == 25 && GC_time_limit == 25 && GC_get_time_limit_tv().tv_ms == 25);
  GC_set_time_limit_tv((struct GC_timeval_s){7, 500});
  CHECK(GC_get_time_limit() == 7 && GC_get_time_limit_tv().tv_nsec == 500);
}

CASE(version, "the version of the library is that of its header") {
  CHECK(GC_get_version() >> 8 == (GC_VERSION_MAJOR << 8 | GC_VERSION_MINOR));
  CHECK(GC_VERSION_MAJOR == 8 && GC_VERSION_MINOR >= 2);
}

static void *no_memory(size_t bytes) {
  static char reserve[8];
  return bytes ? reserve : NULL;
}

LONG_CASE(variables, "the collector obeys its public variables and updates them") {
  GC_INIT();
  GC_word before = GC_gc_no;
  GC_dont_gc++;
  churn(8 * MIB);
  CHECK(GC_is_disabled() && GC_gc_no == before);
  GC_dont_gc--;
  collect();
  CHECK(GC_gc_no == before + 1 && GC_gc_no == GC_get_gc_no());
  GC_disable();
  CHECK(GC_dont_gc == 1);
  GC_enable();
  GC_set_warn_proc(GC_ignore_warn_proc);
  GC_oom_fn = no_memory;
  CHECK(launder(GC_MALLOC(unknown(SIZE_MAX - MIB))) == no_memory(1));
}

SCENARIO(least_allocation) {
  GC_set_min_bytes_allocd(32 * MIB);
  GC_INIT();
  collect();
  GC_word before = GC_get_gc_no();
  churn(12 * MIB);
  CHECK(GC_get_gc_no() == before);
}

static int complaints;
static void complain(void *pointer) { complaints += pointer != NULL; }
static void complain_of_two(void *p, void *q) { complaints += p != q; }

static int complaints_since(void) {
  int count = complaints;
  complaints = 0;
  return count;
}

CASE(same_object, "GC_same_obj and the checked increments report arithmetic that leaves an object") {
  GC_same_obj_print_proc = complain_of_two;
  char *small = GC_MALLOC(40), *large = GC_MALLOC(100 * KIB), *other = GC_MALLOC(40), on_stack[8];
  CHECK(GC_same_obj(small + 40, small) == small + 40 && GC_same_obj(large + 99 * KIB, large) == large + 99 * KIB);
  CHECK(GC_same_obj(on_stack + 4, on_stack) == on_stack + 4);
  CHECK(complaints_since() == 0);
  CHECK((GC_same_obj(other, small), GC_same_obj(small, large), GC_same_obj(on_stack, small), complaints_since() == 3));
  void *cursor = small;
  CHECK(GC_pre_incr(&cursor, 8) == small + 8 && GC_post_incr(&cursor, 8) == small + 8 && cursor == small + 16);
  CHECK(complaints_since() == 0);
  CHECK((GC_pre_incr(&cursor, 400), complaints_since() == 1));
}

CASE(valid_displacement, "GC_is_valid_displacement reports offsets that would not keep an object") {
  GC_set_all_interior_pointers(0);
  GC_INIT();
  GC_is_valid_displacement_print_proc = complain;
  GC_register_displacement(8);
  char *object = GC_MALLOC(64);
  CHECK(GC_is_valid_displacement(object) == object && GC_is_valid_displacement(object + 8) == object + 8);
  CHECK(GC_is_valid_displacement(&complaints) == &complaints && complaints_since() == 0);
  CHECK((GC_is_valid_displacement(object + 20), complaints_since() == 1));
}

CASE(visibility, "GC_is_visible accepts the places that the collector scans") {
  GC_is_visible_print_proc = complain;
  void **object = GC_MALLOC(64), *on_stack;
  CHECK(GC_is_visible(object + 1) == object + 1 && GC_is_visible(&on_stack) == &on_stack);
  CHECK(GC_is_visible(&complaints) == &complaints);
  CHECK(complaints_since() == 0);
  CHECK((GC_is_visible((char *)object + 1), complaints_since() == 1));
}

LONG_CASE(not_expanding, "with GC_dont_expand the heap stays as it is while collecting is enough") {
  static void *live[3 * KIB];
  GC_INIT();
  GC_expand_hp(4 * MIB);
  GC_set_dont_expand(1);
  GC_set_free_space_divisor(1);
  size_t before = GC_get_heap_size() + GC_get_unmapped_bytes();
  for (size_t i = 0; i < 3 * KIB; i++) live[i] = GC_MALLOC(1000);
  churn(16 * MIB);
  CHECK(GC_get_heap_size() + GC_get_unmapped_bytes() == before && all_bytes(live[unknown(0)], 0, 1000));
}
