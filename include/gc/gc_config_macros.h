/* Linkage and attribute macros. Programs use them on their own declarations too, and may define any of them first. */
#ifndef GC_CONFIG_MACROS_H
#define GC_CONFIG_MACROS_H

#ifndef __GC
#define __GC
#endif

/* GC_PTHREADS says that there are threads to be had, which is so under Emscripten's -pthread. */
#if (defined(GC_PTHREADS) || defined(GC_LINUX_THREADS)) && !defined(GC_THREADS)
#define GC_THREADS
#endif
#if defined(GC_THREADS) && defined(__EMSCRIPTEN_PTHREADS__) && !defined(GC_PTHREADS)
#define GC_PTHREADS
#endif

#ifndef GC_API
#define GC_API extern
#endif

/* wasm has one calling convention. */
#ifndef GC_CALL
#define GC_CALL
#endif
#ifndef GC_CALLBACK
#define GC_CALLBACK
#endif

#ifdef __GNUC__
#define GC_GNUC_PREREQ(major, minor) (__GNUC__ > (major) || (__GNUC__ == (major) && __GNUC_MINOR__ >= (minor)))
#define ECRU_ATTRIBUTE(attribute) __attribute__((attribute))
#else
#define GC_GNUC_PREREQ(major, minor) 0
#define ECRU_ATTRIBUTE(attribute)
#endif

/* A function defined in a header, in a spelling that C89 accepts too. */
#ifdef __cplusplus
#define ECRU_INLINE inline
#else
#define ECRU_INLINE static __inline ECRU_ATTRIBUTE(__unused__)
#endif

/*
 * Tells the compiler that nothing else can see the result, so it may drop stores that the caller never reads. That is
 * untrue of objects that the collector reads or hands to a callback unasked, and their allocators go without it.
 * Define GC_OOM_FUNC_RETURNS_ALIAS if your out-of-memory function returns memory that is already in use.
 */
#ifndef GC_ATTR_MALLOC
#ifdef GC_OOM_FUNC_RETURNS_ALIAS
#define GC_ATTR_MALLOC
#else
#define GC_ATTR_MALLOC ECRU_ATTRIBUTE(__malloc__)
#endif
#endif

#ifndef GC_ATTR_ALLOC_SIZE
#define GC_ATTR_ALLOC_SIZE(bytes) ECRU_ATTRIBUTE(__alloc_size__(bytes))
#endif
#ifndef GC_ATTR_CALLOC_SIZE
#define GC_ATTR_CALLOC_SIZE(count, bytes) ECRU_ATTRIBUTE(__alloc_size__(count, bytes))
#endif
#ifndef GC_ATTR_NONNULL
#define GC_ATTR_NONNULL(parameter) ECRU_ATTRIBUTE(__nonnull__(parameter))
#endif
#ifndef GC_ATTR_CONST
#define GC_ATTR_CONST ECRU_ATTRIBUTE(__const__)
#endif
#ifndef GC_ATTR_DEPRECATED
#define GC_ATTR_DEPRECATED ECRU_ATTRIBUTE(__deprecated__)
#endif

#ifdef __cplusplus
#ifndef GC_ATTR_EXPLICIT
#define GC_ATTR_EXPLICIT
#endif
#ifndef GC_NOEXCEPT
#if __cplusplus < 201103L
#define GC_NOEXCEPT throw()
#else
#define GC_NOEXCEPT noexcept
#endif
#endif
#endif

#endif
