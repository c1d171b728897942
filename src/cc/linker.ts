import { existsSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { linkFlags } from '../link/flags.js';
import { HOLDS_LIBRARY } from '../link/holds.js';
import { findNeeds } from './libraries.js';
import { compileMainAdapter, lacksMain, MAIN_WITH_ENVIRONMENT, mismatchedMain } from './main-adapter.js';
import { adaptLinkerFlags } from './native-flags.js';
import type { Outcome, Workshop } from './toolchain.js';
import { withVariables } from './variables.js';

/** What the linker made, and where the arguments want it. It has not been written there. */
export interface Product {
  bytes: Uint8Array<ArrayBuffer>;
  path: string;
  /** An object file made with `-r`, not a program. */
  relocatable: boolean;
}

export interface LinkerOptions {
  redirectMalloc?: boolean;
  /** Adds -lgccpp, unless malloc is redirected or the program has its own `new`. */
  scansNew?: boolean;
}

interface Attempt extends Outcome {
  bytes?: Buffer<ArrayBuffer>;
}

type Link = (args: string[]) => Attempt;

const NO_MAIN = 'ecru: undefined symbol: main. For a module that JavaScript calls, add --library.\n';
const NO_THREADS = 'ecru: warning: this toolchain has no threads, so pthread_create cannot start one\n';

/** With -flto it is the linker that generates code, and so lowers setjmp. */
const SETJMP_FLAGS = ['-mllvm', '-wasm-enable-sjlj', '-mllvm', '-exception-model=wasm'];

/** Runs the driver's linker command with ecru's flags and libraries. */
export function runLinker(
  workshop: Workshop,
  [linker, ...planned]: string[],
  options: LinkerOptions,
): Outcome & { product?: Product } {
  const userArgs = adaptLinkerFlags(planned);
  const [, output] = userArgs.splice(userArgs.lastIndexOf('-o'), 2);
  const path = output === '-' ? '/dev/stdout' : output;
  const draft = join(workshop.scratch, `${basename(path, '.wasm')}.wasm`);
  const link: Link = (args) => {
    const outcome = workshop.run([linker, ...args, '-o', draft]);
    // Asked for its version, the linker succeeds and makes nothing.
    return outcome.status || !existsSync(draft) ? outcome : { ...outcome, bytes: readFileSync(draft) };
  };
  const relocatable = userArgs.includes('-r') || userArgs.includes('--relocatable');
  const { bytes, ...outcome } = relocatable ? link(userArgs) : linkProgram(workshop, link, userArgs, options);
  return { ...outcome, product: bytes && { bytes, path, relocatable } };
}

/** A function in one of the program's own libraries must win over ours of the same name, as it would over libc's. */
function withHoldsBeforeLibc(args: string[]): string[] {
  if (!args.includes(HOLDS_LIBRARY) || !args.includes('-lc')) return args;
  const others = args.filter((arg) => arg !== HOLDS_LIBRARY);
  return others.toSpliced(others.indexOf('-lc'), 0, HOLDS_LIBRARY);
}

function linkProgram(workshop: Workshop, link: Link, userArgs: string[], options: LinkerOptions): Attempt {
  if (options.scansNew && !options.redirectMalloc) {
    const attempt = linkProgram(workshop, link, ['-lgccpp', ...userArgs], {});
    if (!attempt.diagnostics.includes('duplicate symbol')) return attempt;
  }
  // Ours go first: the first folder that has a library wins, and so does the last stack size.
  const ours = linkFlags(options).flatMap((flag) => (flag.startsWith('-Wl,') ? flag.split(',').slice(1) : [flag]));
  const { libraries, threads } = findNeeds([...ours, ...userArgs]);
  const map = join(workshop.scratch, 'map');
  const args = withHoldsBeforeLibc([`--Map=${map}`, ...SETJMP_FLAGS, ...libraries, ...ours, ...userArgs]);

  // Only the names show whether libc found `main`, so stripping waits until that is settled.
  const unstripped = args.filter((arg) => arg !== '-s' && arg !== '--strip-all');
  let adapter: string[] = [];
  let attempt = link(unstripped);
  if (attempt.bytes && lacksMain(attempt.bytes)) {
    adapter = [compileMainAdapter(workshop, MAIN_WITH_ENVIRONMENT)];
    attempt = link([...adapter, ...unstripped]);
    if (/undefined symbol: main$/m.test(attempt.diagnostics)) return { status: 1, diagnostics: NO_MAIN };
  }
  const mainType = mismatchedMain(attempt.diagnostics);
  if (mainType) {
    adapter = [compileMainAdapter(workshop, mainType)];
    attempt = link([...adapter, ...unstripped]);
  }
  if (attempt.bytes && unstripped.length < args.length) attempt = link([...adapter, ...args]);
  else if (attempt.bytes && existsSync(map)) attempt.bytes = withVariables(attempt.bytes, readFileSync(map, 'utf8'));
  return { ...attempt, diagnostics: (threads ? NO_THREADS : '') + attempt.diagnostics };
}
