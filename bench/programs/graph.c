/* A cyclic graph whose edges are rewired and whose vertices are replaced, so that ages and addresses are well mixed. */
#include "bench.h"

enum { DEGREE = 4, WALK_LENGTH = 4 };

typedef struct Vertex {
  struct Edge *edges;
  uint32_t label;
} Vertex;

typedef struct Edge {
  struct Edge *next;
  Vertex *target;
  uint32_t weight;
} Edge;

static Vertex **vertices;
static uint32_t vertex_count;

static Edge *new_edge(Vertex *target, uint32_t weight, Edge *next) {
  Edge *edge = GC_NEW(Edge);
  *edge = (Edge){next, target, weight};
  return edge;
}

static Vertex *new_vertex(uint32_t label) {
  Vertex *vertex = GC_NEW(Vertex);
  vertex->label = label;
  return vertex;
}

/* Most neighbours are near, as in a road map or a mesh. */
static Vertex *pick_neighbour(uint32_t index) {
  uint32_t reach = next_random() % 8 ? 64 : vertex_count;
  return vertices[(index + next_random() % reach) % vertex_count];
}

static void rewire(uint32_t index) {
  Edge *edges = NULL;
  for (int i = 0; i < DEGREE; i++) {
    Vertex *target = pick_neighbour(index);
    edges = new_edge(target, next_random() % 100, edges);
  }
  vertices[index]->edges = edges;
}

/* The old vertex stays, as a dead end, for as long as some edge leads to it. */
static void replace(uint32_t index) {
  Vertex *old = vertices[index];
  vertices[index] = new_vertex(old->label + 1);
  vertices[index]->edges = old->edges;
  old->edges = NULL;
}

/* Follows the lightest edges and returns the path, last step first. */
static Edge *walk(Vertex *vertex) {
  Edge *path = NULL;
  for (int step = 0; step < WALK_LENGTH && vertex->edges; step++) {
    Edge *lightest = vertex->edges;
    for (Edge *edge = lightest->next; edge; edge = edge->next) {
      if (edge->weight < lightest->weight) lightest = edge;
    }
    vertex = lightest->target;
    path = new_edge(vertex, lightest->weight, path);
  }
  return path;
}

int main(int argc, char **argv) {
  GC_INIT();
  uint32_t scale = read_scale(argc, argv);
  vertex_count = 40000 * scale;
  vertices = GC_MALLOC(vertex_count * sizeof *vertices);
  for (uint32_t i = 0; i < vertex_count; i++) vertices[i] = new_vertex(i % 1000);
  for (uint32_t i = 0; i < vertex_count; i++) rewire(i);

  uint32_t checksum = 0;
  for (uint32_t i = 0; i < work(scale, 1300000); i++) {
    uint32_t index = next_random() % vertex_count;
    if (i % 4 == 0) replace(index);
    rewire(index);
    if (i % 2 == 0) {
      for (Edge *step = walk(vertices[index]); step; step = step->next) {
        checksum = checksum * 31 + step->weight + step->target->label;
      }
    }
    if (i % 65536 == 0) sample_heap();
  }
  printf("checksum: %" PRIu32 "\n", checksum);
  report_heap();
  return 0;
}
