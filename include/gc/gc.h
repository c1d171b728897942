/*
 * The Boehm collector's C interface, as ecru provides it. Names, types and layouts are those of libgc 8.2, so
 * sources and objects made for that library need no change.
 *
 * An object stays alive while a root or a live object holds its address, an address inside it, or the address just
 * past its end. The roots are static data, the stack, wasm's locals and globals, and registered ranges. Memory from
 * libc's malloc is not scanned.
 */
#ifndef GC_H
#define GC_H

#include <stddef.h>

#include "gc_config_macros.h"
#include "gc_version.h"

#ifdef __cplusplus
extern "C" {
#endif

/* The other parts use these types. */
#include "parts/types.h"

#include "parts/allocation.h"
#include "parts/checks.h"
#include "parts/collection.h"
#include "parts/debug.h"
#include "parts/finalization.h"
#include "parts/hooks.h"
#include "parts/init.h"
#include "parts/macros.h"
#include "parts/platform.h"
#include "parts/roots.h"
#include "parts/statistics.h"
#include "parts/threads.h"
#include "parts/tuning.h"
#include "parts/weak.h"

#ifdef __cplusplus
}
#endif

#ifdef GC_PTHREADS
#include "gc_pthread_redirects.h"
#endif

#endif
