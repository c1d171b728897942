/* Lets a program include <gc/cord_pos.h> without the folder. */
#include "gc/cord_pos.h"
