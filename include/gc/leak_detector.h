/*
 * Finds leaks in a program written for malloc and free. Include this in every source file, call GC_set_find_leak(1)
 * before the first allocation, and write CHECK_LEAKS() wherever you want a report. Each object that is unreachable
 * but was never freed is printed with its size and the file and line that allocated it.
 */
#ifndef GC_LEAK_DETECTOR_H
#define GC_LEAK_DETECTOR_H

#ifndef GC_DEBUG
#define GC_DEBUG
#endif
#include "gc.h"

/* libc must declare its functions before their names turn into macros. */
#ifndef GC_DONT_INCLUDE_STDLIB
#include <stdlib.h>
#include <string.h>
#endif
#ifdef GC_REQUIRE_WCSDUP
#include <wchar.h>
#endif

#undef malloc
#undef calloc
#undef realloc
#undef free
#undef strdup
#undef strndup
#undef memalign
#undef posix_memalign

#define malloc(bytes) GC_MALLOC(bytes)
#define calloc(count, bytes) GC_MALLOC(ecru_array_bytes(count, bytes))
#define realloc(object, bytes) GC_REALLOC(object, bytes)
#define free(object) GC_FREE(object)
#define strdup(text) GC_STRDUP(text)
#define strndup(text, limit) GC_STRNDUP(text, limit)
#define memalign(alignment, bytes) GC_memalign(alignment, bytes)
#define posix_memalign(result, alignment, bytes) GC_posix_memalign(result, alignment, bytes)

#ifdef GC_REQUIRE_WCSDUP
#undef wcsdup
#define wcsdup(text) GC_WCSDUP(text)
#endif

#ifndef GC_NO_VALLOC
#undef valloc
#undef pvalloc
#define valloc(bytes) GC_valloc(bytes)
#define pvalloc(bytes) GC_pvalloc(bytes)
#endif

#ifndef CHECK_LEAKS
#define CHECK_LEAKS() GC_gcollect()
#endif

#endif
