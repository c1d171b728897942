/* Lets a program include <gc/gc_typed.h> without the folder. */
#include "gc/gc_typed.h"
