/* Lets a program include <gc/ec.h> without the folder. OpenSSL has a header of this name too, so any other wins. */
#pragma GCC system_header
#if __has_include_next(<ec.h>)
#include_next <ec.h>
#else
#include "gc/ec.h"
#endif
