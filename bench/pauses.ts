// The pauses that a program with a large heap sees for itself.

import { join } from 'node:path';
import { buildAll, PROBES } from './compilers.js';
import { milliseconds, printTable } from './markdown.js';
import type { Options } from './options.js';
import { compare } from './process.js';
import { median, medianTime } from './statistics.js';

const WORKLOADS = { rewire: '4 million nodes being rewired', array: 'one array of 10 million references' };

export function reportPauses(options: Options): void {
  const commands = buildAll(join(PROBES, 'pauses.c'), options.collectors, options.native);
  for (const [workload, title] of Object.entries(WORKLOADS)) {
    const rows = [...compare(commands, [workload], options.runs)].map(([name, runs]) => {
      const field = (index: number): number => median(runs.map((run) => Number(run.stdout.split(' ')[index])));
      const pauses = [field(0), field(1)].map((microseconds) => `${(microseconds / 1000).toFixed(2)} ms`);
      return [name, ...pauses, milliseconds(medianTime(runs)), (field(3) / field(2)).toFixed(2)];
    });
    const header = ['collector', 'longest pause', '99.9th percentile', 'whole process', 'heap / live data'];
    printTable(`Pauses with ${title}, median of ${options.runs}`, header, rows);
  }
}
