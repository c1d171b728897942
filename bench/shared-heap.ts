// A typed heap that workers share: what a second core gains, and the memory beside structured clones.

import { load } from './compilers.js';
import { PLAIN } from './heap/records.js';
import { script } from './heap.js';
import { mebibytes, milliseconds, printTable } from './markdown.js';
import type { Options } from './options.js';
import { type Command, compare, type Run, requireSameOutput } from './process.js';
import { medianFigure } from './statistics.js';

const WORKLOADS = {
  trees: 'short-lived trees',
  records: 'replacing records',
  'map-99': 'one map, 99% reads',
  'map-95': 'one map, 95% reads',
};

/** 0 stands for a heap that is not shared. */
const WORKERS = [0, 1, 2];

const MOST_RUNS = 3;
const RECORDS = 5_000_000;
const READERS = 4;

function reportGains(collectors: string[], runs: number): void {
  const rows = Object.entries(WORKLOADS).flatMap(([workload, title]) =>
    collectors.map((collector) => {
      const commands = WORKERS.map((count): [string, Command] => [
        `${count}`,
        script('crew', workload, collector, count),
      ]);
      const results = compare(new Map(commands), [], runs);
      requireSameOutput(workload, results);
      const times = [...results.values()].map((own) => medianFigure(own, 'time') / 1000);
      return [`${title}, ${collector}`, ...times.map(milliseconds), (times[1] / times[2]).toFixed(2)];
    }),
  );
  const header = ['workload', 'not shared', 'one worker', 'two workers', 'gain'];
  printTable(`The same work on one heap, median of ${runs}`, header, rows);
}

function reportMemory(collector: string): void {
  const commands = [PLAIN, collector].map((subject): [string, Command] => {
    const [node, ...args] = script('copies', subject, RECORDS, READERS);
    return [subject, [node, '--expose-gc', ...args]];
  });
  const results = compare(new Map(commands), [], 1);
  requireSameOutput('the copies', results);
  const clones = medianFigure(results.get(PLAIN) as Run[], 'memory');
  const rows = [...results].map(([subject, own]) => [
    subject === PLAIN ? 'structured clones of a Map' : `a shared heap, ${subject}`,
    mebibytes(medianFigure(own, 'memory')),
    (medianFigure(own, 'memory') / clones).toFixed(2),
    milliseconds(medianFigure(own, 'time') / 1000),
  ]);
  const header = ['table', 'memory of the process', 'ratio', 'until all have it'];
  printTable(`${READERS} workers that use ${RECORDS.toLocaleString('en')} records`, header, rows);
}

export async function reportSharedHeap({ collectors, runs }: Options): Promise<void> {
  const { THREADED_COLLECTORS } = await load<{ THREADED_COLLECTORS: string[] }>('dist/link/collectors.js');
  const chosen = collectors.filter((name) => THREADED_COLLECTORS.includes(name));
  if (chosen.length === 0) return;
  reportGains(chosen, Math.min(runs, MOST_RUNS));
  reportMemory(chosen[0]);
}
