// Scenarios for the other heaps, and for roots.

// Fills some memory with the only pointers to objects of the default heap.
NOINLINE static void fill(Node **slots, Watch &watch) {
  for (int i = 0; i < MANY; i++) slots[i] = watch.add(new Node(1));
}

static bool isFull(Node **slots) {
  for (int i = 0; i < MANY; i++) CHECK(isList(slots[i], 1));
  return true;
}

struct Table : GcObject {
  Node *slots[MANY];
  void traverse() override {
    for (Node *&slot : slots) scavenge(&slot);
  }
};

SCENARIO(roots) {
  Watch watch;
  Node **slots = static_cast<Node **>(calloc(MANY + 1, sizeof(Node *))) + 1;
  CHECK(!isTraced(slots) && !isTraced(GC_malloc_atomic(8)) && !isTraced(nullptr));
  CHECK(isTraced(&watch) && isTraced(&count) && isTraced(&(new Node)->value));
  gcRoots(slots - 1, (MANY + 1) * sizeof(Node *));
  gcRoots(slots, MANY * sizeof(Node *));
  fill(slots, watch);
  gcUnroots(slots - 1);
  churn();
  CHECK(isTraced(slots) && !isTraced(slots - 1) && isFull(slots));
  gcUnroots(slots);
  gcUnroots(slots);
  churn();
  CHECK(!isTraced(slots) && most(watch.dead()));
}

SCENARIO(uncollected) {
  Watch watch;
  const uintptr_t hidden = ~uintptr_t(new (Cmm::theUncollectedHeap) Table);
  fill(reinterpret_cast<Table *>(~hidden)->slots, watch);
  churn();
  Table *table = reinterpret_cast<Table *>(~hidden);
  CHECK(isFull(table->slots) && Cmm::theUncollectedHeap->inside(table) && !Cmm::theDefaultHeap->inside(table));
  delete table;
  churn();
  CHECK(most(watch.dead()));
}

SCENARIO(region) {
  Watch watch;
  RegionHeap region;
  Table *table = new (&region) Table;
  fill(table->slots, watch);

  // The default heap is traced while another one is current, and its pointers lead into that one.
  Node *list = new Node(3, new Node(2));
  Cmm::heap = &region;
  list->next->next = new Node(1);
  churn();
  CHECK(Cmm::heap == &region && isList(list, 3) && isFull(table->slots));
  CHECK(region.inside(list->next->next) && !region.inside(list) && table->size() == sizeof(Table));
  list->next->next = static_cast<Node *>(Cmm::theDefaultHeap->copy(list->next->next));

  CHECK(isList(makeList(20000), 20000));
  const size_t before = GC_get_memory_use();
  region.reset();
  churn();
  CHECK(before - GC_get_memory_use() > 20000 * sizeof(Node) && most(watch.dead()) && isList(list, 3));
  CHECK(isList(makeList(10), 10));
  Cmm::heap = Cmm::theDefaultHeap;
}

// Two semispaces of a page each. It follows references through the other heaps too.
class CopyingHeap : public CmmHeap {
public:
  Node *root = nullptr;
  int used = 0, reclaimed = 0;

  GCP alloc(int bytes) override {
    if (!space) space = allocatePages(1, this);
    used += bytes;
    return used > bytesPerPage ? nullptr : space + (used - bytes) / bytesPerWord;
  }

  void reclaim(GCP) override { reclaimed++; }

  void collect() override {
    CmmTraversal traversal(this);
    old = space;
    space = nullptr;
    used = 0;
    memset(copies, 0, sizeof copies);
    Cmm::heap->scavenge(&root);
    CHECK(traversal.hasVisited(root));
    freePages(old);
  }

  void scavenge(GcObject **field) override {
    const size_t word = (uintptr_t(*field) - uintptr_t(old)) / bytesPerWord;
    if (word < wordsPerPage) *field = copies[word] ? copies[word] : (copies[word] = copy(*field));
    visit(*field);
  }

private:
  GCP space = nullptr, old = nullptr;
  GcObject *copies[wordsPerPage];
};

struct Cursor : Node {
  int *at = nullptr;
  void traverse() override {
    Node::traverse();
    scavenge(&at);
  }
};

SCENARIO(own_heap) {
  CopyingHeap heap;
  Node onStack(5);
  for (int value = 1; value <= 50; value++) {
    new (&heap) Node(-1);
    heap.root = new (value % 2 ? static_cast<CmmHeap *>(&heap) : Cmm::theDefaultHeap) Node(value, heap.root);
  }
  Cursor *cursor = new (&heap) Cursor;
  cursor->next = heap.root;
  cursor->at = &heap.root->next->value;
  onStack.next = cursor;
  heap.root = &onStack;
  for (int round = 0; round < 3; round++) {
    const Node *before = onStack.next;
    heap.collect();
    cursor = static_cast<Cursor *>(onStack.next);
    CHECK(cursor != before && heap.inside(cursor) && Cmm::heap == Cmm::theDefaultHeap);
    CHECK(heap.used == 25 * sizeof(Node) + sizeof(Cursor));
    churn();
    CHECK(isList(cursor->next, 50) && cursor->at == &cursor->next->next->value);
  }
  delete cursor;
  CHECK(heap.reclaimed == 1 && !basePointer(cursor));
}

struct Counter : CmmHeap {
  int references = 0;
  GCP alloc(int) override { return nullptr; }
  void scavenge(GcObject **field) override {
    references++;
    visit(*field);
  }
};

SCENARIO(long_cycle) {
  RegionHeap region;
  Node *first = new Node, *last = first;
  for (int i = 1; i < 100000; i++) last = last->next = new (&region) Node;
  last->next = first;
  Counter counter;
  counter.visit(first);
  counter.visit(first);
  CHECK(counter.references == 200000);
}

SCENARIO(opaque) {
  RegionHeap early, late, again;
  Watch ofEarly, ofLate, ofAgain;
  early.setOpaque(true);
  again.setOpaque(true);
  Table *tables[] = {new (&early) Table, new (&late) Table, new (&again) Table};
  fill(tables[0]->slots, ofEarly);
  fill(tables[1]->slots, ofLate);
  GC_disable();
  fill(tables[2]->slots, ofAgain);
  again.setOpaque(false);
  GC_enable();
  makeList(MANY);
  churn();
  CHECK(most(ofEarly.dead()) && isFull(tables[1]->slots) && isFull(tables[2]->slots));
  CHECK(early.isOpaque() && !isTraced(tables[0]) && isTraced(tables[1]));
  late.setOpaque(true);
  churn();
  CHECK(most(ofLate.dead()) && late.inside(tables[1]));
}

SCENARIO(pages) {
  Counter heap;
  GCP runs[] = {allocatePages(1, &heap), allocatePages(3, &heap), allocatePages(1, &heap)};
  CHECK(uintptr_t(runs[1]) % bytesPerPage == 0 && !runs[1][3 * wordsPerPage - 1]);
  CHECK(heap.inside(runs[1] + 3 * wordsPerPage - 1) && !basePointer(runs[1]));
  freePages(runs[1]);
  CHECK(!heap.inside(runs[1]) && heap.inside(runs[0]) && heap.inside(runs[2]));
  CHECK(!heap.inside(ecru_allocate_pages(1, &heap)));
  CHECK(!heap.inside(ecru_allocate_pages(1, reinterpret_cast<void *>(-1))));
  // Far more than the heap's limit, unless a heap's destructor gives its pages back.
  for (int i = 0; i < 100; i++) {
    Counter temporary;
    allocatePages(256, &temporary);
  }
}

SCENARIO(wrong_pages) {
  Counter heap;
  freePages(allocatePages(2, &heap) + wordsPerPage);
}

SCENARIO(malloc_roots) {
  Cmm flags(0, 0, 0, 35, 25, CMM_HEAPROOTS);
  Watch watch;
  Node **slots = static_cast<Node **>(calloc(MANY, sizeof(Node *)));
  fill(slots, watch);
  churn();
  CHECK(isTraced(slots) && isFull(slots));
}

struct Vertex : GcVarObject {
  int name, edgeNames[2] = {};
  Vertex *edges[2] = {};
  explicit Vertex(int name) : name(name) {}
  void traverse() override {
    for (Vertex *&edge : edges) scavenge(&edge);
  }
};

// Each edge is stored with the name of the vertex that it should lead to.
SCENARIO(rewiring) {
  RegionHeap region;
  GcArray<Vertex *> &vertices = *new (700) GcArray<Vertex *>;
  const int steps = getenv("ECRU_STRESS") ? 500 : 60000;
  srand(1);
  for (int name = 1; name <= steps; name++) {
    const int extra = rand() % 50 ? rand() % 64 : rand() % 5000;
    Vertex *made = new (extra, rand() % 100 ? Cmm::heap : &region) Vertex(name);
    vertices[rand() % 700] = made;
    for (int change = 0; change < 2; change++) {
      Vertex *from = vertices[rand() % 700], *to = vertices[rand() % 700];
      for (int side = rand() % 2; from && from->edges[side] && rand() % 4; side = rand() % 2) {
        CHECK(from->edges[side]->name == from->edgeNames[side]);
        from = from->edges[side];
      }
      if (!from || !to) continue;
      from->edges[change] = to;
      from->edgeNames[change] = to->name;
    }
  }
  CHECK(ecru_verify_structure(&vertices));
}
