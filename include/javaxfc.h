/* Lets a program include <gc/javaxfc.h> without the folder. */
#include "gc/javaxfc.h"
