// A build, from a C compiler's arguments to a module that is ready for the link pass:
//
// 1. Ask clang's driver which commands the arguments stand for.
// 2. Run the compilations. They write their own outputs, each in one step.
// 3. Run the linker, if there is one, with ecru's flags and libraries, into the scratch folder.

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { InputError } from '../errors.js';
import { linkFlags } from '../link/flags.js';
import { embeddedToolchain } from './embedded.js';
import { findNeeds } from './libraries.js';
import { adaptLinkerFlags } from './native-flags.js';
import { type Language, makePlan } from './plan.js';
import { expandResponseFiles } from './response-files.js';
import { systemToolchain } from './system.js';
import { type Outcome, type Toolchain, Workshop, withScratch } from './toolchain.js';

export interface DriverOptions {
  language: Language;
  redirectMalloc?: boolean;
  /** Takes the tools' warnings and errors as they come. */
  report(diagnostics: string): void;
}

export interface Build {
  status: number;
  /** What the linker made, and where the arguments want it. It has not been written there. */
  product?: { bytes: Uint8Array<ArrayBuffer>; path: string; relocatable: boolean };
}

const NO_EXCEPTIONS =
  'ecru: note: this toolchain has no C++ exceptions. Build with Emscripten and `ecru link` to use them.\n';
const NO_THREADS = 'ecru: warning: this toolchain has no threads, so pthread_create cannot start one\n';

export function drive(args: string[], options: DriverOptions): Build {
  const expanded = expandResponseFiles(args);
  if (expanded.includes('-shared')) {
    throw new InputError('-shared: WASI has no shared libraries. Make a static one with `ecru ar`.');
  }
  const toolchain = chooseToolchain();
  return withScratch((scratch) => {
    const workshop = new Workshop(toolchain, scratch);
    const finish = ({ status, diagnostics }: Outcome): number => {
      options.report(diagnostics.includes('with exceptions disabled') ? diagnostics + NO_EXCEPTIONS : diagnostics);
      return status;
    };
    const plan = makePlan(workshop, options.language, expanded);
    if (finish(plan)) return { status: plan.status };
    // Like any compiler, go on after a file fails, so that one run shows the errors in all of them.
    const failure = plan.compilations.map((command) => finish(workshop.run(command))).find(Boolean);
    if (failure || !plan.linking) return { status: failure ?? 0 };
    return runLinker(workshop, plan.linking, options);
  });
}

function chooseToolchain(): Toolchain {
  return process.env.ECRU_CC ? systemToolchain(process.env.ECRU_CC) : embeddedToolchain();
}

function runLinker(workshop: Workshop, [linker, ...planned]: string[], options: DriverOptions): Build {
  const args = adaptLinkerFlags(planned);
  const [, path] = args.splice(args.lastIndexOf('-o'), 2);
  const relocatable = args.includes('-r') || args.includes('--relocatable');
  if (!relocatable) {
    // Ours go first: the first folder that has a library wins, and so does the last stack size.
    args.unshift(
      ...linkFlags(options).flatMap((flag) => (flag.startsWith('-Wl,') ? flag.split(',').slice(1) : [flag])),
    );
    const { libraries, threads } = findNeeds(args);
    if (threads) options.report(NO_THREADS);
    // With -flto it is the linker that generates code, and so lowers setjmp.
    args.unshift(...libraries, '-mllvm', '-wasm-enable-sjlj', '-mllvm', '-exception-model=wasm');
  }
  const draft = join(workshop.scratch, path.replaceAll('/', '_').slice(-100));
  const { status, diagnostics } = workshop.run([linker, ...args, '-o', draft]);
  options.report(diagnostics);
  return status ? { status } : { status, product: { bytes: readFileSync(draft), path, relocatable } };
}
