/* Lets a program include <gc/gc_version.h> without the folder. */
#include "gc/gc_version.h"
