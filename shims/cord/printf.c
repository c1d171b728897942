#include "core.h"

int CORD_vsprintf(CORD *result, CORD format, va_list arguments) {
  return CORD__format(result, format, arguments, vsnprintf);
}

int CORD_vfprintf(FILE *file, CORD format, va_list arguments) {
  CORD output;
  int length = CORD_vsprintf(&output, format, arguments);
  return length < 0 || CORD_put(output, file) == EOF ? -1 : length;
}

int CORD_vprintf(CORD format, va_list arguments) { return CORD_vfprintf(stdout, format, arguments); }

#define RETURN_WITH_ARGUMENTS(call) \
  va_list arguments;                \
  va_start(arguments, format);      \
  int length = call;                \
  va_end(arguments);                \
  return length

int CORD_sprintf(CORD *result, CORD format, ...) { RETURN_WITH_ARGUMENTS(CORD_vsprintf(result, format, arguments)); }
int CORD_fprintf(FILE *file, CORD format, ...) { RETURN_WITH_ARGUMENTS(CORD_vfprintf(file, format, arguments)); }
int CORD_printf(CORD format, ...) { RETURN_WITH_ARGUMENTS(CORD_vprintf(format, arguments)); }
