/*
 * Cords: immutable strings that share their parts, so that joining two or cutting a piece out of one does not copy
 * them. They live in the collected heap. Link with -lcord.
 *
 * Any C string that is not empty is a cord, provided that it never changes. The empty cord is CORD_EMPTY, and "" is
 * not a cord. A cord may contain NUL characters.
 */
#ifndef CORD_H
#define CORD_H

#include <stdarg.h>
#include <stddef.h>
#include <stdio.h>

#ifndef CORD_API
#define CORD_API extern
#endif

#ifdef __cplusplus
extern "C" {
#endif

typedef const char *CORD;

#define CORD_EMPTY 0
#define CORD_NOT_FOUND (~(size_t)0)

/* Whether a cord that is not empty is a plain C string. */
#define CORD_IS_STRING(cord) ((cord)[0] != 0)

/* Called, unless NULL, when the heap is full or a length would overflow. If it returns, the program ends. */
CORD_API void (*CORD_oom_fn)(void);

/* Making cords */

/* A cord that holds a copy of `string`, which may be empty. */
CORD_API CORD CORD_from_char_star(const char *string);

/* One character `count` times, in constant space. */
CORD_API CORD CORD_chars(char character, size_t count);
#define CORD_nul(count) CORD_chars(0, count)

/* A cord whose characters are computed when they are read. `function` must always give the same one for an index. */
typedef char (*CORD_fn)(size_t index, void *data);
CORD_API CORD CORD_from_fn(CORD_fn function, void *data, size_t length);

/* Concatenations: of two cords, of `count` cords, with one character, and with a C string of known length. */
CORD_API CORD CORD_cat(CORD left, CORD right);
CORD_API CORD CORD_catn(int count, ...);
CORD_API CORD CORD_cat_char(CORD left, char right);
CORD_API CORD CORD_cat_char_star(CORD left, const char *right, size_t right_length);

/* The `count` characters from `start` on, or as many as there are. A long piece is shared, not copied or computed. */
CORD_API CORD CORD_substr(CORD cord, size_t start, size_t count);

/* An equal cord whose depth is logarithmic in its length. Concatenation does this itself when a cord gets deep. */
CORD_API CORD CORD_balance(CORD cord);

/* Reading cords */

CORD_API size_t CORD_len(CORD cord);

/* The character at `index`, which must be inside the cord. To read many, use CORD_FOR or CORD_iter. */
CORD_API char CORD_fetch(CORD cord, size_t index);

/* A cord as a C string: a fresh copy, or one that may be shared and so must not be changed. */
CORD_API char *CORD_to_char_star(CORD cord);
CORD_API const char *CORD_to_const_char_star(CORD cord);

/* Like strcmp, on two cords, and on at most `count` characters of each from the given starts. */
CORD_API int CORD_cmp(CORD a, CORD b);
CORD_API int CORD_ncmp(CORD a, size_t a_start, CORD b, size_t b_start, size_t count);

/* The index of the nearest match from `start`, or CORD_NOT_FOUND. CORD_rchr searches backwards. */
CORD_API size_t CORD_chr(CORD cord, size_t start, int character);
CORD_API size_t CORD_rchr(CORD cord, size_t start, int character);
CORD_API size_t CORD_str(CORD cord, size_t start, CORD sought);

/* Visitors of one character, and of a run of them as a C string. A nonzero result stops the walk. */
typedef int (*CORD_iter_fn)(char character, void *data);
typedef int (*CORD_batched_iter_fn)(const char *run, void *data);
#define CORD_NO_FN ((CORD_batched_iter_fn)NULL)

/*
 * Visit the characters in order, from `start` or from the first. `visit_run`, unless it is CORD_NO_FN, gets those
 * that happen to be stored as C strings. The result is nonzero if a visitor stopped the walk.
 */
CORD_API int CORD_iter5(CORD cord, size_t start, CORD_iter_fn visit, CORD_batched_iter_fn visit_run, void *data);
CORD_API int CORD_iter(CORD cord, CORD_iter_fn visit, void *data);

/* The same backwards, from `start` or from the last character. */
CORD_API int CORD_riter4(CORD cord, size_t start, CORD_iter_fn visit, void *data);
CORD_API int CORD_riter(CORD cord, CORD_iter_fn visit, void *data);

/* Files. Each function that reads one takes it over, and closes it when the cord no longer needs it. */

/* Reads all that is left of the file now. */
CORD_API CORD CORD_from_file_eager(FILE *file);

/* The whole file, read as the cord is, so it must not change. A stream that cannot seek is read at once. */
CORD_API CORD CORD_from_file_lazy(FILE *file);

/* The whole file: read now if it is small, and lazily if not. */
CORD_API CORD CORD_from_file(FILE *file);

/* Writes a cord. Returns 1, or EOF after an error. */
CORD_API int CORD_put(CORD cord, FILE *file);

/* Prints a cord's tree to standard output, for debugging. */
CORD_API void CORD_dump(CORD cord);

#ifndef CORD_NO_IO
/*
 * printf, with a cord as the format and one more conversion: %r is to a cord what %s is to a string. The sprintf forms
 * store a cord in `*result`, which shares the cords that were passed. All return the output's length, or -1.
 */
CORD_API int CORD_printf(CORD format, ...);
CORD_API int CORD_fprintf(FILE *file, CORD format, ...);
CORD_API int CORD_sprintf(CORD *result, CORD format, ...);
CORD_API int CORD_vprintf(CORD format, va_list arguments);
CORD_API int CORD_vfprintf(FILE *file, CORD format, va_list arguments);
CORD_API int CORD_vsprintf(CORD *result, CORD format, va_list arguments);
#endif

#ifdef __cplusplus
}
#endif

#include "cord_pos.h"

#endif
