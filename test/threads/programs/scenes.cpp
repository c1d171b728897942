// scenes NAME: plays one scene with threads, and prints what it saw.
#define GC_THREADS
#define GC_NO_THREAD_REDIRECTS
#include <emscripten.h>
#include <gc/cord.h>
#include <gc/gc_typed.h>
#include <gc_cpp.h>
#include <unistd.h>

#include <atomic>
#include <condition_variable>
#include <cstdio>
#include <cstring>
#include <mutex>
#include <thread>

struct Node : gc {
  Node *next, *other;
  unsigned value;
  Node(Node *next, unsigned value) : next(next), other(nullptr), value(value) {}
};

static Node *list(unsigned length) {
  Node *first = nullptr;
  for (unsigned value = 1; value <= length; value++) first = new Node(first, value);
  return first;
}

static unsigned sum(const Node *node) {
  unsigned total = 0;
  for (; node; node = node->next) total += node->value;
  return total;
}

// Whatever was freed by mistake is used again.
static void churn() {
  for (int round = 0; round < 3; round++) GC_gcollect(), list(3000);
}

static std::atomic<int> ready, done;

static Node *handedOver;

// It calls nothing, so its array lies below the stack pointer.
__attribute__((noinline)) static void holdInLeaf(int index) {
  Node *volatile held[4];
  held[index] = handedOver;
  handedOver = nullptr;
  __atomic_fetch_add((int *)&ready, 1, __ATOMIC_SEQ_CST);
  while (!__atomic_load_n((int *)&done, __ATOMIC_SEQ_CST));
  handedOver = held[index];
}

__attribute__((noinline)) static void handOver() { handedOver = list(100); }

static void leaf() {
  std::thread(handOver).join();
  std::thread holder([] { holdInLeaf(ready); });
  while (!ready);
  churn();
  done = 1;
  holder.join();
  printf("%u\n", sum(handedOver));
}

// Each thread holds a list only in a local while it is where it makes no call of the collector.
static void stalls() {
  std::mutex mutex, other;
  std::condition_variable changed;
  std::atomic<unsigned> total(0);
  auto holding = [&](auto wait) {
    return std::thread([&total, wait] {
      Node *held = list(100);
      ready++;
      wait();
      total += sum(held);
    });
  };
  mutex.lock();
  std::thread spins = holding([] { while (!done); });
  std::thread locks = holding([&] { std::lock_guard<std::mutex> guard(mutex); });
  std::thread joins = holding([&] { locks.join(); });
  std::thread waits = holding([&] {
    std::unique_lock<std::mutex> guard(other);
    changed.wait(guard, [] { return done.load(); });
  });
  std::thread inScript = holding([] { EM_ASM({ while (!Atomics.load(new Int32Array(wasmMemory.buffer), $0 >> 2)); }, &done); });
  while (ready < 5) usleep(1000);
  churn();
  other.lock(), done = 1, other.unlock();
  changed.notify_all();
  mutex.unlock();
  spins.join(), joins.join(), waits.join(), inScript.join();
  printf("%u\n", total.load());
}

static Node *failAt(unsigned depth) {
  Node *held = list(4);
  if (!depth) throw sum(held);
  held->other = failAt(depth - 1);
  return held;
}

static void exceptions() {
  unsigned total = 0;
  std::thread thrower([&] {
    for (int round = 0; round < 500; round++) {
      Node *held = list(10);
      try {
        failAt(round % 5);
      } catch (unsigned thrown) {
        total += thrown + sum(held);
      }
    }
    done = 1;
  });
  while (!done) GC_gcollect(), list(100);
  thrower.join();
  printf("%u\n", total);
}

static void *describeRegistration(void *) {
  GC_stack_base base;
  int was = GC_thread_is_registered(), found = GC_get_stack_base(&base), result = GC_register_my_thread(&base);
  printf("%d %d %d %d %d", was, found, (char *)base.mem_base > (char *)&base, result, GC_thread_is_registered());
  if (result == GC_SUCCESS) GC_unregister_my_thread();
  printf(" %d\n", GC_thread_is_registered());
  return nullptr;
}

static void registration() {
  pthread_t thread;
  GC_allow_register_threads();
  pthread_create(&thread, nullptr, describeRegistration, nullptr);
  pthread_join(thread, nullptr);
  GC_pthread_create(&thread, nullptr, describeRegistration, nullptr);
  GC_pthread_join(thread, nullptr);
}

static void *increment(void *counter) {
  unsigned before = *(volatile unsigned *)counter;
  for (volatile int i = 0; i < 20; i = i + 1);
  *(volatile unsigned *)counter = before + 1;
  return nullptr;
}

static void exclusion() {
  static std::atomic<unsigned> laps;
  unsigned counter = 0;
  std::thread other([&] {
    for (int i = 0; i < 20000; i++) GC_call_with_alloc_lock(increment, &counter);
    while (!done) laps++;
  });
  for (int i = 0; i < 20000; i++) GC_alloc_lock(), increment(&counter), GC_alloc_unlock();
  while (!laps);
  GC_stop_world_external();
  unsigned before = laps;
  usleep(20000);
  unsigned during = laps - before;
  GC_start_world_external();
  done = 1;
  other.join();
  printf("%u %u\n", counter, during);
}

static void cords() {
  size_t lengths[3];
  std::thread threads[3];
  for (int i = 0; i < 3; i++) {
    threads[i] = std::thread([&lengths, i] {
      CORD cord = CORD_EMPTY;
      for (int piece = 0; piece < 2000; piece++) cord = CORD_cat(cord, "a piece that is too long to be copied");
      lengths[i] = strlen(CORD_to_const_char_star(cord));
    });
  }
  churn();
  for (auto &thread : threads) thread.join();
  printf("%zu %zu %zu\n", lengths[0], lengths[1], lengths[2]);
}

// Neighbours in memory belong to different lists, so that markers meet in the same words of the bitmaps.
static void marking() {
  enum { LISTS = 4096, LENGTH = 60, DEEP = 100000 };
  GC_word bitmap[1] = {1};
  Node **lists = (Node **)GC_CALLOC_EXPLICITLY_TYPED(LISTS, sizeof(Node *), GC_make_descriptor(bitmap, 1));
  Node **copies = (Node **)GC_MALLOC(LISTS * sizeof(Node *));
  for (unsigned value = 1; value <= LENGTH; value++) {
    for (unsigned i = 0; i < LISTS; i++) {
      unsigned index = value % 2 ? i : i * 1597 % LISTS;
      lists[index] = new Node(lists[index], value);
    }
  }
  for (unsigned i = 0; i < LISTS; i += 2) copies[i] = lists[i * 7 % LISTS];
  // Its side branches wait on the mark stack, which cannot hold them all.
  Node *comb = nullptr;
  for (int i = 0; i < DEEP; i++) comb = new Node(new Node(nullptr, 1), 0), comb->other = copies[1], copies[1] = comb;
  for (int round = 0; round < 4; round++) churn();
  unsigned total = 0;
  for (unsigned i = 0; i < LISTS; i++) total += sum(lists[i]);
  for (Node *node = copies[1]; node; node = node->other) total += sum(node);
  printf("%d %u\n", GC_get_parallel(), total);
}

static void full() {
  GC_set_max_heap_size(1 << 20);
  GC_set_warn_proc(GC_ignore_warn_proc);
  std::atomic<int> refused(0);
  auto fill = [&] {
    try {
      for (Node *held = nullptr;;) held = new Node(held, 1);
    } catch (std::bad_alloc &) {
      refused++;
    }
  };
  std::thread one(fill), other(fill);
  one.join(), other.join();
  printf("%d %u\n", refused.load(), sum(list(100)));
}

static void printEvent(GC_EventType event) {
  if (event == GC_EVENT_MARK_END) puts("marked");
}

static unsigned descend(unsigned depth) {
  volatile char room[4096];
  room[depth % sizeof room] = 1;
  return depth ? descend(depth - 1) + room[depth % sizeof room] : 0;
}

static void onThread(void (*scene)()) { std::thread(scene).join(); }

int main(int, char **argv) {
  GC_INIT();
  auto is = [&](const char *name) { return !strcmp(argv[1], name); };
  if (is("stalls")) stalls();
  if (is("leaf")) leaf();
  if (is("exceptions")) exceptions();
  if (is("registration")) registration();
  if (is("exclusion")) exclusion();
  if (is("cords")) cords();
  if (is("marking")) marking();
  if (is("full")) full();
  if (is("overflow")) onThread([] { descend(100000); });
  if (is("prints")) GC_set_on_collection_event(printEvent), onThread(GC_gcollect);
  if (is("leaks")) onThread([] { GC_set_find_leak(1), list(10), GC_gcollect(); });
  if (is("crash")) {
    std::thread([] { ready++, __builtin_trap(); }).detach();
    while (!ready);
    for (;;) GC_gcollect(), usleep(1000);
  }
  // The main thread goes back to its event loop, and another carries on.
  if (is("idle")) {
    std::thread([] {
      Node *held = list(100);
      usleep(20000);
      churn();
      printf("%u\n", sum(held));
      MAIN_THREAD_ASYNC_EM_ASM(setTimeout(() => process.exit(0), 0));
    }).detach();
    emscripten_exit_with_live_runtime();
  }
}
