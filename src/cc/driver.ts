// A build, from a C compiler's arguments to a module that is ready for the link pass:
//
// 1. Ask clang's driver which commands the arguments stand for.
// 2. Run the compilations. They write their own outputs, each in one step.
// 3. Run the linker, if there is one, with ecru's flags and libraries, into the scratch folder.

import { basename, resolve } from 'node:path';
import { InputError } from '../errors.js';
import { during } from '../host/progress.js';
import { embeddedToolchain } from './embedded.js';
import { type LinkerOptions, type Product, runLinker } from './linker.js';
import { type Language, makePlan } from './plan.js';
import { expandResponseFiles } from './response-files.js';
import { systemToolchain } from './system.js';
import { type Outcome, type Toolchain, Workshop, withScratch } from './toolchain.js';

export interface DriverOptions extends LinkerOptions {
  language: Language;
  /** Takes the tools' warnings and errors as they come. */
  report(diagnostics: string): void;
}

export interface Build {
  status: number;
  product?: Product;
}

const NO_EXCEPTIONS =
  'ecru: note: this toolchain has no C++ exceptions. Build with Emscripten and `ecru link` to use them.\n';

/** Flags that the driver answers itself, with no input. */
const QUESTIONS = /^-(v|###|-version|-?help.*|-?print-.*|dump(machine|version))$/;

export function drive(args: string[], options: DriverOptions): Build {
  const expanded = expandResponseFiles(args);
  checkArguments(expanded);
  const toolchain = chooseToolchain();
  return withScratch((scratch) => {
    const workshop = new Workshop(toolchain, scratch);
    const finish = ({ status, diagnostics }: Outcome): number => {
      options.report(diagnostics.includes('with exceptions disabled') ? diagnostics + NO_EXCEPTIONS : diagnostics);
      return status;
    };
    const plan = makePlan(workshop, options.language, expanded);
    if (finish(plan)) return { status: plan.status };
    if (plan.compilations.length === 0 && !plan.linking && !expanded.some((arg) => QUESTIONS.test(arg))) {
      throw new InputError('no input files');
    }
    const { compilations, linking } = plan;
    // Like any compiler, go on after a file fails, so that one run shows the errors in all of them.
    const failure = compilations
      .map((command, index) => finish(compile(workshop, command, index, compilations.length)))
      .find(Boolean);
    if (failure || !linking) return { status: failure ?? 0 };
    const linked = during('linking', () => runLinker(workshop, linking, options));
    return { status: finish(linked), product: linked.product };
  });
}

function compile(workshop: Workshop, command: string[], index: number, count: number): Outcome {
  // What goes to standard output may go to the terminal.
  if (!command.includes('-o') || command[command.indexOf('-o') + 1] === '-') return workshop.run(command);
  const place = count > 1 ? ` (${index + 1} of ${count})` : '';
  return during(`compiling ${basename(command[command.length - 1])}${place}`, () => workshop.run(command));
}

function checkArguments(args: string[]): void {
  if (args.includes('-shared')) {
    throw new InputError('-shared: WASI has no shared libraries. Make a static one with `ecru ar`.');
  }
  const outputAt = args.lastIndexOf('-o') + 1;
  const output = outputAt > 0 ? args[outputAt] : undefined;
  const isOutput = (arg: string, i: number): boolean => i !== outputAt && resolve(arg) === resolve(output ?? '');
  if (output && /\.(c|cc|cpp|cxx)$/.test(output) && args.some(isOutput)) {
    throw new InputError(`${output}: the output would overwrite this source file`);
  }
}

function chooseToolchain(): Toolchain {
  return process.env.ECRU_CC ? systemToolchain(process.env.ECRU_CC) : embeddedToolchain();
}
