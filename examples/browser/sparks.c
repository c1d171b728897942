/* Sparks drift through a field of currents. Each frame makes all of them anew, and frees nothing. */
#include <ecru.h>
#include <gc.h>
#include <math.h>
#include <stdint.h>
#include <stdlib.h>

#define EXPORT(name) __attribute__((export_name(#name))) name

enum { SPARKS = 900, MEMORY_DEPTH = 18, CHANGES_A_FRAME = 100 };

struct point {
  struct point *older;
  float x, y;
};

struct spark {
  struct spark *next;
  struct point *trail;
  int life, length;
  float hue;
};

/* Half a million nodes that change slowly, as the rest of an application's data would. */
struct tree {
  struct tree *left, *right;
};

struct world {
  struct spark *sparks;
  struct tree *memory;
  uint32_t *pixels;
  int width, height;
  float time;
};

static float chance(void) { return rand() / (float)RAND_MAX; }

static struct tree *join(struct tree *left, struct tree *right) {
  struct tree *tree = GC_NEW(struct tree);
  *tree = (struct tree){left, right};
  return tree;
}

static struct tree *grow(int depth) { return depth < 0 ? NULL : join(grow(depth - 1), grow(depth - 1)); }

/* Copies one path, and shares the rest. */
static struct tree *change(struct tree *tree, unsigned path) {
  if (!tree) return NULL;
  return path & 1 ? join(tree->left, change(tree->right, path / 2)) : join(change(tree->left, path / 2), tree->right);
}

static struct point *point_at(float x, float y, struct point *older) {
  struct point *point = GC_NEW(struct point);
  *point = (struct point){older, x, y};
  return point;
}

static void shorten(struct point *trail, int length) {
  while (trail && length-- > 0) trail = trail->older;
  if (trail) trail->older = NULL;
}

static struct spark *kindle(struct world *world, struct spark *next) {
  struct spark *spark = GC_NEW(struct spark);
  struct point *start = point_at(chance() * world->width, chance() * world->height, NULL);
  *spark = (struct spark){next, start, 60 + rand() % 240, 40 + rand() % 50, start->x / world->width};
  return spark;
}

static struct spark *drift(struct world *world, struct spark *old, struct spark *next) {
  float x = old->trail->x, y = old->trail->y, time = world->time;
  float angle = 2.2f * (sinf(x / 97 + time / 3) + cosf(y / 71 - time / 4) + sinf((x + y) / 190));
  struct point *trail = point_at(x + cosf(angle), y + sinf(angle), old->trail);
  shorten(trail, old->life < old->length ? old->life : old->length);
  struct spark *spark = GC_NEW(struct spark);
  *spark = (struct spark){next, trail, old->life - 1, old->length, old->hue};
  return spark;
}

static void brighten(uint8_t *channel, int amount) { *channel = *channel + amount < 255 ? *channel + amount : 255; }

static void draw(struct world *world, struct spark *spark) {
  float glow = 1;
  for (struct point *point = spark->trail; point; point = point->older, glow *= 0.97f) {
    if (point->x < 0 || point->x >= world->width || point->y < 0 || point->y >= world->height) continue;
    uint8_t *pixel = (uint8_t *)&world->pixels[(int)point->y * world->width + (int)point->x];
    brighten(pixel, glow * (250 - 180 * spark->hue));
    brighten(pixel + 1, glow * (140 + 50 * spark->hue));
    brighten(pixel + 2, glow * (50 + 190 * spark->hue));
  }
}

/* Nothing in C keeps the result. The page holds it. */
struct world *EXPORT(create_world)(int width, int height) {
  struct world *world = GC_NEW(struct world);
  *world = (struct world){NULL, grow(MEMORY_DEPTH), GC_MALLOC_ATOMIC(4 * width * height), width, height, 0};
  for (int i = 0; i < SPARKS; i++) world->sparks = kindle(world, world->sparks);
  return world;
}

/* Returns the next frame, with four bytes for each pixel. */
uint32_t *EXPORT(advance)(struct world *world) {
  for (int i = 0; i < world->width * world->height; i++) world->pixels[i] = 0xff121516;
  struct spark *sparks = NULL;
  for (struct spark *old = world->sparks; old; old = old->next) {
    sparks = old->life > 0 ? drift(world, old, sparks) : kindle(world, sparks);
    draw(world, sparks);
  }
  for (int i = 0; i < CHANGES_A_FRAME; i++) world->memory = change(world->memory, rand());
  world->sparks = sparks;
  world->time += 1 / 60.0f;
  return world->pixels;
}

int EXPORT(collections)(void) { return GC_get_gc_no(); }

int EXPORT(phase)(void) { return ecru_get_phase(); }

/* The milliseconds that the collector has taken so far. */
double EXPORT(collector_time)(void) {
  struct ecru_statistics statistics;
  ecru_get_statistics(&statistics);
  return statistics.total_user_time / 1e6;
}
