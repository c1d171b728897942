import { InputError } from '../errors.js';
import { grantFolders, naming, readInput } from '../host/files.js';
import { collectorIn, hasCapabilities, isChecked } from '../host/linked.js';
import { loadProgram, runProgram } from '../host/program.js';
import type { Collector } from '../link/collectors.js';
import type { CompileOptions } from '../stg/compile.js';
import { C_OPTIONS, flagOf, isC, isScript, isStg, NOT_FOR_STG, refuse, sourceArguments } from './files.js';
import type { LinkOptions } from './link-options.js';

export interface RunOptions extends LinkOptions, CompileOptions {
  dir?: string[];
  maxHeap?: string;
  maxStack?: string;
  scheduleSeed?: string;
  scheduleKills?: string;
  stats?: 'text' | 'json';
  snapshot?: string;
  snapshotAt?: 'exit' | 'peak';
  trace?: string;
  report?: string;
  stress?: string;
  verify?: boolean;
  verbose?: string;
  nursery?: string;
  suggestedHeap?: string;
  generations?: string;
  oldest?: string;
}

/** What a module's custom section calls its runtime: a C program's collector, or that of STG. */
type Runtime = Collector | 'stg';

/** The options that the module reads from its environment, and the runtimes that have each, if not all do. */
const VARIABLES: [option: keyof RunOptions, variable: string, runtimes?: Runtime[]][] = [
  ['maxHeap', 'ECRU_MAX_HEAP'],
  ['maxStack', 'ECRU_MAX_STACK', ['stg']],
  ['scheduleSeed', 'ECRU_SCHEDULE_SEED', ['stg']],
  ['scheduleKills', 'ECRU_SCHEDULE_KILLS', ['stg']],
  ['capabilities', 'ECRU_CAPABILITIES', ['stg']],
  ['stress', 'ECRU_STRESS'],
  ['verify', 'ECRU_VERIFY'],
  ['verbose', 'ECRU_VERBOSE'],
  ['nursery', 'ECRU_NURSERY', ['generational', 'stg']],
  ['suggestedHeap', 'ECRU_SUGGESTED_HEAP', ['generational']],
  ['generations', 'ECRU_GENERATIONS', ['generational']],
  ['oldest', 'ECRU_OLDEST', ['generational']],
  ['pause', 'ECRU_PAUSE_MICROSECONDS', ['incremental']],
];

/** The options that act when an STG program is built. */
const STG_OPTIONS = ['eagerBlackholing', 'keepCafs', 'profile', 'ticky'] as const;

const ONLY_FOR_STG = 'applies only to STG and Haskell programs.';

export async function run(file: string, args: string[], options: RunOptions): Promise<void> {
  if (options.scheduleKills && !options.scheduleSeed && !process.env.ECRU_SCHEDULE_SEED) {
    throw new InputError('--schedule-kills needs --schedule-seed');
  }
  const preopens = grantFolders(options.dir ?? []);
  const records = [options.snapshot, options.snapshotAt, options.trace, options.report].some(
    (value) => value !== undefined,
  );
  if (isScript(file)) return (await import('./inspect.js')).runTyped(file, args, options, records);
  const inspect = records || options.stats === 'json' ? await import('./inspect.js') : undefined;
  const requests = inspect?.requestsOf([file, ...args], options);
  const bytes = await moduleOf(file, options);
  if (!bytes) {
    process.exitCode = 1;
    return;
  }
  const module = naming(file, () => loadProgram(bytes));
  const env = { ...process.env, ...naming(file, () => variablesFor(options, collectorIn(module))) };
  if (options.capabilities && !hasCapabilities(module)) {
    throw new InputError(`${file}: it was built for one core. Give --capabilities to \`ecru stg\` too.`);
  }
  if (options.check && !isChecked(module)) {
    if (collectorIn(module) === 'stg') throw new InputError(`${file}: --check ${NOT_FOR_STG}`);
    throw new InputError(`${file}: --check acts when a program is built. Give it to \`ecru cc\` or \`ecru link\`.`);
  }
  const settings = { args: [file, ...args], env, preopens };
  if (requests) return inspect?.runInspected(bytes, module, settings, requests);
  const { status, trap } = await runProgram(module, settings);
  if (trap) process.stderr.write(`ecru: ${file}: ${trap}\n`);
  process.exitCode = status;
}

async function moduleOf(file: string, options: RunOptions): Promise<Uint8Array<ArrayBuffer> | undefined> {
  if (isC(file)) {
    refuse(file, options, [...STG_OPTIONS, 'capabilities', 'maxStack', 'scheduleSeed', 'scheduleKills'], ONLY_FOR_STG);
    return buildSource(file, options);
  }
  if (isStg(file)) {
    refuse(file, options, [...C_OPTIONS, 'check'], NOT_FOR_STG);
    // A wrong flag is refused before the compiler takes its time.
    naming(file, () => variablesFor(options, 'stg'));
    const { compileFiles } = await import('../stg/files.js');
    const { capabilities, eagerBlackholing, keepCafs, profile, ticky } = options;
    return compileFiles([file], { capabilities, eagerBlackholing, keepCafs, profile, ticky });
  }
  refuse(file, options, C_OPTIONS, 'acts when a program is built. Give it to `ecru cc` or `ecru link`.');
  refuse(file, options, STG_OPTIONS, 'acts when a program is built. Give it to `ecru stg`.');
  return readInput(file);
}

function variablesFor(options: RunOptions, runtime: string | undefined): Record<string, string> {
  if (options.collector && options.collector !== (runtime === 'stg' ? 'generational' : runtime)) {
    throw new InputError(
      runtime === 'stg'
        ? 'an STG program always has the generational collector.'
        : `it has ${runtime ? `the ${runtime}` : 'no'} collector. Give --collector to \`ecru cc\` or \`ecru link\`.`,
    );
  }
  const variables: Record<string, string> = options.stats === 'text' ? { ECRU_STATS: '1' } : {};
  for (const [option, variable, runtimes] of VARIABLES.filter(([option]) => options[option])) {
    if (runtimes && !runtimes.includes(runtime as Runtime)) {
      const need = runtimes[0] === 'stg' ? ONLY_FOR_STG : `needs a program built with --collector=${runtimes[0]}`;
      throw new InputError(`${flagOf(option)} ${runtime === 'stg' ? NOT_FOR_STG : need}`);
    }
    variables[variable] = options[option] === true ? '1' : String(options[option]);
  }
  return variables;
}

async function buildSource(file: string, options: RunOptions): Promise<Uint8Array<ArrayBuffer> | undefined> {
  readInput(file);
  const { buildProgram } = await import('../cc/index.js');
  const { collector, redirectMalloc, ignoreFree, check } = options;
  const { args, ...source } = sourceArguments(file);
  // Allocation sites are functions, so those that the source has should stay.
  if (options.snapshot || options.report) args.push('-fno-inline-functions');
  return buildProgram(args, { ...source, collector, redirectMalloc, ignoreFree, check }).product?.bytes;
}
