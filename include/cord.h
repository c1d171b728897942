/* Lets a program include <gc/cord.h> without the folder. */
#include "gc/cord.h"
