/* Asks which words of an object the collector follows. */
#ifndef LAYOUT_H
#define LAYOUT_H

#include "watch.h"

enum { WORD = sizeof(GC_word) };

typedef void **Allocate(void);
typedef enum { IGNORED, FOLLOWED, UNCLEAR } Treatment;

/* Stores a token in word `index` of each of a crowd of live objects, and sees what becomes of the tokens. */
Treatment treatment(Allocate *allocate, size_t index);

#endif
