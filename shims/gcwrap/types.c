// lld 14 crashes when `--wrap` leaves a function undefined and no object says what type it has. This object says.

#include <stddef.h>

void *__wrap_malloc(size_t), *__wrap___libc_malloc(size_t);
void *__wrap_calloc(size_t, size_t), *__wrap___libc_calloc(size_t, size_t);
void *__wrap_aligned_alloc(size_t, size_t), *__wrap_memalign(size_t, size_t);
void *__wrap_realloc(void *, size_t);
void __wrap_free(void *), __wrap___libc_free(void *);
int __wrap_posix_memalign(void **, size_t, size_t);
size_t __wrap_malloc_usable_size(void *);

/* The link flags ask for this symbol, which loads the object. Nothing calls it, so the linker then drops it. */
void __ecru_wrapped(void *object) {
  __wrap_free(__wrap_realloc(__wrap_malloc(0), 0));
  __wrap___libc_free(__wrap___libc_malloc(0));
  __wrap_calloc(0, 0);
  __wrap___libc_calloc(0, 0);
  __wrap_aligned_alloc(0, 0);
  __wrap_memalign(0, 0);
  __wrap_posix_memalign(object, 0, __wrap_malloc_usable_size(object));
}
