/* Lets a program include <gc/gc_backptr.h> without the folder. */
#include "gc/gc_backptr.h"
