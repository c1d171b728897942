#include "core.h"

int CORD_put(CORD cord, FILE *file) { return CORD__write(cord, file, fwrite) ? 1 : EOF; }
