// Objects that are reachable only from frames which an exception passes through, or from the exception itself.

#include <gc/gc_allocator.h>
#include <gc_cpp.h>

#include <cstdio>
#include <cstdlib>
#include <exception>
#include <map>
#include <new>
#include <stdexcept>
#include <vector>

#define OPAQUE __attribute__((noinline))

struct Node : gc {
  Node *next;
  int value;
  Node(Node *next, int value) : next(next), value(value) {}
};

OPAQUE static Node *list(int length) {
  Node *head = nullptr;
  for (int i = 1; i <= length; i++) head = new Node(head, i);
  return head;
}

// A list whose nodes were reused may have a cycle, so the first wrong node ends the program.
OPAQUE static int sum(const Node *node) {
  if (!node) return 0;
  if (node->value != (node->next ? node->next->value + 1 : 1)) std::exit(1);
  return node->value + sum(node->next);
}

OPAQUE static void churn() {
  GC_gcollect();
  for (int i = 0; i < 40; i++) new Node(new Node(nullptr, -1), -1);
}

struct Failure {
  Node *evidence;
};

struct Witness {
  Node *seen = list(5);
  ~Witness() {
    churn();
    std::printf("unwound %d\n", sum(seen));
  }
};

OPAQUE static int fail_below(int depth) {
  Node *held = list(depth + 1);
  if (depth == 0) throw std::runtime_error("bottom");
  return fail_below(depth - 1) + sum(held);
}

OPAQUE static void fail_with_evidence() {
  Witness witness;
  throw Failure{list(20)};
}

static void locals_outlive_a_throw() {
  Node *mine = list(10);
  try {
    Witness witness;
    fail_below(6);
  } catch (const std::exception &error) {
    churn();
    std::printf("%s %d\n", error.what(), sum(mine));
  }
}

static void exceptions_hold_references() {
  std::exception_ptr saved;
  try {
    try {
      fail_with_evidence();
    } catch (...) {
      churn();
      throw;
    }
  } catch (const Failure &failure) {
    churn();
    std::printf("rethrown %d\n", sum(failure.evidence));
    saved = std::current_exception();
  }
  churn();
  try {
    std::rethrow_exception(saved);
  } catch (const Failure &failure) {
    std::printf("saved %d\n", sum(failure.evidence));
  }
}

static void containers_outlive_a_throw() {
  std::map<int, Node *, std::less<int>, gc_allocator<std::pair<const int, Node *>>> lists;
  std::vector<int, gc_allocator<int>> missing;
  for (int i = 0; i < 12; i += 2) lists[i] = list(i);
  for (int i = 0; i < 12; i++) {
    try {
      std::printf("%d ", sum(lists.at(i)));
    } catch (const std::out_of_range &) {
      missing.push_back(i);
    }
  }
  std::printf("and %zu missing\n", missing.size());
}

static void a_full_heap_throws() {
  GC_set_warn_proc(GC_ignore_warn_proc);
  GC_set_max_heap_size(8 << 20);
  try {
    std::vector<char, gc_allocator<char>> bytes(16 << 20);
    std::printf("room for %p\n", static_cast<void *>(bytes.data()));
  } catch (const std::bad_alloc &) {
    std::printf("bad_alloc %d\n", sum(list(4)));
  }
}

int main(int argc, char **) {
  GC_INIT();
  locals_outlive_a_throw();
  // Exceptions come from malloc, so the collector scans them only if that is redirected.
  if (argc > 1) exceptions_hold_references();
  containers_outlive_a_throw();
  a_full_heap_throws();
}
