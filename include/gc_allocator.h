/* Lets a program include <gc/gc_allocator.h> without the folder. */
#include "gc/gc_allocator.h"
