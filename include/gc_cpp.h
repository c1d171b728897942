/* Lets a program include <gc/gc_cpp.h> without the folder. */
#include "gc/gc_cpp.h"
