// Whether finalizers and disappearing links cost time in proportion to their number.

import { join } from 'node:path';
import { buildAll, PROBES } from './compilers.js';
import { milliseconds, printTable } from './markdown.js';
import type { Options } from './options.js';
import { type Command, interleave } from './process.js';
import { median } from './statistics.js';

const COUNTS = [100_000, 1_000_000];

export function reportWeak(options: Options): void {
  const builds = buildAll(join(PROBES, 'weak.c'), options.collectors, options.native);
  const rows = ['finalizers', 'links'].flatMap((feature) =>
    [...builds].map(([collector, command]) => {
      const commands = COUNTS.map((count): Command => [...command, feature, String(count)]);
      // The program times itself, since Node's start would hide the growth.
      const [few, many] = interleave(commands, options.runs).map((runs) =>
        median(runs.map((run) => Number(run.stdout))),
      );
      return [`${feature}, ${collector}`, milliseconds(few), milliseconds(many), (many / few).toFixed(1)];
    }),
  );
  const header = ['registered and freed', ...COUNTS.map((count) => count.toLocaleString('en')), 'growth'];
  printTable(`Finalizers and disappearing links, median of ${options.runs}`, header, rows);
}
