#include <gc/parts/new.h>

// This file is compiled without exceptions, so the throw is left to the program's own libc++, which aborts if it has
// none either.
void GC_throw_bad_alloc() { std::__throw_bad_alloc(); }
