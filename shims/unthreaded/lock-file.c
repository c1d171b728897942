// wasi-libc has these only when it has threads. With one thread, a stream is always the caller's.

#define _REENTRANT
#include <stdio.h>

void flockfile(FILE *stream) { (void)stream; }
int ftrylockfile(FILE *stream) { return (void)stream, 0; }
void funlockfile(FILE *stream) { (void)stream; }
