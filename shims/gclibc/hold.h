// libc keeps some of its callers' pointers in memory from malloc, which the collector does not scan. A hold makes one
// piece of that memory a root.
//
// The holds form a list whose head is in the core's state: see src/core/api/c/holds.ts. Nothing here calls the core, so
// a hold neither links the collector nor starts it, and may be made before GC_INIT.

#include <stddef.h>

typedef struct Hold Hold;

// Returns null if there is no memory. Store pointers in the range only afterwards, or keep them elsewhere until then.
Hold *__ecru_hold(const void *start, size_t bytes);

// Does nothing with null.
void __ecru_release(Hold *hold);

// In a program with threads, these guard the library's own lists. The lock is not recursive.
void __ecru_lock_holds(void);
void __ecru_unlock_holds(void);
