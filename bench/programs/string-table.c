/* A chained hash table of strings that grows, and whose entries are replaced, extended and removed all the time. */
#include "bench.h"

typedef struct Entry {
  struct Entry *next;
  char *key, *value;
  uint32_t hash;
} Entry;

typedef struct {
  Entry **buckets;
  uint32_t capacity, count;
} Table;

static uint32_t hash_string(const char *text) {
  uint32_t hash = 2166136261u;
  for (; *text; text++) hash = (hash ^ (uint8_t)*text) * 16777619u;
  return hash;
}

static char *concatenate(const char *a, const char *b) {
  size_t a_length = strlen(a), b_length = strlen(b);
  char *text = GC_MALLOC_ATOMIC(a_length + b_length + 1);
  memcpy(text, a, a_length);
  memcpy(text + a_length, b, b_length + 1);
  return text;
}

static char *spell(uint32_t n) {
  char digits[11], *start = digits + sizeof digits;
  *--start = '\0';
  do *--start = (char)('0' + n % 10);
  while (n /= 10);
  return GC_STRDUP(start);
}

static void resize(Table *table, uint32_t capacity) {
  Entry **buckets = GC_MALLOC(capacity * sizeof *buckets);
  for (uint32_t i = 0; i < table->capacity; i++) {
    for (Entry *entry = table->buckets[i], *next; entry; entry = next) {
      next = entry->next;
      entry->next = buckets[entry->hash & (capacity - 1)];
      buckets[entry->hash & (capacity - 1)] = entry;
    }
  }
  table->buckets = buckets;
  table->capacity = capacity;
}

static Entry **find(Table *table, const char *key, uint32_t hash) {
  Entry **link = &table->buckets[hash & (table->capacity - 1)];
  while (*link && ((*link)->hash != hash || strcmp((*link)->key, key) != 0)) link = &(*link)->next;
  return link;
}

static void update(Table *table, char *key, char *word) {
  uint32_t hash = hash_string(key);
  Entry **link = find(table, key, hash);
  Entry *entry = *link;
  if (!entry) {
    entry = GC_NEW(Entry);
    *entry = (Entry){NULL, key, word, hash};
    *link = entry;
    if (++table->count > table->capacity) resize(table, table->capacity * 2);
  } else if (next_random() % 4 == 0) {
    *link = entry->next;
    table->count--;
  } else {
    entry->value = strlen(entry->value) > 80 ? word : concatenate(entry->value, word);
  }
}

int main(int argc, char **argv) {
  GC_INIT();
  uint32_t scale = read_scale(argc, argv);
  static const char *const prefixes[] = {"user:", "order:line:", "/static/images/thumbnail-", "t"};
  Table table = {0};
  resize(&table, 16);

  for (uint32_t i = 0; i < work(scale, 2600000); i++) {
    uint32_t id = next_random() % (60000 * scale);
    char *key = concatenate(prefixes[id % 4], spell(id));
    update(&table, key, spell(next_random()));
    if (i % 65536 == 0) sample_heap();
  }

  uint32_t checksum = 0;
  for (uint32_t i = 0; i < table.capacity; i++) {
    for (Entry *entry = table.buckets[i]; entry; entry = entry->next) {
      checksum += hash_string(entry->key) ^ hash_string(entry->value);
    }
  }
  printf("%" PRIu32 " entries, checksum: %" PRIu32 "\n", table.count, checksum);
  report_heap();
  return 0;
}
