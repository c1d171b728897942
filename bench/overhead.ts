// What the collector costs a small program: bytes in its module, and time to start.

import { statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildModule, buildPlainModule, PROBES, runCommand } from './compilers.js';
import { kibibytes, milliseconds, printTable } from './markdown.js';
import type { Options } from './options.js';
import { interleave } from './process.js';
import { medianTime } from './statistics.js';

const SMALL = join(PROBES, 'small.c');

/** A start takes so little time that the noise needs many more runs than the programs do. */
const STARTS_PER_RUN = 8;

async function sizeRow(label: string, flags: string[], collectors: string[]): Promise<string[]> {
  const plain = statSync(await buildPlainModule(SMALL, ['-DON_MALLOC', ...flags])).size;
  const added = collectors.map((name) => statSync(buildModule(SMALL, [`--collector=${name}`, ...flags])).size - plain);
  return [label, ...[plain, ...added].map(kibibytes)];
}

export async function reportSize({ collectors }: Options): Promise<void> {
  const rows = [await sizeRow('-O2', [], collectors), await sizeRow('-O2 -s', ['-s'], collectors)];
  printTable('What a collector adds to a small program', ['flags', 'on malloc', ...collectors], rows);
}

export function reportStartup(options: Options): void {
  const module = buildModule(SMALL);
  const emptyScript = `${module}.cjs`;
  writeFileSync(emptyScript, '');
  const rounds = options.runs * STARTS_PER_RUN;
  const runs = interleave([[process.execPath, emptyScript], runCommand(module)], rounds);
  const [bare, ecru] = runs.map(medianTime);
  const row = ['small program', ...[bare, ecru, ecru - bare].map(milliseconds)];
  printTable(`Start-up, median of ${rounds}`, ['program', 'bare Node', 'ecru run', 'added'], [row]);
}
