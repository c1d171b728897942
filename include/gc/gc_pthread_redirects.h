/* The collector's names for the functions of <pthread.h>. <gc.h> includes this where there are threads. */
#ifndef GC_PTHREAD_REDIRECTS_H
#define GC_PTHREAD_REDIRECTS_H

#include "gc.h"

#if defined(GC_PTHREADS) && (!defined(GC_NO_THREAD_DECLS) || !defined(GC_NO_THREAD_REDIRECTS))
#include <pthread.h>

#ifdef __EMSCRIPTEN_PTHREADS__
#ifdef __cplusplus
extern "C" {
#endif

/* Is pthread_create, but the new thread counts as registered. */
GC_API int GC_pthread_create(pthread_t *thread, const pthread_attr_t *attributes, void *(*routine)(void *),
                             void *argument);

#ifdef __cplusplus
}
#endif

#ifndef GC_NO_THREAD_REDIRECTS
#define pthread_create GC_pthread_create
#endif
#else
#define GC_pthread_create pthread_create
#endif

/* The collector keeps a thread's argument and result alive however the thread ends, so these need nothing more. */
#define GC_pthread_join pthread_join
#define GC_pthread_detach pthread_detach
#define GC_pthread_cancel pthread_cancel
#define GC_pthread_exit pthread_exit
#define GC_pthread_sigmask pthread_sigmask
#endif

#endif
