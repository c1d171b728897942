// `npm run test:long -- [options]`: tries generated functions on every compiler, set of flags and collector, and prints
// how many lost an object. Each function is new: none is tried in two ways.

import { fork } from 'node:child_process';
import { availableParallelism } from 'node:os';
import { resolve } from 'node:path';
import { Command, InvalidArgumentError, Option } from 'commander';
import { COLLECTORS } from '../../../dist/link/collectors.js';
import { ROOT } from '../../support/files.js';
import { needs } from '../../support/needs.js';
import { SEED } from '../../support/seed.js';
import { generate, KINDS } from './generate.js';
import { describeLoss } from './judge.js';
import { COMPILERS, FLAG_SETS } from './toolchains.js';
import { times } from './writer.js';

/** Enough functions in a program that starting the compiler and merging the core hardly count. */
const MOST_PER_PROGRAM = 400;

function whole(text) {
  if (!/^\d+$/.test(text)) throw new InvalidArgumentError('It must be a whole number.');
  return Number(text);
}

const among = (flag, description, choices) => new Option(flag, description).choices(choices).default(choices, 'all');

const options = new Command('npm run test:long --')
  .option('--functions <count>', 'how many functions to try', whole, 100_000)
  .option('--seed <number>', "the first function's seed; the others count up from it", whole, SEED)
  .addOption(among('--collector <names...>', 'the collectors', COLLECTORS))
  .addOption(among('--compiler <names...>', 'the compilers', Object.keys(COMPILERS)))
  .addOption(among('--kind <names...>', 'the kinds of function', KINDS))
  .option('--flags <flags>', `one set of the compiler's flags, in place of ${FLAG_SETS.join(', ')}`)
  .option('--ecru <folder>', 'the built copy of ecru that compiles and links', ROOT)
  .option('--link <json>', 'more options for the link pass, such as {"anchors":false}', JSON.parse)
  .option('--jobs <count>', 'how many programs to work on at once', whole, availableParallelism())
  .option('--show <count>', 'how many lost functions to print', whole, 5)
  .option('--print', 'print the functions as one C program, and try nothing')
  .parse()
  .opts();

/** Shares out the functions evenly, in rounds of one program for each way to build. */
function plan() {
  const { functions, kind: kinds, link: linkOptions } = options;
  const ways = (options.flags ? [options.flags] : FLAG_SETS).flatMap((flags) =>
    options.compiler.flatMap((compiler) => options.collector.map((collector) => ({ compiler, flags, collector }))),
  );
  const programs = ways.length * Math.ceil(functions / ways.length / MOST_PER_PROGRAM);
  const startOf = (index) => Math.ceil((index * functions) / programs);
  return times(programs, (index) => ({
    ...ways[index % ways.length],
    seed: options.seed + startOf(index),
    count: startOf(index + 1) - startOf(index),
    ecru: resolve(options.ecru),
    kinds,
    linkOptions,
  })).filter(({ count }) => count > 0);
}

/** For each heading of the table, and each row under it, the functions that were run and lost. */
const tallies = { kind: {}, compiler: {}, flags: {}, collector: {}, total: {} };
const total = { run: 0, lost: 0, errors: 0 };

function count({ compiler, flags, collector }, kind, column) {
  total[column]++;
  for (const [heading, row] of Object.entries({ kind, compiler, flags, collector, total: 'all' })) {
    tallies[heading][row] ??= { run: 0, lost: 0 };
    tallies[heading][row][column]++;
  }
}

function record(job, { kinds, losses, error }) {
  if (error) {
    total.errors++;
    const { count, seed, compiler, flags, collector } = job;
    console.log(
      `--functions ${count} --seed ${seed} --compiler ${compiler} --flags='${flags}' --collector ${collector}`,
    );
    console.log(`${error}\n`);
  }
  for (const kind of kinds) count(job, kind, 'run');
  for (const loss of losses) {
    if (total.lost < options.show) console.log(describeLoss(loss, job));
    count(job, loss.kind, 'lost');
  }
  if (process.stderr.isTTY) process.stderr.write(`${total.run} run, ${total.lost} lost\r`);
}

async function work(queue) {
  let worker;
  for (let job = queue.shift(); job; job = queue.shift()) {
    if (!worker?.connected) worker = fork(new URL('long-worker.js', import.meta.url));
    const result = await new Promise((settle) => {
      worker.removeAllListeners('exit').once('message', settle).send(job);
      worker.once('exit', (status, signal) =>
        settle({ error: `ended with ${signal ?? status}`, kinds: [], losses: [] }),
      );
    });
    record(job, result);
  }
  if (worker?.connected) worker.disconnect();
}

function printTable() {
  const line = (name, ...cells) => console.log(name.padEnd(16) + cells.map((cell) => `${cell}`.padStart(9)).join(''));
  for (const [heading, rows] of Object.entries(tallies)) {
    line(heading, 'run', 'lost', 'rate');
    for (const [name, { run, lost }] of Object.entries(rows).sort())
      line(`  ${name}`, run, lost, `${((100 * lost) / run).toFixed(1)}%`);
  }
}

async function tryAll() {
  const missing = needs(...options.compiler.map((name) => COMPILERS[name]).filter(Boolean)).skip;
  if (missing) throw new Error(`this ${missing}. Install them, or choose with --compiler.`);
  console.log(`${options.functions} functions from seed ${options.seed}\n`);
  const queue = plan();
  await Promise.all(times(options.jobs, () => work(queue)));
  printTable();
  console.log(`\n${Math.round(process.uptime())} seconds, and ${total.errors} programs that could not be tried`);
  process.exitCode = total.lost > 0 || total.errors > 0 || total.run < options.functions ? 1 : 0;
}

if (options.print) process.stdout.write(generate(options.seed, options.functions, options.kind).source);
else await tryAll();
