import { InputError } from '../errors.js';
import { grantFolders, naming, readInput } from '../host/files.js';
import { collectorIn, loadProgram, runProgram } from '../host/program.js';
import type { Collector } from '../link/collectors.js';
import type { LinkOptions } from './link-options.js';

export interface RunOptions extends LinkOptions {
  dir?: string[];
  maxHeap?: string;
  stats?: boolean;
  stress?: string;
  verify?: boolean;
  verbose?: string;
  nursery?: string;
  suggestedHeap?: string;
  generations?: string;
  oldest?: string;
}

/** The options that the module reads from its environment, and the collector that each needs, if only one has it. */
const VARIABLES: [option: keyof RunOptions, variable: string, collector?: Collector][] = [
  ['maxHeap', 'ECRU_MAX_HEAP'],
  ['stats', 'ECRU_STATS'],
  ['stress', 'ECRU_STRESS'],
  ['verify', 'ECRU_VERIFY'],
  ['verbose', 'ECRU_VERBOSE'],
  ['nursery', 'ECRU_NURSERY', 'generational'],
  ['suggestedHeap', 'ECRU_SUGGESTED_HEAP', 'generational'],
  ['generations', 'ECRU_GENERATIONS', 'generational'],
  ['oldest', 'ECRU_OLDEST', 'generational'],
  ['pause', 'ECRU_PAUSE_MICROSECONDS', 'incremental'],
];

export async function run(file: string, args: string[], options: RunOptions): Promise<void> {
  const preopens = grantFolders(options.dir ?? []);
  const bytes = /\.(c|cc|cpp|cxx)$/i.test(file) ? await buildSource(file, options) : readModule(file, options);
  if (!bytes) {
    process.exitCode = 1;
    return;
  }
  const module = naming(file, () => loadProgram(bytes));
  const env = { ...process.env, ...naming(file, () => variablesFor(options, collectorIn(module))) };
  const { status, trap } = await runProgram(module, { args: [file, ...args], env, preopens });
  if (trap) process.stderr.write(`ecru: ${file}: ${trap}\n`);
  process.exitCode = status;
}

function flagOf(option: string): string {
  return `--${option.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;
}

function variablesFor(options: RunOptions, linked: string | undefined): Record<string, string> {
  if (options.collector && options.collector !== linked) {
    throw new InputError(
      `it has ${linked ? `the ${linked}` : 'no'} collector. Give --collector to \`ecru cc\` or \`ecru link\`.`,
    );
  }
  const variables: Record<string, string> = {};
  for (const [option, variable, collector = linked] of VARIABLES.filter(([option]) => options[option])) {
    if (collector !== linked)
      throw new InputError(`${flagOf(option)} needs a program built with --collector=${collector}`);
    variables[variable] = options[option] === true ? '1' : String(options[option]);
  }
  return variables;
}

function readModule(file: string, options: LinkOptions): Uint8Array<ArrayBuffer> {
  const option = (['redirectMalloc', 'ignoreFree'] as const).find((name) => options[name]);
  if (option) {
    throw new InputError(
      `${file}: ${flagOf(option)} acts when a program is built. Give it to \`ecru cc\` or \`ecru link\`.`,
    );
  }
  return readInput(file);
}

async function buildSource(file: string, options: LinkOptions): Promise<Uint8Array<ArrayBuffer> | undefined> {
  readInput(file);
  const { buildProgram } = await import('../cc/index.js');
  const { collector, redirectMalloc, ignoreFree } = options;
  const language = file.endsWith('.c') ? 'c' : 'c++';
  const output = `${file.replace(/\.\w+$/, '')}.wasm`;
  const path = /^[-@]/.test(file) ? `./${file}` : file;
  return buildProgram(['-O2', path, '-o', output], { language, collector, redirectMalloc, ignoreFree }).product?.bytes;
}
