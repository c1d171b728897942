// A typed heap that workers share: what a second core gains, and the memory beside structured clones.

import { load } from './compilers.js';
import { PLAIN } from './heap/records.js';
import { script } from './heap.js';
import { mebibytes, milliseconds, printTable } from './markdown.js';
import type { Options } from './options.js';
import { type Command, compare, execute, type Run, requireSameOutput } from './process.js';
import { medianFigure } from './statistics.js';

const WORKLOADS = {
  trees: 'short-lived trees',
  records: 'replacing records',
  map: 'one map, 95% reads',
};

const ROUNDS_PER_RUN = 2;
const RECORDS = 5_000_000;
const READERS = 4;

function reportGains(collectors: string[], rounds: number): void {
  const rows = Object.entries(WORKLOADS).flatMap(([workload, title]) =>
    collectors.map((collector) => {
      const run = execute(script('crew', workload, collector, rounds));
      const labels = ['shared 1', 'shared 2', 'own 1', 'own 2', 'fastest of shared on 1', 'fastest of shared on 2'];
      const [one, two, ownOne, ownTwo, bestOne, bestTwo] = labels.map((label) => medianFigure([run], label) / 1000);
      const ratios = [one / two, bestOne / bestTwo, ownOne / ownTwo, one / ownOne].map((ratio) => ratio.toFixed(2));
      return [`${title}, ${collector}`, milliseconds(one), milliseconds(two), ...ratios];
    }),
  );
  const gains = ['gain', 'in the fastest rounds', 'with a heap each'];
  const header = ['workload', 'one worker', 'two workers', ...gains, 'one worker / unshared'];
  printTable(`The same work on one shared heap, median of ${rounds}`, header, rows);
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
  reportGains(chosen, ROUNDS_PER_RUN * runs);
  reportMemory(chosen[0]);
}
