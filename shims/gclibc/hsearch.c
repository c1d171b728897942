// <search.h>'s hash tables, with a hold on their entries. Like libc's they grow, which moves the entries.
//
// The functions are weak and do not call each other, so that a program may define any of those names itself.

#define _GNU_SOURCE
#include <search.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>

#include "hold.h"

typedef struct __tab {
  Hold *hold;
  size_t count;
  // A power of two. An entry with no key is empty.
  size_t capacity;
  ENTRY entries[];
} Table;

static Table *global;

// Has room for `count` entries while at most three quarters full.
static Table *create(size_t count) {
  size_t capacity = 8;
  while (capacity / 4 * 3 < count) {
    if (capacity > SIZE_MAX / 4 / sizeof(ENTRY)) return NULL;
    capacity *= 2;
  }
  Table *table = calloc(1, sizeof *table + capacity * sizeof(ENTRY));
  if (!table || !(table->hold = __ecru_hold(table->entries, capacity * sizeof(ENTRY)))) {
    free(table);
    return NULL;
  }
  table->capacity = capacity;
  return table;
}

static void destroy(Table **table) {
  if (*table) __ecru_release((*table)->hold);
  free(*table);
  *table = NULL;
}

// The key's entry, or the empty one that it would take. The hash is FNV-1a.
static ENTRY *probe(Table *table, const char *key) {
  uint32_t hash = 2166136261;
  for (const char *next = key; *next; next++) hash = (hash ^ (unsigned char)*next) * 16777619;
  for (hash ^= hash >> 16;; hash++) {
    ENTRY *entry = &table->entries[hash & (table->capacity - 1)];
    if (!entry->key || !strcmp(entry->key, key)) return entry;
  }
}

static ENTRY *search(ENTRY item, ACTION action, Table **place) {
  Table *table = *place;
  if (!table) return NULL;
  ENTRY *entry = probe(table, item.key);
  if (entry->key) return entry;
  if (action == FIND) return NULL;
  if (table->count == table->capacity / 4 * 3) {
    Table *larger = create(table->count + 1);
    if (!larger) return NULL;
    for (entry = table->entries; entry < table->entries + table->capacity; entry++)
      if (entry->key) *probe(larger, entry->key) = *entry;
    larger->count = table->count;
    destroy(place);
    *place = table = larger;
    entry = probe(table, item.key);
  }
  table->count++;
  *entry = item;
  return entry;
}

#define WEAK __attribute__((weak))

WEAK int hcreate(size_t count) { return (global = create(count)) != NULL; }
WEAK void hdestroy(void) { destroy(&global); }
WEAK ENTRY *hsearch(ENTRY item, ACTION action) { return search(item, action, &global); }

WEAK int hcreate_r(size_t count, struct hsearch_data *data) { return (data->__tab = create(count)) != NULL; }
WEAK void hdestroy_r(struct hsearch_data *data) { destroy(&data->__tab); }

WEAK int hsearch_r(ENTRY item, ACTION action, ENTRY **found, struct hsearch_data *data) {
  return (*found = search(item, action, &data->__tab)) != NULL;
}
