/* The linker takes this file, and so its constructor, only if the program names the variable. */
#include "core.h"

void (*CORD_oom_fn)(void);

__attribute__((constructor(101))) static void hand_over(void) { CORD__watch_oom_fn(&CORD_oom_fn); }
