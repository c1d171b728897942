#include <gc_cpp.h>

#include <new>
#include <string>
#include <vector>

#include "verdicts.h"

struct Box : gc {
  int value;
};

int main() {
  GC_INIT();
  Watch held;
  std::vector<Box *> *boxes = new std::vector<Box *>;
  for (int i = 0; i < MANY; i++) boxes->push_back(held.add(new Box));
  collect();
  verdict("plain new allocates in the collector's heap", GC_base(boxes) && GC_base(boxes->data()));
  verdict("a plain vector keeps collected objects alive", held.dead() == 0);
  size_t before = GC_get_non_gc_bytes();
  delete boxes;
  verdict("delete gives the memory back", before - GC_get_non_gc_bytes() >= MANY * sizeof(Box *));

  std::string text(1000, 'x');
  text += text;
  verdict("the library's own code uses it too", GC_base(&text[0]));

  int *volatile quiet = new (std::nothrow) int[4];
  verdict("so does nothrow new", GC_base(quiet));
  delete[] quiet;
  int *volatile collected = new (UseGC) int;
  delete collected;
  volatile size_t impossible = ~(size_t)0 - 4096;
  void *volatile nothing = operator new(impossible, std::nothrow);
  verdict("nothrow new gives null for an impossible size", !nothing);
}
