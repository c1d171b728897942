/* Workloads whose scanned memory is full of random words. Usage: noise WORKLOAD LENGTH. It prints a checksum, then the
   largest heap in KiB. The live data does not depend on LENGTH. */
#include <gc.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define OPAQUE __attribute__((noinline))

static uint64_t state = 88172645463325252ull;
static uint32_t checksum;
static size_t peak;
static void *volatile sink;

static void *allocate(size_t bytes) {
  void *object = GC_MALLOC(bytes);
  if (!object) exit(1);
  return object;
}

static void sample(void) {
  size_t bytes = GC_get_heap_size() + GC_get_unmapped_bytes();
  if (bytes > peak) peak = bytes;
}

/* Sources of identifiers. They end in different arithmetic, which the link pass must not take for an address's. */

static uint64_t xorshift(void) {
  state ^= state << 13, state ^= state >> 7, state ^= state << 17;
  return state;
}

static uint64_t congruential(void) { return state = state * 6364136223846793005ull + 1442695040888963407ull; }
static uint64_t weyl(void) { return state += 0x9e3779b97f4a7c15ull; }
static uint64_t timestamp(void) { return state += 1000 + (uint32_t)rand() % 50000000; }
static uint64_t from_libc(void) { return (uint64_t)rand() << 33 ^ (uint64_t)rand() << 11 ^ rand(); }

static uint64_t xoshiro(void) {
  static uint32_t s[4] = {1, 2, 3, 4};
  uint32_t result = s[0] + s[3], t = s[1] << 9;
  s[2] ^= s[0], s[3] ^= s[1], s[1] ^= s[2], s[0] ^= s[3], s[2] ^= t;
  s[3] = s[3] << 11 | s[3] >> 21;
  return (uint64_t)s[1] << 32 | result;
}

static uint64_t fraction(void) {
  double value = 1.0 / (double)(xorshift() >> 11 | 1);
  uint64_t bits;
  memcpy(&bits, &value, sizeof bits);
  return bits;
}

/* A queue whose old messages still point to the newer ones, so that one false pointer keeps all that came after. */

typedef struct Message {
  struct Message *next;
  uint64_t id;
  char *body;
} Message;

static Message *head, *tail;

OPAQUE static void put(uint64_t id) {
  Message *message = allocate(sizeof *message);
  message->id = id;
  *(tail ? &tail->next : &head) = message;
  tail = message;
}

OPAQUE static void take(void) {
  checksum += head->body == NULL;
  head = head->next;
}

#define QUEUE(name, live, put, next_id) \
  static void name(int length) { \
    for (int i = 0; i < 1000000 * length; i++) { \
      put(next_id()); \
      if (i >= live) take(); \
      if (i % 1024 == 0) sample(); \
    } \
  }

/* Through a pointer, so that the link pass cannot see what is stored. */
static void (*volatile put_anything)(uint64_t) = put;

static inline void put_directly(uint64_t id) {
  put_anything(0);
  tail->id = id;
}

#define SHORT_QUEUE(ids) QUEUE(queue_of_##ids, 100, put_anything, ids)

SHORT_QUEUE(xorshift)
SHORT_QUEUE(congruential)
SHORT_QUEUE(weyl)
SHORT_QUEUE(timestamp)
SHORT_QUEUE(from_libc)
SHORT_QUEUE(xoshiro)
SHORT_QUEUE(fraction)
QUEUE(long_queue, 100000, put_directly, xorshift)

/* Dictionaries that cache their hashes, which are loaded, passed and stored again whenever the table grows. */

OPAQUE static uint32_t hash_of(const char *text) {
  uint32_t hash = 5381;
  for (; *text; text++) hash = hash * 33 + (uint8_t)*text;
  return hash * 2654435761u + 12345;
}

OPAQUE static char *spell(uint32_t number) {
  char *text = GC_MALLOC_ATOMIC(9);
  for (int i = 0; i < 8; i++, number >>= 4) text[i] = "0123456789abcdef"[number & 15];
  text[8] = 0;
  return text;
}

typedef struct Entry {
  struct Entry *next, *older;
  uint32_t hash;
  char *key;
} Entry;

typedef struct {
  Entry **buckets, *newest;
  uint32_t mask, count;
} Chained;

OPAQUE static void chain(Chained *table, char *key, uint32_t hash) {
  Entry *entry = allocate(sizeof *entry), **bucket = &table->buckets[hash >> 8 & table->mask];
  *entry = (Entry){*bucket, table->newest, hash, key};
  *bucket = table->newest = entry;
  table->count++;
}

static void chained(int length) {
  for (int round = 0; round < 20 * length; round++, sample()) {
    Chained table = {allocate(16 * sizeof(Entry *)), NULL, 15, 0};
    for (int i = 0; i < 20000; i++) {
      char *key = spell((uint32_t)xorshift());
      chain(&table, key, hash_of(key));
      if (table.count <= table.mask) continue;
      Chained larger = {allocate(4 * (table.mask + 1) * sizeof(Entry *)), NULL, 4 * table.mask + 3, 0};
      for (Entry *entry = table.newest; entry; entry = entry->older) chain(&larger, entry->key, entry->hash);
      table = larger;
    }
    for (Entry *entry = table.newest; entry; entry = entry->older) checksum += entry->hash + hash_of(entry->key);
  }
}

typedef struct {
  uint32_t hash;
  char *key;
} Slot;

OPAQUE static void place(Slot *slots, uint32_t mask, char *key, uint32_t hash) {
  uint32_t index = hash >> 8 & mask;
  while (slots[index].key) index = (index + 1) & mask;
  slots[index] = (Slot){hash, key};
}

static void open_addressed(int length) {
  for (int round = 0; round < 10 * length; round++, sample()) {
    uint32_t mask = 15;
    Slot *slots = allocate((mask + 1) * sizeof *slots);
    for (uint32_t count = 1; count <= 60000; count++) {
      char *key = spell((uint32_t)xorshift());
      place(slots, mask, key, hash_of(key));
      if (2 * count <= mask) continue;
      Slot *larger = allocate(2 * (mask + 1) * sizeof *slots);
      for (uint32_t i = 0; i <= mask; i++)
        if (slots[i].key) place(larger, 2 * mask + 1, slots[i].key, slots[i].hash);
      slots = larger, mask = 2 * mask + 1;
    }
    for (uint32_t i = 0; i <= mask; i++)
      if (slots[i].key) checksum += slots[i].hash + hash_of(slots[i].key);
  }
}

/* A cache of 8 MB of compressed data in scanned objects, which is written, read and copied through interior pointers. */

typedef struct {
  uint8_t *cursor, *end;
  uint8_t bytes[];
} Blob;

OPAQUE static void append(Blob *blob, const void *bytes, size_t count) {
  memcpy(blob->cursor, bytes, count);
  blob->cursor += count;
}

static void blobs(int length) {
  enum { BLOBS = 256, CHUNK = 1024 };
  Blob **cache = allocate(BLOBS * sizeof *cache);
  for (int round = 0; round < 2000 * length; round++, sample()) {
    size_t bytes = (1 + xorshift() % 63) * CHUNK;
    Blob *blob = allocate(sizeof *blob + bytes);
    blob->cursor = blob->bytes, blob->end = blob->bytes + bytes;
    while (blob->cursor < blob->end) {
      uint64_t chunk[CHUNK / 8];
      for (int i = 0; i < CHUNK / 8; i++) chunk[i] = xorshift();
      append(blob, chunk, sizeof chunk);
    }
    cache[xorshift() % BLOBS] = blob;
    checksum += blob->end[-1];
  }
}

/* A table that holds its keys weakly, by disguised links, beside their hashes. */

typedef struct Weak {
  struct Weak *next;
  GC_hidden_pointer key;
  uint32_t hash;
} Weak;

static void weak(int length) {
  enum { BUCKETS = 16384, STRONG = 10000 };
  Weak **buckets = allocate(BUCKETS * sizeof *buckets);
  char **strong = allocate(STRONG * sizeof *strong);
  for (int i = 0; i < 300000 * length; i++) {
    char *key = strong[i % STRONG] = spell((uint32_t)xorshift());
    uint32_t hash = hash_of(key);
    Weak **link = &buckets[hash >> 8 & (BUCKETS - 1)];
    while (*link) {
      if ((*link)->key) link = &(*link)->next;
      else *link = (*link)->next;
    }
    Weak *entry = allocate(sizeof *entry);
    *entry = (Weak){NULL, GC_HIDE_POINTER(key), hash};
    GC_general_register_disappearing_link((void **)&entry->key, key);
    *link = entry;
    checksum += hash;
    if (i % 1024 == 0) sample();
  }
}

/* Large buffers that are dropped at once, beside 256 KB of random words. */

enum { NOISE_WORDS = 65536 };

OPAQUE static void buffers_beside(int length, volatile uint32_t *noise) {
  for (int i = 0; i < NOISE_WORDS; i++) noise[i] = (uint32_t)xorshift();
  for (int i = 0; i < 1000 * length; i++, sample()) {
    sink = GC_MALLOC_ATOMIC(1000 + xorshift() % 1000000);
    checksum += noise[i % NOISE_WORDS];
  }
}

static void in_static_data(int length) {
  static uint32_t noise[NOISE_WORDS];
  buffers_beside(length, noise);
}

OPAQUE static void on_the_stack(int length) {
  uint32_t noise[NOISE_WORDS];
  buffers_beside(length, noise);
}

#define IS(name) (strcmp(argv[1], #name) == 0)
#define QUEUE_OF(ids) if (IS(ids)) queue_of_##ids(length)
#define RUN(name) if (IS(name)) name(length)

int main(int argc, char **argv) {
  GC_INIT();
  int length = atoi(argv[2]);
  QUEUE_OF(xorshift);
  QUEUE_OF(congruential);
  QUEUE_OF(weyl);
  QUEUE_OF(timestamp);
  QUEUE_OF(from_libc);
  QUEUE_OF(xoshiro);
  QUEUE_OF(fraction);
  RUN(long_queue);
  RUN(chained);
  RUN(open_addressed);
  RUN(blobs);
  RUN(weak);
  RUN(in_static_data);
  RUN(on_the_stack);
  printf("%u\n%zu\n", checksum, peak >> 10);
  return peak == 0;
}
