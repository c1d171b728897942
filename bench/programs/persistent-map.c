/* Persistent AVL maps: every update copies a path, and a ring of earlier versions shares the rest. */
#include "bench.h"

enum { VERSIONS = 16, UPDATES_PER_VERSION = 1000 };

typedef const struct Node *Map;

struct Node {
  Map left, right;
  uint32_t key, value;
  int32_t height;
};

static int32_t height(Map map) { return map ? map->height : 0; }

/* A copy of `entry` with new children. */
static Map join(Map left, Map entry, Map right) {
  struct Node *node = GC_NEW(struct Node);
  int32_t taller = height(left) > height(right) ? height(left) : height(right);
  *node = (struct Node){left, right, entry->key, entry->value, taller + 1};
  return node;
}

static Map balance(Map left, Map entry, Map right) {
  if (height(left) > height(right) + 1) {
    Map inner = left->right;
    if (height(left->left) >= height(inner)) return join(left->left, left, join(inner, entry, right));
    return join(join(left->left, left, inner->left), inner, join(inner->right, entry, right));
  }
  if (height(right) > height(left) + 1) {
    Map inner = right->left;
    if (height(right->right) >= height(inner)) return join(join(left, entry, inner), right, right->right);
    return join(join(left, entry, inner->left), inner, join(inner->right, right, right->right));
  }
  return join(left, entry, right);
}

static Map insert(Map map, uint32_t key, uint32_t value) {
  if (map && key < map->key) return balance(insert(map->left, key, value), map, map->right);
  if (map && key > map->key) return balance(map->left, map, insert(map->right, key, value));
  struct Node entry = {.key = key, .value = value};
  return join(map ? map->left : NULL, &entry, map ? map->right : NULL);
}

static Map erase(Map map, uint32_t key) {
  if (!map) return NULL;
  if (key < map->key) return balance(erase(map->left, key), map, map->right);
  if (key > map->key) return balance(map->left, map, erase(map->right, key));
  if (!map->right) return map->left;
  Map successor = map->right;
  while (successor->left) successor = successor->left;
  return balance(map->left, successor, erase(map->right, successor->key));
}

static uint32_t fold(Map map, uint32_t sum) {
  return map ? fold(map->right, fold(map->left, sum) * 31 + map->key + map->value) : sum;
}

int main(int argc, char **argv) {
  GC_INIT();
  uint32_t scale = read_scale(argc, argv);
  Map versions[VERSIONS] = {0}, map = NULL;

  for (uint32_t version = 0; version < work(scale, 650); version++) {
    for (uint32_t i = 0; i < UPDATES_PER_VERSION; i++) {
      uint32_t key = next_random() % (100000 * scale);
      map = next_random() % 4 ? insert(map, key, version) : erase(map, key);
    }
    versions[version % VERSIONS] = map;
    sample_heap();
  }

  uint32_t checksum = 0;
  for (int i = 0; i < VERSIONS; i += 5) checksum = fold(versions[i], checksum);
  printf("height %" PRId32 ", checksum: %" PRIu32 "\n", height(map), checksum);
  report_heap();
  return 0;
}
