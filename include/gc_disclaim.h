/* Lets a program include <gc/gc_disclaim.h> without the folder. */
#include "gc/gc_disclaim.h"
