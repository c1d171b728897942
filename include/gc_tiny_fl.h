/* Lets a program include <gc/gc_tiny_fl.h> without the folder. */
#include "gc/gc_tiny_fl.h"
