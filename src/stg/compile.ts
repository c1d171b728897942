import { validationError } from '../link/accept.js';
import { check } from './check/index.js';
import { StgError } from './diagnostics.js';
import { emitModule } from './emit/module.js';
import { MOST_CAPABILITIES } from './limits.js';
import { lower } from './lower/index.js';
import { Unit } from './lower/unit.js';
import type { CompileOptions } from './options.js';
import { loadPrelude } from './prelude.js';
import { Runtime } from './runtime.js';
import { simplify } from './simplify/index.js';
import type { Program } from './syntax/tree.js';
import { validate } from './syntax/validate.js';

export type { CompileOptions };

function checkOptions({ capabilities, profile, ticky }: CompileOptions): void {
  if (capabilities === undefined) return;
  if (!Number.isInteger(capabilities) || capabilities < 1 || capabilities > MOST_CAPABILITIES) {
    throw new StgError(`a program has from 1 to ${MOST_CAPABILITIES} capabilities, not ${String(capabilities)}`);
  }
  if (profile || ticky) throw new StgError('a program with capabilities cannot have profiling or ticky counters');
}

/** Compiles the files of one program, with the prelude and the runtime, to a module. Throws an `StgError`. */
export function compile(programs: Program | Program[], options: CompileOptions = {}): Uint8Array<ArrayBuffer> {
  const list = Array.isArray(programs) ? programs : [programs];
  for (const program of list) validate(program);
  checkOptions(options);
  const runtime = new Runtime(options.capabilities !== undefined);
  const checked = check(list, loadPrelude(), runtime);
  // Counters describe the code as it was written.
  const program = options.profile || options.ticky ? checked : simplify(checked);
  const bytes = emitModule(lower(new Unit(program, runtime, options)));
  const reason = validationError(bytes);
  if (reason) throw new StgError(`the engine refuses the module: ${reason}`);
  return bytes;
}
