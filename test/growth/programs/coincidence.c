/* Words that equal an object's address by chance. Usage: coincidence CASE. It prints what became of the object. */
#include <gc.h>
#include <stdint.h>
#include <stdio.h>
#include <string.h>

#define OPAQUE __attribute__((noinline))
#define FACTOR 2654435761u

static volatile uint32_t factor = FACTOR, key, size = sizeof(void *);
static volatile uint32_t *volatile holder;
static void *volatile object;
static int is_finalized;

static void finalize(void *dead, void *data) { is_finalized = 1; }

/* Chooses the key whose hash is the object's address. */
OPAQUE static void set_up(void) {
  holder = GC_MALLOC(8);
  object = GC_MALLOC(64);
  GC_register_finalizer(object, finalize, NULL, NULL, NULL);
  uint32_t inverse = factor;
  for (int i = 0; i < 4; i++) inverse *= 2 - factor * inverse;
  key = (uint32_t)(uintptr_t)object * inverse;
}

OPAQUE static void store_hash(void) { *holder = key * FACTOR; }
OPAQUE static void store_pointer(void) { *holder = (uint32_t)(uintptr_t)object; }
OPAQUE static void copy_pointer(void) { memcpy((void *)holder, (void *)&object, size); }
OPAQUE static void have_collector_store(void) { GC_ptr_store_and_dirty((void *)holder, object); }

OPAQUE static void copy_bytes(void) {
  for (uint32_t i = 0; i < size; i++) ((volatile char *)holder)[i] = ((volatile char *)&object)[i];
}

OPAQUE static void replace_holder(void) {
  volatile uint32_t *old = holder;
  GC_FREE((void *)old);
  do {
    uint32_t *fresh = GC_MALLOC(8);
    *fresh = (uint32_t)(uintptr_t)object;
    holder = fresh;
  } while (holder != old);
}

/* No pointer's arithmetic made this word. */
OPAQUE static void point_inside(void) { *holder = key * factor + 20; }

#define WHEN(name) if (strcmp(argv[1], #name) == 0) name()

int main(int argc, char **argv) {
  set_up();
  store_hash();
  WHEN(store_pointer);
  WHEN(copy_pointer);
  WHEN(copy_bytes);
  WHEN(have_collector_store);
  WHEN(replace_holder);
  WHEN(point_inside);
  uint32_t before = ~*holder;
  key = before, object = NULL;
  for (int i = 0; i < 3; i++) GC_gcollect();
  puts(*holder != ~key ? "changed" : is_finalized ? "freed" : "kept");
}
