/* A server's loop with a leak: every request is logged, and nothing trims the log. See docs/inspecting.md. */
#include <gc.h>
#include <stdio.h>
#include <string.h>

enum { SESSIONS = 4096, REQUESTS = 1500000 };

struct token {
  struct token *next;
  char *text;
};

struct session {
  int user;
  struct token *last_request;
};

struct entry {
  struct entry *older;
  struct token *request;
};

static struct session **sessions;
static struct entry *slow_log;

static char *read_word(unsigned length) {
  char *text = GC_MALLOC_ATOMIC(length + 1);
  memset(text, 'a', length);
  text[length] = 0;
  return text;
}

static struct token *parse_request(unsigned seed) {
  struct token *tokens = NULL;
  for (unsigned count = 2 + seed % 5; count > 0; count--) {
    struct token *token = GC_NEW(struct token);
    *token = (struct token){tokens, read_word(4 + (seed >> count) % 90)};
    tokens = token;
  }
  return tokens;
}

static struct session *session_of(int user) {
  if (!sessions[user]) sessions[user] = GC_NEW(struct session);
  sessions[user]->user = user;
  return sessions[user];
}

static void log_slow(struct token *request) {
  struct entry *entry = GC_NEW(struct entry);
  *entry = (struct entry){slow_log, request};
  slow_log = entry;
}

int main(void) {
  sessions = GC_MALLOC(SESSIONS * sizeof *sessions);
  unsigned seed = 1;
  for (int served = 0; served < REQUESTS; served++) {
    seed = seed * 1664525 + 1013904223;
    struct token *request = parse_request(seed >> 8);
    session_of(seed >> 20)->last_request = request;
    if (served % 40 == 0) log_slow(request);
  }
  int logged = 0;
  for (struct entry *entry = slow_log; entry; entry = entry->older) logged++;
  printf("%d requests, %d logged\n", REQUESTS, logged);
  return 0;
}
