#include <gc/gc_allocator.h>

#include <deque>
#include <list>
#include <map>
#include <memory>
#include <string>
#include <unordered_map>
#include <vector>

#include "verdicts.h"

struct Opaque {
  int *pointer;
};
GC_DECLARE_PTRFREE(Opaque);

template <class T> using Vector = std::vector<T, gc_allocator<T>>;
typedef std::basic_string<char, std::char_traits<char>, gc_allocator<char>> String;

static int *box(int value) {
  int *result = GC_NEW(int);
  *result = value;
  return result;
}

template <class Sequence> static void check_sequence(const char *fact, Sequence &sequence) {
  for (int i = 0; i < MANY; i++) sequence.push_back(box(i));
  collect();
  int expected = 0;
  for (int *value : sequence) expected += *value == expected;
  verdict(fact, expected == MANY);
}

static void check_maps() {
  std::map<String, int *, std::less<String>, gc_allocator<std::pair<const String, int *>>> ordered;
  std::unordered_map<int, int *, std::hash<int>, std::equal_to<int>, gc_allocator<std::pair<const int, int *>>> hashed;
  for (int i = 0; i < MANY; i++) ordered[String(30 + i, 'k')] = hashed[i] = box(i);
  for (int i = 0; i < MANY; i += 2) ordered.erase(String(30 + i, 'k'));
  collect();
  int right = 0;
  for (auto &entry : ordered) right += entry.first == String(30 + *entry.second, 'k');
  for (auto &entry : hashed) right += entry.first == *entry.second;
  verdict("maps keep their keys and values", right == MANY / 2 + MANY);
}

static void check_storage() {
  Watch abandoned, traceable, in_integers, in_opaque;
  Vector<unsigned long> integers;
  Vector<Opaque> opaque;
  for (int i = 0; i < MANY; i++) {
    abandoned.add(gc_allocator<int *>().allocate(10));
    traceable.add(traceable_allocator<int>().allocate(10));
    integers.push_back((unsigned long)in_integers.add(box(i)));
    opaque.push_back(Opaque{in_opaque.add(box(i))});
  }
  collect();
  verdict("abandoned storage is collected", most(abandoned.dead()));
  verdict("traceable storage is not", traceable.dead() == 0);
  verdict("integers are not scanned", most(in_integers.dead()));
  verdict("a type declared pointer-free is not scanned", most(in_opaque.dead()));
  GC_reachable_here(integers.data());
  GC_reachable_here(opaque.data());
}

int main() {
  GC_INIT();
  Vector<int *> vector;
  std::list<int *, gc_allocator<int *>> list;
  std::deque<int *, gc_allocator<int *>> deque;
  std::vector<int *, gc_allocator_ignore_off_page<int *>> large;
  large.reserve(50000);
  check_sequence("a vector keeps its elements", vector);
  check_sequence("a list keeps its elements", list);
  check_sequence("a deque keeps its elements", deque);
  check_sequence("a vector held by its start keeps its elements", large);
  check_sequence("a traceable vector in malloc's memory keeps its elements",
                 *new std::vector<int *, traceable_allocator<int *>>);
  check_maps();
  check_storage();

#ifdef __wasm__
  // libgc's allocators can only copy their elements.
  Vector<std::unique_ptr<int>> move_only;
  for (int i = 0; i < 20; i++) move_only.emplace_back(new int(i));
  if (*move_only[19] != 19) return 1;
#endif
  verdict("allocators of a family are equal", gc_allocator<int>() == gc_allocator<char>());
}
