/* Lets a program include <gc/leak_detector.h> without the folder. */
#include "gc/leak_detector.h"
