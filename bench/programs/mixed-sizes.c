/* A cache of buffers and vectors from 16 bytes to 256 KiB, most of them small, replaced and grown at random. */
#include "bench.h"

enum { MAX_BYTES = 256 * 1024 };

typedef struct {
  uint32_t length;
  uint8_t *bytes;
} Buffer;

typedef struct {
  Buffer *buffer;
  Buffer **vector;
  uint32_t vector_length;
} Slot;

/* Each doubling of the size is about 0.6 times as likely. */
static uint32_t random_size(void) {
  uint32_t size = 16;
  while (size < MAX_BYTES / 2 && next_random() % 100 < 62) size *= 2;
  return size + next_random() % (size + 1);
}

static Buffer *new_buffer(uint32_t length) {
  Buffer *buffer = GC_NEW(Buffer);
  buffer->length = length;
  buffer->bytes = GC_MALLOC_ATOMIC(length);
  memset(buffer->bytes, (int)(length % 251), length);
  return buffer;
}

static void grow_buffer(Buffer *buffer) {
  uint32_t length = buffer->length + buffer->length / 2;
  if (length > MAX_BYTES) return;
  buffer->bytes = GC_REALLOC(buffer->bytes, length);
  memset(buffer->bytes + buffer->length, 7, length - buffer->length);
  buffer->length = length;
}

static void replace_vector(Slot *slot) {
  slot->vector_length = random_size() / 8;
  slot->vector = GC_MALLOC(slot->vector_length * sizeof *slot->vector);
  for (uint32_t i = 0; i < slot->vector_length; i += 16) slot->vector[i] = slot->buffer;
  slot->vector[slot->vector_length - 1] = new_buffer(24);
}

static uint32_t digest(const Buffer *buffer) {
  return buffer->length + buffer->bytes[0] + buffer->bytes[buffer->length - 1];
}

int main(int argc, char **argv) {
  GC_INIT();
  uint32_t scale = read_scale(argc, argv);
  uint32_t slot_count = 4000 * scale;
  Slot *slots = GC_MALLOC(slot_count * sizeof *slots);
  for (uint32_t i = 0; i < slot_count; i++) {
    slots[i].buffer = new_buffer(random_size());
    replace_vector(&slots[i]);
  }

  uint32_t checksum = 0;
  for (uint32_t i = 0; i < work(scale, 1800000); i++) {
    Slot *slot = &slots[next_random() % slot_count];
    checksum = checksum * 31 + digest(slot->vector[0]) + digest(slot->vector[slot->vector_length - 1]);
    uint32_t action = next_random() % 8;
    if (action < 5) slot->buffer = new_buffer(random_size());
    else if (action < 7) replace_vector(slot);
    else grow_buffer(slot->buffer);
    if (i % 16384 == 0) sample_heap();
  }
  printf("checksum: %" PRIu32 "\n", checksum);
  report_heap();
  return 0;
}
