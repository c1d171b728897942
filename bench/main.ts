// `npm run bench -- [options] [names]`: prints the figures as Markdown, and its progress on standard error.

import { cpus } from 'node:os';
import { Argument, Command, InvalidArgumentError, Option } from 'commander';
import { COLLECTORS, missingNativeTools } from './compilers.js';
import { reportCapabilities, reportCompileTime, reportHaskell, reportPreemption, reportThreads } from './haskell.js';
import { reportHeap } from './heap.js';
import { reportOldHeap } from './old-heap.js';
import type { Options } from './options.js';
import { reportSize, reportStartup } from './overhead.js';
import { reportPauses } from './pauses.js';
import { BenchError } from './process.js';
import { reportSharedHeap } from './shared-heap.js';
import { reportSqlite } from './sqlite.js';
import { reportCThreads } from './threads.js';
import { programNames, reportThroughput } from './throughput.js';
import { reportWeak } from './weak.js';

const OTHER_REPORTS = new Map<string, (options: Options) => void | Promise<void>>([
  ['pauses', reportPauses],
  ['old-heap', reportOldHeap],
  ['heap', reportHeap],
  ['shared-heap', reportSharedHeap],
  ['size', reportSize],
  ['sqlite', reportSqlite],
  ['startup', reportStartup],
  ['weak', reportWeak],
  ['c-threads', reportCThreads],
  ['haskell', reportHaskell],
  ['haskell-threads', reportThreads],
  ['capabilities', reportCapabilities],
  ['preemption', reportPreemption],
  ['compile-stg', reportCompileTime],
]);

const ALL_PROGRAMS = 'programs';

function positiveInteger(text: string): number {
  if (!/^[1-9]\d*$/.test(text)) throw new InvalidArgumentError('It must be a positive integer.');
  return Number(text);
}

async function bench(names: string[], given: Omit<Options, 'native'>): Promise<void> {
  const missing = missingNativeTools();
  const options = { ...given, native: !missing };
  console.log(`Node ${process.versions.node} on ${cpus().length} cores of ${cpus()[0]?.model}.\n`);
  if (missing) console.log(`There is no comparison with native Boehm, because ${missing}.\n`);

  const isChosen = (name: string): boolean => names.length === 0 || names.includes(name);
  const programs = programNames().filter((name) => isChosen(name) || isChosen(ALL_PROGRAMS));
  if (programs.length > 0) reportThroughput(programs, options);
  for (const [name, report] of OTHER_REPORTS) if (isChosen(name)) await report(options);
}

// With this set, bare Node would start slowly and ecru, which skips it, would look better than it is.
delete process.env.NODE_EXTRA_CA_CERTS;

const choices = [ALL_PROGRAMS, ...programNames(), ...OTHER_REPORTS.keys()];

try {
  await new Command('npm run bench --')
    .description('Compares ecru with native Boehm and native GHC on the same sources.')
    .addArgument(new Argument('[names...]', 'what to measure; everything by default').choices(choices))
    .option('--runs <count>', 'runs of each program, of which the median counts', positiveInteger, 5)
    .option('--scale <factor>', "multiplies the programs' live data", positiveInteger, 1)
    .addOption(new Option('--collectors <names...>', 'which to measure').choices(COLLECTORS).default(COLLECTORS))
    .action(bench)
    .parseAsync();
} catch (error) {
  if (!(error instanceof BenchError)) throw error;
  console.error(`bench: ${error.message}`);
  process.exitCode = 1;
}
