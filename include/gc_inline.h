/* Lets a program include <gc/gc_inline.h> without the folder. */
#include "gc/gc_inline.h"
