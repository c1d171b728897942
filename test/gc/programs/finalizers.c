/* Finalizers: when they run, in which order, and what they may do. */
#include "cases.h"

#include <gc/javaxfc.h>

typedef void Registrar(void *, GC_finalization_proc, void *, GC_finalization_proc *, void **);

typedef struct Node {
  struct Node *next;
  void *token;
  int index, rank;
} Node;

enum { RANKS = 3 };

/* For each node, how often it was finalized, and in which collection. */
static int runs[RANKS][CROWD];
static GC_word finalized_in[RANKS][CROWD];
static bool damaged;

static void record(void *object, void *data) {
  Node *node = object;
  (void)data;
  damaged |= !is_token(node->token, node->index) || (node->next && !is_token(node->next->token, node->index));
  damaged |= ++runs[node->rank][node->index] > 1;
  finalized_in[node->rank][node->index] = GC_get_gc_no();
}

static int finalized(int rank) {
  int count = 0;
  EACH(i) count += runs[rank][i];
  return count;
}

static Node *new_node(int index, int rank, Node *next) {
  Node *node = GC_NEW(Node);
  *node = (Node){next, token(index), index, rank};
  return node;
}

/* The crowd stays here until `release`, so that it all becomes unreachable at once. */
static Node *volatile held[CROWD];
static Registrar *registrar = GC_register_finalizer;
static GC_finalization_proc finalizer = record;

static void release(void) { EACH(i) held[i] = NULL; }

static Node *finalizable(int index, int rank, Node *next) {
  Node *node = new_node(index, rank, next);
  registrar(node, finalizer, NULL, NULL, NULL);
  return node;
}

static void make_singles(void) { EACH(i) held[i] = finalizable(i, 0, NULL); }
static void make_chains(void) { EACH(i) held[i] = finalizable(i, 0, finalizable(i, 1, finalizable(i, 2, NULL))); }

static void make_self_loops(void) {
  make_singles();
  EACH(i) held[i]->next = held[i];
}

static void make_cycles(void) {
  make_chains();
  EACH(i) held[i]->next->next->next = held[i];
}

static void drop(void (*make)(void), int collections) {
  apart(make);
  release();
  collect_times(collections);
}

static bool finalized_in_order(void) {
  bool ordered = true;
  for (int rank = 1; rank < RANKS; rank++) {
    EACH(i) ordered &= !runs[rank][i] || (runs[rank - 1][i] && finalized_in[rank - 1][i] < finalized_in[rank][i]);
  }
  return ordered;
}

CASE(once, "a finalizer runs once, when its object is unreachable, and finds all that it points to intact") {
  apart(make_singles);
  collect_times(2);
  CHECK(finalized(0) == 0);
  release();
  collect();
  CHECK(most(finalized(0)));
  collect_times(3);
  CHECK(most(finalized(0)) && !damaged);
}

LONG_CASE(by_allocation, "finalizers run in a program that only allocates") {
  drop(make_singles, 0);
  churn(32 * MIB);
  CHECK(most(finalized(0)) && !damaged);
}

CASE(topological, "an object is finalized in an earlier collection than those that it points to") {
  drop(make_chains, 1);
  CHECK(most(finalized(0)) && finalized(1) == 0);
  collect_times(4);
  CHECK(most(finalized(2)));
  CHECK(finalized_in_order() && !damaged);
}

static void make_indirect_chains(void) {
  EACH(i) held[i] = finalizable(i, 0, new_node(i, 0, finalizable(i, 1, NULL)));
}

CASE(through_plain_objects, "the order of finalization follows paths through objects that have no finalizer") {
  drop(make_indirect_chains, 4);
  CHECK(most(finalized(1)));
  CHECK(finalized_in_order() && !damaged);
}

CASE(ordered_cycles, "a cycle of ordered finalizers is not finalized, and causes a warning") {
  GC_set_warn_proc(count_warning);
  drop(make_cycles, 3);
  CHECK(finalized(0) + finalized(1) + finalized(2) == 0);
  CHECK(warning_count > 0);
}

CASE(ordered_self_loops, "an object that points to itself is a cycle for an ordered finalizer") {
  GC_set_warn_proc(count_warning);
  drop(make_self_loops, 3);
  CHECK(finalized(0) == 0 && warning_count > 0);
}

CASE(ignoring_self, "an ignore-self finalizer runs although its object points to itself") {
  GC_set_warn_proc(count_warning);
  registrar = GC_register_finalizer_ignore_self;
  drop(make_self_loops, 1);
  CHECK(most(finalized(0)) && !damaged);
  CHECK(warning_count == 0);
}

CASE(ignoring_self_in_order, "ignore-self finalizers keep the order between objects") {
  registrar = GC_register_finalizer_ignore_self;
  drop(make_chains, 5);
  CHECK(most(finalized(2)));
  CHECK(finalized_in_order() && !damaged);
}

CASE(unordered, "no-order finalizers of a whole cycle run after one collection") {
  GC_set_warn_proc(count_warning);
  registrar = GC_register_finalizer_no_order;
  drop(make_cycles, 1);
  CHECK(most(finalized(0)) && most(finalized(1)) && most(finalized(2)));
  CHECK(!damaged && warning_count == 0);
}

static void make_guarded_chains(void) {
  EACH(i) {
    registrar = GC_register_finalizer_unreachable;
    Node *guarded = finalizable(i, 1, NULL);
    registrar = GC_register_finalizer_no_order;
    held[i] = finalizable(i, 0, guarded);
  }
}

CASE(unreachable, "an unreachable finalizer waits for the no-order finalizers that can reach its object") {
  GC_set_java_finalization(1);
  drop(make_guarded_chains, 1);
  CHECK(most(finalized(0)) && finalized(1) == 0);
  collect_times(3);
  CHECK(most(finalized(1)));
  CHECK(finalized_in_order() && !damaged);
}

CASE(java_style, "with Java finalization, what a waiting no-order finalizer can reach survives collections") {
  GC_set_java_finalization(1);
  GC_set_finalize_on_demand(1);
  registrar = GC_register_finalizer_no_order;
  drop(make_chains, 2);
  churn(32 * KIB);
  GC_invoke_finalizers();
  CHECK(most(finalized(0)) && most(finalized(2)) && !damaged);
}

static int notices;
static void notice(void) { notices++; }

CASE(on_demand, "on demand, finalizers wait for GC_invoke_finalizers and the notifier says so") {
  GC_set_finalize_on_demand(1);
  GC_set_finalizer_notifier(notice);
  apart(make_singles);
  collect();
  CHECK(notices == 0 && !GC_should_invoke_finalizers() && GC_invoke_finalizers() == 0);
  release();
  collect();
  CHECK(notices == 1 && GC_should_invoke_finalizers());
  collect();
  churn(16 * KIB);
  CHECK(finalized(0) == 0);
  int invoked = GC_invoke_finalizers();
  CHECK(most(invoked) && invoked == finalized(0) && !damaged);
  CHECK(!GC_should_invoke_finalizers());
}

static int awaiting;
static void count_awaiting(void *object) { awaiting += ((Node *)object)->rank == 0; }

CASE(awaited, "the await procedure sees each object that is queued for finalization") {
  GC_set_finalize_on_demand(1);
  GC_set_await_finalize_proc(count_awaiting);
  CHECK(GC_get_await_finalize_proc() == count_awaiting);
  drop(make_singles, 1);
  CHECK(most(awaiting) && GC_invoke_finalizers() == awaiting);
}

static void resurrect(void *object, void *data) {
  record(object, data);
  held[((Node *)object)->index] = object;
}

CASE(resurrection, "an object that its finalizer stores lives on, and is not finalized again") {
  finalizer = resurrect;
  drop(make_singles, 3);
  churn(16 * KIB);
  int intact = 0;
  EACH(i) intact += held[i] && is_token(held[i]->token, i);
  CHECK(most(intact) && intact == finalized(0));
  release();
  collect_times(2);
  CHECK(!damaged);
}

static void climb(void *object, void *data) {
  record(object, data);
  if (++((Node *)object)->rank < RANKS) GC_REGISTER_FINALIZER(object, climb, NULL, NULL, NULL);
}

CASE(registering_again, "a finalizer can register itself again") {
  finalizer = climb;
  drop(make_singles, 5);
  CHECK(most(finalized(2)));
  CHECK(finalized_in_order() && !damaged);
}

static void allocate_and_collect(void *object, void *data) {
  Node *node = object;
  if (node->rank == 0) finalizable(node->index, 1, NULL);
  churn(200);
  if (node->index % 25 == 0) GC_gcollect();
  record(object, data);
}

CASE(allocating, "finalizers may allocate, collect and register more finalizers") {
  finalizer = allocate_and_collect;
  drop(make_singles, 4);
  while (GC_should_invoke_finalizers()) GC_invoke_finalizers();
  CHECK(most(finalized(0)) && most(finalized(1)) && !damaged);
}

static int data_intact;
static void check_data(void *object, void *data) { data_intact += is_token(data, ((Node *)object)->index); }

static void make_with_data(void) {
  EACH(i) GC_REGISTER_FINALIZER(held[i] = new_node(i, 0, NULL), check_data, token(i), NULL, NULL);
}

CASE(client_data, "a finalizer's client data stays alive until it has run") {
  apart(make_with_data);
  collect();
  churn(16 * KIB);
  release();
  collect();
  CHECK(most(data_intact));
}

static void replace_finalizers(void) {
  bool none_before = true, old_returned = true;
  EACH(i) {
    GC_finalization_proc old = climb;
    void *old_data = &old;
    GC_REGISTER_FINALIZER(held[i] = new_node(i, i % 2, NULL), resurrect, &notices, &old, &old_data);
    none_before &= !old && !old_data;
    GC_REGISTER_FINALIZER(held[i], i % 2 ? NULL : record, NULL, &old, &old_data);
    old_returned &= old == resurrect && old_data == &notices;
  }
  CHECK(none_before);
  CHECK(old_returned);
}

CASE(replacing, "registering again replaces or removes the finalizer and returns the old one") {
  drop(replace_finalizers, 2);
  int resurrected = 0;
  EACH(i) resurrected += held[i] != NULL;
  CHECK(most(2 * finalized(0)) && resurrected == 0);
  CHECK(finalized(1) == 0);
}

static int counted;
static void count(void *object, void *data) { counted += object && !data; }

static void make_of_all_kinds(void) {
  EACH(i) GC_REGISTER_FINALIZER(i % 2 ? GC_MALLOC(i * 300) : GC_MALLOC_ATOMIC(i * 300), count, NULL, NULL, NULL);
}

CASE(any_object, "large and pointer-free objects are finalized, and memory outside the heap is not") {
  GC_INIT();
  GC_REGISTER_FINALIZER(&notices, record, NULL, NULL, NULL);
  drop(make_of_all_kinds, 2);
  CHECK(most(counted) && !damaged);
}

CASE(finalizing_all, "GC_finalize_all runs every finalizer, also of reachable objects and of cycles") {
  GC_set_warn_proc(GC_ignore_warn_proc);
  apart(make_cycles);
  GC_finalize_all();
  CHECK(finalized(0) == CROWD && finalized(1) == CROWD && finalized(2) == CROWD);
  release();
  collect_times(2);
  CHECK(!damaged);
}

LONG_CASE(memory_returns, "the memory of finalized objects is reused") {
  for (int i = 0; i < 200000; i++) GC_REGISTER_FINALIZER(GC_MALLOC(400), count, NULL, NULL, NULL);
  collect_times(2);
  CHECK(counted > 199000);
  CHECK(GC_get_heap_size() < 40 * MIB);
}
