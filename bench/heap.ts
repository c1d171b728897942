// The typed heap beside plain objects in a Map.

import { mkdtempSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { PLAIN } from './heap/records.js';
import { mebibytes, milliseconds, printTable } from './markdown.js';
import type { Options } from './options.js';
import { type Command, compare, execute, type Run, requireSameOutput } from './process.js';
import { medianFigure } from './statistics.js';

const RECORDS = 5_000_000;
const REPLACEMENTS = 10_000_000;
const MANY_RECORDS = 20_000_000;
const ACCESSED_RECORDS = [1000, 1_000_000];

const FORMATS = { image: 'image', v8: 'v8.serialize', json: 'JSON' };

const OPERATIONS = {
  update: '`users.get(id).score++`',
  string: '`users.get(id).name`',
  lookup: '`get` with a new string key',
  field: '`user.score += n`',
  at: '`numbers.at(i)`',
  index: '`numbers[i]`',
  temporary: 'a short-lived record',
};

const count = (number: number): string => number.toLocaleString('en');
const time = (microseconds: number): string => milliseconds(microseconds / 1000);

/** V8's limit is raised, so that the plain table never struggles against it. */
export function script(name: string, ...args: unknown[]): Command {
  const path = fileURLToPath(new URL(`heap/${name}.js`, import.meta.url));
  return [process.execPath, '--max-old-space-size=4096', path, ...args.map(String)];
}

function race(subjects: string[], command: (subject: string) => Command, runs: number): Map<string, Run[]> {
  const results = compare(new Map(subjects.map((subject) => [subject, command(subject)])), [], runs);
  requireSameOutput('the typed heap', results);
  return results;
}

function reportReplacing(title: string, subjects: string[], args: unknown[], runs: number): void {
  const results = race(subjects, (subject) => script('replace', subject, ...args), runs);
  const plain = results.get(PLAIN);
  const rows = [...results].map(([subject, own]) => {
    const cell = (label: string, show: (figure: number) => string): string => {
      const figure = medianFigure(own, label);
      return show(figure) + (plain && own !== plain ? ` (${(figure / medianFigure(plain, label)).toFixed(2)})` : '');
    };
    return [subject, cell('time', time), cell('peak', mebibytes), cell('pause', time)];
  });
  printTable(`${title}, median of ${runs}`, ['table', 'time', 'peak memory', 'longest pause'], rows);
}

function reportRestart(records: number, runs: number): void {
  const folder = mkdtempSync(join(tmpdir(), 'ecru-bench-'));
  try {
    const command = (action: string, format: string): Command =>
      script('restart', action, format, join(folder, format), records);
    const saves = Object.keys(FORMATS).map((format) => execute(command('save', format)));
    const loads = race(Object.keys(FORMATS), (format) => command('load', format), runs);
    const loadTime = (format: string): number => medianFigure(loads.get(format) as Run[], 'time');
    const rows = Object.entries(FORMATS).map(([format, name], index) => [
      name,
      mebibytes(statSync(join(folder, format)).size),
      time(medianFigure([saves[index]], 'time')),
      time(loadTime(format)),
      (loadTime(format) / loadTime('image')).toFixed(1),
    ]);
    printTable(
      `Saving ${count(records)} records once, and loading them, median of ${runs}`,
      ['format', 'size', 'save', 'load', 'load / image'],
      rows,
    );
  } finally {
    rmSync(folder, { recursive: true });
  }
}

function reportAccess(collector: string, runs: number): void {
  const columns = ACCESSED_RECORDS.flatMap((records) =>
    [...race([PLAIN, collector], (subject) => script('access', subject, records), runs)].map(([subject, own]) => ({
      name: `${subject === PLAIN ? 'plain' : 'heap'}, ${count(records)}`,
      own,
    })),
  );
  const rows = Object.entries(OPERATIONS).map(([label, name]) => [
    name,
    ...columns.map(({ own }) => `${(medianFigure(own, label) / 1000).toFixed(0)} ns`),
  ]);
  printTable(
    `Single operations on ${collector}, median of ${runs}`,
    ['operation', ...columns.map(({ name }) => name)],
    rows,
  );
}

export function reportHeap({ collectors, runs }: Options): void {
  for (const keys of ['counted', 'scattered']) {
    const title = `${count(RECORDS)} records with ${keys} keys, and ${count(REPLACEMENTS)} replacements`;
    reportReplacing(title, [PLAIN, ...collectors], [keys, RECORDS, REPLACEMENTS], runs);
  }
  reportReplacing(`${count(MANY_RECORDS)} records, which no Map holds`, collectors, ['counted', MANY_RECORDS, 0], 1);
  reportRestart(RECORDS, runs);
  reportAccess(collectors[0], runs);
}
