/* Lets a program include <gc/gc_pthread_redirects.h> without the folder. */
#include "gc/gc_pthread_redirects.h"
