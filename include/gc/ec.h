/*
 * Extensible cords, which gather characters in a buffer and so build a cord faster than CORD_cat_char does.
 *
 *   CORD_ec line;
 *   CORD_ec_init(line);
 *   while ((c = getchar()) != '\n') CORD_ec_append(line, c);
 *   return CORD_ec_to_cord(line);
 */
#ifndef EC_H
#define EC_H

#include "cord.h"

#ifdef __cplusplus
extern "C" {
#endif

#ifndef CORD_BUFSZ
#define CORD_BUFSZ 128
#endif

/* The text so far is ec_cord, followed by the part of ec_buf that lies before ec_bufptr. */
typedef struct CORD_ec_struct {
  CORD ec_cord;
  char *ec_bufptr;
  char ec_buf[CORD_BUFSZ + 1];
} CORD_ec[1];

/* Moves the buffer's characters to the end of ec_cord. */
CORD_API void CORD_ec_flush_buf(CORD_ec builder);

/* Appends a cord, which is shared and not copied. */
CORD_API void CORD_ec_append_cord(CORD_ec builder, CORD cord);

#define CORD_ec_init(builder) ((void)((builder)->ec_bufptr = (builder)->ec_buf, (builder)->ec_cord = CORD_EMPTY))

#define CORD_ec_append(builder, character)                                                       \
  ((builder)->ec_bufptr - (builder)->ec_buf < CORD_BUFSZ ? (void)0 : CORD_ec_flush_buf(builder), \
   (void)(*(builder)->ec_bufptr++ = (char)(character)))

/* The text so far. More may be appended afterwards. */
#define CORD_ec_to_cord(builder) (CORD_ec_flush_buf(builder), (builder)->ec_cord)

#ifdef __cplusplus
}
#endif

#endif
