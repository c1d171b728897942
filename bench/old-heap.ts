// Short-lived garbage beside an old heap of several sizes.

import { join } from 'node:path';
import { buildAll, NATIVE, PROBES } from './compilers.js';
import { milliseconds, printTable } from './markdown.js';
import type { Options } from './options.js';
import { compare, requireSameOutput } from './process.js';
import { medianFigure, medianTime } from './statistics.js';

const DEPTHS = [17, 19, 21];

export function reportOldHeap(options: Options): void {
  const commands = buildAll(join(PROBES, 'old-heap.c'), options.collectors, options.native);
  const rows = DEPTHS.map((depth) => {
    const runs = compare(commands, [depth], options.runs);
    requireSameOutput('old-heap', runs);
    const [native, generational] = [runs.get(NATIVE), runs.get('generational')];
    const times = [...runs.values()].map((ofOne) =>
      native && ofOne !== native
        ? (medianTime(ofOne) / medianTime(native)).toFixed(2)
        : milliseconds(medianTime(ofOne)),
    );
    const collection = generational ? `${(medianFigure(generational, 'collection') / 1000).toFixed(0)} us` : '';
    return [(2 ** (depth + 1)).toLocaleString('en'), ...times, collection];
  });
  const header = ['old nodes', ...commands.keys(), 'one generational collection'];
  printTable(`Short-lived garbage beside an old tree, median of ${options.runs}`, header, rows);
}
