/* A request loop whose scanned objects are full of counters, offsets and hashes: integers that look like addresses. */
#include "bench.h"

enum { HISTORY = 4, MAX_HEADERS = 8, FILE_BYTES = 48 << 20 };

typedef struct Header {
  struct Header *next;
  uint32_t name_hash, offset, length;
} Header;

typedef struct {
  uint32_t serial, time, file_offset, body_length, body_hash;
  Header *headers;
  uint8_t *body;
} Request;

typedef struct {
  uint32_t token, opened_at, request_count, bytes_received;
  Request *history[HISTORY];
} Client;

static uint32_t serial, clock_us;

static uint32_t hash_bytes(const uint8_t *bytes, uint32_t length) {
  uint32_t hash = 2166136261u;
  for (uint32_t i = 0; i < length; i += 16) hash = (hash ^ bytes[i]) * 16777619u;
  return hash;
}

static Request *receive(void) {
  Request *request = GC_NEW(Request);
  request->serial = ++serial;
  request->time = clock_us += next_random() % 64;
  request->file_offset = next_random() % FILE_BYTES;
  request->body_length = 16 + next_random() % 240;
  request->body = GC_MALLOC_ATOMIC(request->body_length);
  memset(request->body, (int)(serial & 0xff), request->body_length);
  request->body_hash = hash_bytes(request->body, request->body_length);

  uint32_t offset = request->file_offset;
  for (uint32_t n = 1 + next_random() % MAX_HEADERS; n > 0; n--) {
    Header *header = GC_NEW(Header);
    header->next = request->headers;
    header->name_hash = next_random();
    header->offset = offset;
    header->length = 8 + header->name_hash % 56;
    offset += header->length;
    request->headers = header;
  }
  return request;
}

static Client *connect_client(void) {
  Client *client = GC_NEW(Client);
  client->token = next_random();
  client->opened_at = clock_us;
  return client;
}

static uint32_t digest(const Request *request) {
  if (!request) return 0;
  uint32_t sum = request->serial + (hash_bytes(request->body, request->body_length) == request->body_hash);
  for (const Header *header = request->headers; header; header = header->next) {
    sum += header->name_hash ^ header->offset;
  }
  return sum;
}

static uint32_t serve(Client *client, Request *request) {
  Request **oldest = &client->history[client->request_count++ % HISTORY];
  uint32_t reply = client->token + digest(*oldest);
  client->bytes_received += request->body_length;
  *oldest = request;
  return reply;
}

int main(int argc, char **argv) {
  GC_INIT();
  uint32_t scale = read_scale(argc, argv);
  uint32_t client_count = 5000 * scale;
  Client **clients = GC_MALLOC(client_count * sizeof *clients);

  uint32_t checksum = 0;
  for (uint32_t i = 0; i < work(scale, 2000000); i++) {
    Client **client = &clients[next_random() % client_count];
    if (!*client || next_random() % 32 == 0) *client = connect_client();
    checksum = checksum * 31 + serve(*client, receive());
    if (i % 65536 == 0) sample_heap();
  }
  printf("%" PRIu32 " requests, checksum: %" PRIu32 "\n", serial, checksum);
  report_heap();
  return 0;
}
