// The time and the peak heap of each program, on ecru and on native Boehm.

import { readdirSync } from 'node:fs';
import { basename, join } from 'node:path';
import { buildModule, buildNative, PROGRAMS, runCommand } from './compilers.js';
import { mebibytes, milliseconds, printTable } from './markdown.js';
import type { Options } from './options.js';
import { BenchError, type Command, interleave, type Run } from './process.js';
import { geometricMean, median } from './statistics.js';

interface Figures {
  milliseconds: number;
  peakHeapBytes: number;
}

interface Result {
  name: string;
  ecru: Figures;
  native?: Figures;
}

export function programNames(): string[] {
  const sources = readdirSync(PROGRAMS).filter((file) => file.endsWith('.c'));
  return sources.map((file) => basename(file, '.c')).sort();
}

function summarise(runs: Run[]): Figures {
  return {
    milliseconds: median(runs.map((run) => run.milliseconds)),
    peakHeapBytes: median(runs.map((run) => Number(run.stderr.match(/^peak heap: (\d+)$/m)?.[1]))),
  };
}

function measure(name: string, options: Options): Result {
  console.error(`measuring ${name}`);
  const source = join(PROGRAMS, `${name}.c`);
  const builds = [runCommand(buildModule(source)), ...(options.native ? [buildNative(source)] : [])];
  const commands = builds.map((command): Command => [...command, String(options.scale)]);
  const runs = interleave(commands, options.runs);
  const outputs = new Set(runs.flat().map((run) => run.stdout));
  if (outputs.size > 1) throw new BenchError(`${name}: the outputs differ:\n${[...outputs].join('---\n')}`);
  const [ecru, native] = runs.map(summarise);
  return { name, ecru, native };
}

function printAlone(title: string, results: Result[]): void {
  const rows = results.map(({ name, ecru }) => [name, milliseconds(ecru.milliseconds), mebibytes(ecru.peakHeapBytes)]);
  printTable(title, ['program', 'ecru', 'ecru heap'], rows);
}

function printComparison(title: string, results: Required<Result>[]): void {
  const ratios = (figure: keyof Figures): number[] => results.map(({ ecru, native }) => ecru[figure] / native[figure]);
  const [times, heaps] = [ratios('milliseconds'), ratios('peakHeapBytes')];
  const rows = results.map(({ name, ecru, native }, index) => [
    name,
    milliseconds(native.milliseconds),
    milliseconds(ecru.milliseconds),
    times[index].toFixed(2),
    mebibytes(native.peakHeapBytes),
    mebibytes(ecru.peakHeapBytes),
    heaps[index].toFixed(2),
  ]);
  rows.push(['geometric mean', '', '', geometricMean(times).toFixed(2), '', '', geometricMean(heaps).toFixed(2)]);
  printTable(title, ['program', 'native', 'ecru', 'time ratio', 'native heap', 'ecru heap', 'heap ratio'], rows);
}

export function reportThroughput(names: string[], options: Options): void {
  const results = names.map((name) => measure(name, options));
  const title = `Whole process, median of ${options.runs}, scale ${options.scale}`;
  if (results.every((result): result is Required<Result> => result.native !== undefined))
    printComparison(title, results);
  else printAlone(title, results);
}
