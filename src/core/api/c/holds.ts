// The parts of malloc's memory in which libc keeps pointers that the program gave it. They are roots.

import { settings } from '../../settings';
import { environs } from './program';
import { traceRoot } from './roots';

/** A member of the list that shims/gclibc keeps. */
@unmanaged
class Hold {
  next: Hold;
  start: usize;
  end: usize;
}

export function markHolds(): void {
  for (let hold = changetype<Hold>(settings.holds); changetype<usize>(hold); hold = hold.next) {
    traceRoot(hold.start, hold.end);
  }
  if (!environs) return;
  const environ = load<usize>(environs) ? load<usize>(environs) : load<usize>(environs, 4);
  // `putenv` puts its argument in this array. Until wasi-libc has read the environment, its address is -1.
  const variables: usize = environ ? load<usize>(environ) : 0;
  let end = variables;
  while (end && (end + 3) >> 16 < <usize>memory.size() && !(end & 3) && load<usize>(end)) end += 4;
  traceRoot(variables, end);
}
