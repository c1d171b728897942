// The time and the peak heap of each program, on each collector and on native Boehm.

import { readdirSync } from 'node:fs';
import { basename, join } from 'node:path';
import { buildAll, NATIVE, PROGRAMS } from './compilers.js';
import { mebibytes, milliseconds, printTable } from './markdown.js';
import type { Options } from './options.js';
import { compare, type Run, requireSameOutput } from './process.js';
import { geometricMean, medianFigure, medianTime } from './statistics.js';

export function programNames(): string[] {
  const sources = readdirSync(PROGRAMS).filter((file) => file.endsWith('.c'));
  return sources.map((file) => basename(file, '.c')).sort();
}

function measure(name: string, options: Options): Map<string, Run[]> {
  console.error(`measuring ${name}`);
  const commands = buildAll(join(PROGRAMS, `${name}.c`), options.collectors, options.native);
  const runs = compare(commands, [options.scale], options.runs);
  requireSameOutput(name, runs);
  return runs;
}

/** With native Boehm, its figure is shown and the collectors' are ratios to it. */
function printFigures(
  title: string,
  results: Map<string, Map<string, Run[]>>,
  figure: (runs: Run[]) => number,
  format: (value: number) => string,
): void {
  const columns = [...[...results.values()][0].keys()];
  const figures = [...results.values()].map((runs) => [...runs.values()].map(figure));
  const isRatio = (column: number): boolean => column > 0 && columns[0] === NATIVE;
  const rows = [...results.keys()].map((name, row) => [
    name,
    ...figures[row].map((value, column) => (isRatio(column) ? (value / figures[row][0]).toFixed(2) : format(value))),
  ]);
  const mean = (column: number): string => geometricMean(figures.map((row) => row[column] / row[0])).toFixed(2);
  if (columns[0] === NATIVE) rows.push(['geometric mean', ...columns.map((_, column) => (column ? mean(column) : ''))]);
  printTable(title, ['program', ...columns], rows);
}

export function reportThroughput(names: string[], options: Options): void {
  const results = new Map(names.map((name) => [name, measure(name, options)]));
  const method = `median of ${options.runs}, scale ${options.scale}`;
  printFigures(`Time of the whole process, ${method}`, results, medianTime, milliseconds);
  printFigures(`Peak heap, ${method}`, results, (runs) => medianFigure(runs, 'peak heap'), mebibytes);
}
