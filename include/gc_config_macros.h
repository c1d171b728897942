/* Lets a program include <gc/gc_config_macros.h> without the folder. */
#include "gc/gc_config_macros.h"
