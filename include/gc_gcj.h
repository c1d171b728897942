/* Lets a program include <gc/gc_gcj.h> without the folder. */
#include "gc/gc_gcj.h"
