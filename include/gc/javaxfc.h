/* Finalization at exit, for languages that promise it. */
#ifndef GC_JAVAXFC_H
#define GC_JAVAXFC_H

#include "gc.h"

#ifdef __cplusplus
extern "C" {
#endif

/*
 * Runs every registered finalizer, in no order and whether or not its object is reachable, and then any that those
 * register. Objects may be used after their finalizers this way, so it is for a program's last moments only.
 */
GC_API void GC_finalize_all(void);

#ifdef __cplusplus
}
#endif

#endif
