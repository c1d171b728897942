// Haskell programs, compiled through STG, beside what `ghc -O` makes of the same sources.

import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { ECRU, HASKELL, NATIVE, outputPath } from './compilers.js';
import { mebibytes, milliseconds, printTable } from './markdown.js';
import type { Options } from './options.js';
import { type Command, compare, execute, interleave, type Run, requireSameOutput } from './process.js';
import { geometricMean, median, medianTime } from './statistics.js';

const OURS = 'ecru';

const LINE_COUNTS = [2500, 10_000, 40_000];

function hasGhc(): boolean {
  const isThere = spawnSync('ghc', ['--numeric-version']).status === 0;
  if (!isThere) console.log('Haskell is left out, because ghc is not installed (on Debian: apt install ghc).\n');
  return isThere;
}

function sourcesIn(folder: string): string[] {
  return readdirSync(folder)
    .filter((name) => name.endsWith('.hs'))
    .map((name) => join(folder, name));
}

/** Each prints how large its heap has been. */
function build(source: string): Map<string, Command> {
  const [program, module] = [outputPath(source, '.native'), outputPath(source, '.wasm')];
  execute(['ghc', '-O', '-v0', '-with-rtsopts=-s', '-outputdir', `${program}.objects`, source, '-o', program]);
  execute([ECRU, 'stg', source, '-o', module]);
  return new Map<string, Command>([
    [NATIVE, [program]],
    [OURS, [ECRU, 'run', '--stats', module]],
  ]);
}

function heapBytes(runs: Run[]): number {
  const bytesIn = ({ stderr }: Run): number => {
    const [, native, ours] = /(\d+) MiB total memory|heap (\d+) KiB/.exec(stderr) ?? [];
    return native ? Number(native) * 2 ** 20 : Number(ours) * 2 ** 10;
  };
  return median(runs.map(bytesIn));
}

function reportFolder(title: string, folder: string, { runs: rounds }: Options): void {
  const results = sourcesIn(folder).map((source) => {
    const name = basename(source, '.hs');
    console.error(name);
    const runs = compare(build(source), [], rounds);
    requireSameOutput(name, runs);
    const both = [runs.get(NATIVE), runs.get(OURS)] as Run[][];
    return { name, times: both.map(medianTime), heaps: both.map(heapBytes) };
  });
  const ratio = ([native, ours]: number[]): number => ours / native;
  const rows = results.map(({ name, times, heaps }) => [
    ...[name, ...times.map(milliseconds), ratio(times).toFixed(2)],
    ...[...heaps.map(mebibytes), ratio(heaps).toFixed(2)],
  ]);
  const mean = (key: 'times' | 'heaps'): string => geometricMean(results.map((each) => ratio(each[key]))).toFixed(2);
  rows.push(['geometric mean', '', '', mean('times'), '', '', mean('heaps')]);
  const header = ['program', 'GHC', 'ecru', 'ratio', 'GHC heap', 'ecru heap', 'ratio'];
  printTable(`${title}, median of ${rounds}`, header, rows);
}

export function reportHaskell(options: Options): void {
  if (hasGhc()) reportFolder('Haskell beside native GHC', HASKELL, options);
}

export function reportThreads(options: Options): void {
  if (hasGhc()) reportFolder('Haskell threads beside native GHC', join(HASKELL, 'threads'), options);
}

/** The same module on one capability and on two, beside the usual build and GHC's on two. */
export function reportCapabilities({ runs: rounds }: Options): void {
  if (!hasGhc()) return;
  const rows = sourcesIn(join(HASKELL, 'parallel')).map((source) => {
    const [program, usual, parallel] = ['.native', '.wasm', '-parallel.wasm'].map((end) => outputPath(source, end));
    execute([
      'ghc',
      '-O',
      '-v0',
      '-threaded',
      '-with-rtsopts=-N2',
      '-outputdir',
      `${program}.objects`,
      source,
      '-o',
      program,
    ]);
    execute([ECRU, 'stg', source, '-o', usual]);
    execute([ECRU, 'stg', '--capabilities=2', source, '-o', parallel]);
    const commands = new Map<string, Command>([
      [NATIVE, [program]],
      ['usual', [ECRU, 'run', usual]],
      ['one', [ECRU, 'run', '--capabilities=1', parallel]],
      ['two', [ECRU, 'run', parallel]],
    ]);
    const runs = compare(commands, [], rounds);
    requireSameOutput(source, runs);
    const times = [...runs.values()].map(medianTime);
    const best = [...runs.values()].map((each) => Math.min(...each.map((run) => run.milliseconds)));
    const gains = [times, best].map(([, , one, two]) => (one / two).toFixed(2));
    return [basename(source, '.hs'), ...times.map(milliseconds), ...gains];
  });
  const header = ['program', 'GHC on two', 'no capabilities', 'one', 'two', 'gain', 'in the fastest runs'];
  printTable(`Haskell on two cores, median of ${rounds}`, header, rows);
}

/** A copy of a program that first forks a thread, so that its loops can be pre-empted. */
function withThreads(source: string): string {
  const copy = outputPath(source, '-forks.hs');
  const text = readFileSync(source, 'utf8')
    .replace(/^import /m, 'import Control.Concurrent (forkIO)\nimport ')
    .replace(/^main = /m, 'main = forkIO (return ()) >> original\noriginal :: IO ()\noriginal = ');
  writeFileSync(copy, text);
  return copy;
}

/** What a single thread pays in a program that has others. */
export function reportPreemption({ runs }: Options): void {
  if (!hasGhc()) return;
  const ratios = sourcesIn(HASKELL).map((source): [string, number] => {
    const commands = [source, withThreads(source)].map((file): Command => {
      const module = outputPath(file, '.wasm');
      execute([ECRU, 'stg', file, '-o', module]);
      return [ECRU, 'run', module];
    });
    const [alone, forking] = interleave(commands, runs).map(medianTime);
    return [basename(source, '.hs'), forking / alone];
  });
  ratios.push(['geometric mean', geometricMean(ratios.map(([, ratio]) => ratio))]);
  const rows = ratios.map(([name, ratio]) => [name, ratio.toFixed(2)]);
  printTable(`Time with pre-emption over time without, median of ${runs}`, ['program', 'ratio'], rows);
}

/** Five lines a function. Each allocates, branches, and calls the next. */
function programOf(lines: number): string {
  const count = lines / 5;
  const functions = Array.from(
    { length: count },
    (_, n) => `f${n} = \\r [x xs] case xs of {
  [] -> let { y = I# [${n}#] } in : [y xs];
  : y ys -> case y of I# a -> case +# [a x] of b ->
    let { z = I# [b]; rest = f${(n + 1) % count} b ys } in : [z rest]
};`,
  );
  return `${functions.join('\n')}\nmain = f0 0# [];\n`;
}

export function reportCompileTime({ runs }: Options): void {
  const commands = LINE_COUNTS.map((lines): Command => {
    const source = outputPath(`lines-${lines}`, '.stg');
    writeFileSync(source, programOf(lines));
    return [ECRU, 'stg', source, '-o', `${source}.wasm`];
  });
  const rows = interleave(commands, runs).map((each, index) => [
    LINE_COUNTS[index].toLocaleString('en'),
    milliseconds(medianTime(each)),
  ]);
  printTable(`Compiling STG, median of ${runs}`, ['lines', 'time'], rows);
}
