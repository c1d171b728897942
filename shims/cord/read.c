#include "core.h"

/* Up to here, reading a file at once costs little more than the cache that a lazy cord has. */
#define SMALL_FILE_BYTES (128 * 1024)

static int seek(FILE *file, size_t offset) { return fseeko(file, offset, SEEK_SET); }

static long long measure(FILE *file) {
  if (fseeko(file, 0, SEEK_END) != 0) return -1;
  long long length = ftello(file);
  rewind(file);
  return length;
}

static const struct file_functions stdio = {fread, seek, measure, ferror, fclose};

CORD CORD_from_file_eager(FILE *file) { return CORD__read_rest(file, &stdio); }
CORD CORD_from_file_lazy(FILE *file) { return CORD__read_whole(file, &stdio, 0); }
CORD CORD_from_file(FILE *file) { return CORD__read_whole(file, &stdio, SMALL_FILE_BYTES); }
