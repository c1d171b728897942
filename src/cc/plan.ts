// The embedded clang cannot start processes, so ecru asks the driver what it would run and runs that itself. With the
// machine's clang, this also keeps out the `wasm-opt` step that would strip the function names.

import { basename } from 'node:path';
import { compileFlags } from '../link/flags.js';
import { adaptCompilerFlags } from './native-flags.js';
import { splitArguments } from './response-files.js';
import type { Outcome, Workshop } from './toolchain.js';

export type Language = 'c' | 'c++';

export interface Plan extends Outcome {
  /** Commands that preprocess, compile or assemble, in order. */
  compilations: string[][];
  /** The linker's command, unless the arguments stop before it. */
  linking?: string[];
}

const DEFAULTS = [
  '-Qunused-arguments',
  '-Wno-unknown-warning-option',
  '-Wno-ignored-optimization-argument',
  ...['SIGNAL', 'MMAN', 'PROCESS_CLOCKS', 'GETPID'].map((library) => `-D_WASI_EMULATED_${library}`),
  // Without it <stdio.h> does not declare flockfile, and a call would have the wrong type.
  '-D_REENTRANT',
  ...['-mllvm', '-wasm-enable-sjlj'],
];

/** Old-style C that gcc 12 warns about and newer clangs refuse. */
const LENIENCE = [
  'implicit-function-declaration',
  'implicit-int',
  'int-conversion',
  'incompatible-pointer-types',
  'incompatible-function-pointer-types',
  'return-mismatch',
].map((warning) => `-Wno-error=${warning}`);

const BANNER = /^(.*clang version |Target: |Thread model: |InstalledDir: |Build config: |Configuration file: )/;

export function makePlan(workshop: Workshop, language: Language, args: string[]): Plan {
  const [clang, ...target] = workshop.toolchain.clang;
  const { status, diagnostics } = workshop.run([
    clang,
    `--driver-mode=${language === 'c++' ? 'g++' : 'gcc'}`,
    '-###',
    ...target,
    ...DEFAULTS,
    ...(args.includes('-Werror') ? [] : LENIENCE),
    // As system headers, like the collector's own on a native machine: searched after -I, and exempt from warnings.
    ...compileFlags().map((flag) => flag.replace(/^-I/, '-isystem')),
    // Without wasm exceptions clang would accept `catch` and silently drop it.
    ...(args.includes('-fwasm-exceptions') ? [] : ['-fno-exceptions']),
    ...adaptCompilerFlags(args),
  ]);

  const unknown = [...diagnostics.matchAll(/error: unknown argument:? '(-f[^']+)'/g)].map((match) => match[1]);
  const known = args.filter((arg) => !unknown.includes(arg));
  if (known.length < args.length) {
    const plan = makePlan(workshop, language, known);
    const warnings = unknown.map((flag) => `ecru: warning: ignoring ${flag}, which clang does not have\n`);
    return { ...plan, diagnostics: warnings.join('') + plan.diagnostics };
  }

  const lines = diagnostics.split(/(?<=\n)/).filter((line) => line !== ' (in-process)\n');
  const isCommand = (line: string): boolean => line.startsWith(' "');
  const verbose = args.includes('-v') || args.includes('-###');
  const commands = args.includes('-###') ? [] : lines.filter(isCommand).map(parseCommand);
  const runs = (command: string[], tool: RegExp): boolean => tool.test(basename(command[0]));
  const messages = lines.filter((line) => verbose || !(isCommand(line) || BANNER.test(line))).join('');
  return {
    // With -###, older drivers exit with 0 after an error.
    status: status || Number(/^\S+: error: /m.test(messages)),
    diagnostics: messages,
    compilations: commands.filter((command) => !runs(command, /^wasm-(ld|opt)/)),
    linking: commands.find((command) => runs(command, /^wasm-ld/)),
  };
}

/** The embedded driver does not know its own path, and prints an empty word for it. */
function parseCommand(line: string): string[] {
  const words = splitArguments(line);
  return words[0] ? words : words.slice(1);
}
