// Scenarios for the objects of the default heap.

// Makes objects that only exact pointers reach, and checks them once they have had the chance to move.
template <class Make, class Check> static void survive(Make make, Check check) {
  using Pointer = decltype(make(0));
  GcArray<Pointer> &holder = *new (MANY) GcArray<Pointer>;
  GcArray<uintptr_t> &before = *new (MANY) GcArray<uintptr_t>;
  for (int i = 0; i < MANY; i++) before[i] = ~uintptr_t(holder[i] = make(i));
  Cmm::theDefaultHeap->collect();
  int moved = 0;
  for (int i = 0; i < MANY; i++) moved += before[i] != ~uintptr_t(holder[i]);
  // Under stress they move so often that some are back where they began.
  CHECK(collectorMoves() ? moved > (getenv("ECRU_STRESS") ? 0 : MANY / 2) : moved == 0);
  churn();
  for (int i = 0; i < MANY; i++) CHECK(check(holder[i], i));
}

SCENARIO(moving) {
  survive([](int i) { return makeList(i % 4 + 1); }, [](Node *list, int i) { return isList(list, i % 4 + 1); });
}

// A field that is not a pointer keeps nothing alive only if the object is traced exactly.
template <class T> static void isExact() {
  Watch watch;
  GcArray<T *> &holder = *new (MANY) GcArray<T *>;
  for (T *&object : holder) object = new T;
  for (T *object : holder) object->number = uintptr_t(watch.add(new Node)) + 1;
  churn();
  CHECK(most(watch.dead()));
  GC_reachable_here(&holder);
}

// Its constructor and destructor collect while a pointer is in a part that no `traverse` yet, or still, covers.
struct Shape {
  Node *outline = makeList(2);
  Node corner{7, makeList(2)};
  uintptr_t number = 0;
  virtual int sides() { return isList(outline, 2) && isList(corner.next, 2) ? 4 : 0; }
  virtual ~Shape() {
    churn();
    CHECK(sides() == 4);
  }
};

struct Square : Shape, Node {
  Node *own = makeList(3);
  Square() : Node(1, makeList(1)) {}
  bool isWhole() { return sides() == 4 && isList(own, 3) && isList(next, 1); }
  void traverse() override {
    scavenge(&outline);
    corner.traverse();
    Node::traverse();
    scavenge(&own);
  }
};

SCENARIO(multiple_inheritance) {
  survive([](int) -> Node * { return new Square; },
          [](Node *node, int) { return static_cast<Square *>(node)->isWhole(); });
  isExact<Square>();
  Square *square = new Square;
  CHECK(static_cast<void *>(square) != static_cast<GcObject *>(square));
  CHECK(basePointer(&square->corner.value) == static_cast<GcObject *>(square));
  CHECK(square->corner.heap() == Cmm::theDefaultHeap && square->size() >= int(sizeof(Square)));
}

template <int> struct Side : virtual Node {
  Node *own = makeList(2);
  void traverse() override {
    scavenge(VirtualBase(Node));
    Node::traverse();
    scavenge(&own);
  }
};

struct Diamond : Side<0>, Side<1> {
  uintptr_t number = 0;
  Diamond() : Node(1, makeList(3)) {}
  void traverse() override {
    Side<0>::traverse();
    Side<1>::traverse();
  }
};

template <int> struct Bare : virtual GcObject {
  int padding = 0;
};

struct BareDiamond : Shape, Bare<0>, Bare<1> {
  void traverse() override {
    scavenge(&outline);
    corner.traverse();
  }
};

SCENARIO(virtual_inheritance) {
  survive([](int) -> Side<1> * { return new Diamond; },
          [](Side<1> *side, int) {
            const Side<0> *other = static_cast<Diamond *>(side);
            return isList(side->own, 2) && isList(side->next, 3) && isList(other->own, 2);
          });
  isExact<Diamond>();
  isExact<BareDiamond>();
}

struct Slow : Node {
  struct Part {
    Node *list = makeList(5);
    Part() { churn(); }
  } part;
  void traverse() override {
    Node::traverse();
    scavenge(&part.list);
  }
};

struct Collecting {
  Node *list = makeList(5);
  Collecting() { churn(); }
  virtual ~Collecting() {
    churn();
    CHECK(isList(list, 5));
  }
};

static int destroyed;

struct Late : Collecting, GcObject {
  ~Late() override { destroyed++; }
  void traverse() override {
    CHECK(!destroyed);
    scavenge(&list);
  }
};

SCENARIO(unfinished) {
  Node *nested = new Node(2, new Node(1, new Slow));
  CHECK(isList(static_cast<Slow *>(nested->next->next)->part.list, 5));
  Late *volatile late = new Late;
  churn();
  CHECK(isList(late->list, 5));
  late->~Late();
  churn();
  destroyed = 0;
  late = new Late;
  delete static_cast<GcObject *>(late);
  churn();
  CHECK(destroyed == 1);
  delete new Square;
}

struct Incomplete;

struct Pointers : GcObject {
  const int *inside = &(new Node(11))->value;
  void *untyped = new Node(12);
  Incomplete *incomplete = reinterpret_cast<Incomplete *>(new Node(13));
  char *const text = GC_strdup("text");
  const char *literal = "literal";
  Node *none = nullptr;
  void traverse() override {
    scavenge(&inside);
    scavenge(&untyped);
    Cmm::heap->scavenge(reinterpret_cast<GcObject **>(&incomplete));
    scavenge(&incomplete);
    Cmm::heap->scavenge(&text);
    scavenge(&literal);
    scavenge(&none);
  }
};

SCENARIO(pointer_types) {
  survive([](int) { return new Pointers; },
          [](Pointers *all, int) {
            return *all->inside == 11 && static_cast<Node *>(all->untyped)->value == 12 &&
                   reinterpret_cast<Node *>(all->incomplete)->value == 13 && !strcmp(all->text, "text");
          });
}

struct Tuple : GcVarObject {
  int count;
  explicit Tuple(int count) : count(count) {
    for (int i = 0; i < count; i++) items()[i] = new Node(i);
  }
  Node **items() { return reinterpret_cast<Node **>(this + 1); }
  void traverse() override {
    for (int i = 0; i < count; i++) scavenge(&items()[i]);
  }
};

struct Wide : GcVarObject {
  long double number = 0;
};

SCENARIO(variable_size) {
  survive([](int i) { return new (i % 5 * sizeof(Node *)) Tuple(i % 5); },
          [](Tuple *tuple, int i) {
            return tuple->size() >= int(sizeof(Tuple)) + i % 5 * 4 && (i % 5 < 4 || tuple->items()[3]->value == 3);
          });
  RegionHeap region;
  CmmHeap *const heaps[] = {Cmm::theDefaultHeap, Cmm::theUncollectedHeap, &region};
  for (CmmHeap *heap : heaps) {
    for (size_t extra = 0; extra < 9000; extra += 1 + extra / 2) {
      new (heap) Node;
      Wide *volatile wide = new (extra, heap) Wide;
      CHECK(uintptr_t(wide) % 16 == 0 && wide->size() >= int(sizeof(Wide) + extra) && wide->heap() == heap);
      CHECK(basePointer(reinterpret_cast<char *>(wide) + sizeof(Wide) + extra - 1) == wide);
    }
  }
  Node local;
  CHECK(!local.heap() && !local.size() && !basePointer(&local) && !basePointer(nullptr) && !basePointer(GC_malloc(8)));
}

class Secretive : public GcObject {
  void traverse() override { scavenge(&list); }

public:
  Node *list = makeList(1);
  ~Secretive() override { destroyed++; }
};

SCENARIO(arrays) {
  GcArray<Secretive> &objects = *new (300) GcArray<Secretive>;
  GcArray<double> &numbers = *new (3) GcArray<double>;
  GcArray<Diamond> &diamonds = *new (2) GcArray<Diamond>;
  CHECK((new (0) GcArray<Node>)->length() == 0 && objects.length() == 300);
  numbers[2] = 2.5;
  churn();
  for (Secretive &object : objects) object.list = makeList(2);
  churn();
  for (Secretive &object : objects) CHECK(isList(object.list, 2));
  CHECK(numbers[0] == 0 && numbers[2] == 2.5 && isList(diamonds[1].next, 3) && basePointer(&objects[299]) == &objects);
  delete &objects;
  CHECK(destroyed == 300);

  Node *plain = new Node[3];
  plain[2].next = makeList(4);
  churn();
  CHECK(isList(plain[2].next, 4));
  delete[] plain;
}

SCENARIO(huge_array) { new (size_t(1) << 30) GcArray<Node>; }

struct Record : Node {
  int fields[12];
};

SCENARIO(compaction) {
  const int count = getenv("ECRU_STRESS") ? 20000 : 100000;
  Node *list = nullptr;
  for (int i = 0; i < count; i++) {
    Node *record = new Record;
    record->value = i / 10 + 1;
    record->next = list;
    list = record;
  }
  Cmm::heap->collect();
  for (Node *kept = list; kept; kept = kept->next) {
    for (int i = 0; i < 9; i++) kept->next = kept->next->next;
  }
  Cmm::heap->collect();
  CHECK(GC_get_memory_use() <= 1.3 * sizeof(Record) * count / 10);
  CHECK(isList(list, count / 10));
}

struct Forgetful : Node {
  Node *forgotten = nullptr;
};

SCENARIO(wrong_traverse) {
  Forgetful *object = new Forgetful;
  printf("%p %zu\n", static_cast<void *>(object), uintptr_t(&object->forgotten) - uintptr_t(object));
  fflush(stdout);
  [](Forgetful *holder) NOINLINE { holder->forgotten = new Node; }(object);
  churn();
  GC_reachable_here(object);
}

SCENARIO(verifier) {
  ecru::Verifier verifier;
  Node *list = makeList(10);
  CHECK(verifier.is_valid_pointer(list) && !verifier.is_valid_pointer(&list->value));
  CHECK(verifier.is_valid_interior_pointer(&list->value) && !verifier.is_valid_interior_pointer(&verifier));
  CHECK(verifier.is_valid_structure(list) && verifier.number_of_nodes() == 10);
  CHECK(verifier.is_valid_structure(new Node(0, list)) && verifier.number_of_nodes() == 11);
  list->next->next = new (Cmm::theUncollectedHeap) Node;
  delete list->next->next;
  CHECK(!verifier.is_valid_structure(list) && verifier.number_of_nodes() == 0);
}
