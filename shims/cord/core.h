/* What src/core/api/cord offers to this folder. The core cannot name anything in libc, so it is handed pointers. */
#include <gc/cord.h>

typedef size_t write_function(const void *bytes, size_t size, size_t count, FILE *file);
typedef int convert_function(char *buffer, size_t room, const char *format, va_list arguments);
typedef void show_function(int indent, const char *form, size_t length, int shown, const char *characters);

struct file_functions {
  size_t (*read)(void *bytes, size_t size, size_t count, FILE *file);
  int (*seek)(FILE *file, size_t offset);
  /* Rewinds the file too. The result is negative if it cannot seek. */
  long long (*measure)(FILE *file);
  int (*failed)(FILE *file);
  int (*close)(FILE *file);
};

void CORD__watch_oom_fn(void (**variable)(void));
CORD CORD__read_rest(FILE *file, const struct file_functions *functions);
CORD CORD__read_whole(FILE *file, const struct file_functions *functions, size_t most_eager_bytes);
int CORD__write(CORD cord, FILE *file, write_function *write);
void CORD__show(CORD cord, show_function *show);
int CORD__format(CORD *result, CORD format, va_list arguments, convert_function *convert);
