/* Lets a program include <gc/gc_mark.h> without the folder. */
#include "gc/gc_mark.h"
