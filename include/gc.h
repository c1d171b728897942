/* Lets a program include <gc/gc.h> without the folder. */
#include "gc/gc.h"
