// Removes the calls that a front end cannot: those into the prelude, and those that cost more here than in native code.
// The work that a program does, and the order in which it does it, stay as they were.

import type { CheckedProgram, Global } from '../check/resolved.js';
import { Copier } from './copy.js';
import { Originals } from './measure.js';
import { Versions } from './specialise.js';
import { countUses } from './uses.js';

/** Changes the program's bindings in place. */
export function simplify(program: CheckedProgram): CheckedProgram {
  const { globals, main, exports, builtIns } = program;
  const originals = new Originals(globals);
  const versions = new Versions(originals, globals);
  const roots = [...(main ? [main] : []), ...exports.map(({ target }) => target), ...builtIns.values()];
  for (const global of globals) Object.assign(global, { escapes: false, fails: originals.alwaysFails(global) });
  for (const root of roots) root.escapes = true;
  const reached = new Set<Global>(roots);
  for (const global of reached) {
    if (global.value?.kind === 'closure') global.value = new Copier(originals, versions, global).run();
    countUses(global, (used) => reached.add(used));
  }
  return { ...program, globals: [...reached] };
}
