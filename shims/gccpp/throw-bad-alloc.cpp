// A program links with libgccpp or with libgctba, and expects this function from either.
#include "../gctba/throw-bad-alloc.cpp"
