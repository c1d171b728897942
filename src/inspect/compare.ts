// Runs one program in several ways, each in a process of its own, and lays the figures side by side.

import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { closeSync, openSync, readSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { during } from '../host/progress.js';
import { formatBytes, formatCount, formatShare, formatTable, formatTime } from './format.js';
import type { Statistics } from './statistics.js';

const COMMAND = fileURLToPath(new URL('../../bin/ecru.cjs', import.meta.url));

/** How much of the end of a program's standard error is kept. */
const TAIL_LENGTH = 2000;

export interface Variant {
  name: string;
  /** Those of `ecru run`. */
  args: string[];
}

export interface Trial {
  /** What the first column has. */
  heading: string;
  variants: Variant[];
  runs: number;
  input: Uint8Array;
  scratch: string;
}

interface Result {
  status: number | string;
  statistics: Statistics | undefined;
  /** A digest of its standard output. */
  output: string;
  errors: string;
}

/** Reads a file of any length. */
function forEachPiece(file: string, use: (piece: Buffer) => void): void {
  const descriptor = openSync(file, 'r');
  const buffer = Buffer.alloc(1 << 16);
  for (let length = 1; length > 0; use(buffer.subarray(0, length))) length = readSync(descriptor, buffer);
  closeSync(descriptor);
}

function runOnce({ args }: Variant, { input, scratch }: Trial): Result {
  const files = ['stdout', 'stderr'].map((name) => join(scratch, name));
  const descriptors = files.map((file) => openSync(file, 'w'));
  const command = [...process.execArgv, COMMAND, 'run', '--stats=json', ...args];
  const { status, signal } = spawnSync(process.execPath, command, { input, stdio: ['pipe', ...descriptors] });
  for (const descriptor of descriptors) closeSync(descriptor);
  const hash = createHash('sha256');
  forEachPiece(files[0], (piece) => hash.update(piece));
  let tail = '';
  forEachPiece(files[1], (piece) => {
    tail = (tail + piece).slice(-TAIL_LENGTH);
  });
  const [, errors = tail, json] = /^(.*)(\{"collector":"[\w-]+"(?:,"\w+":[\d.]+)+\})\n$/s.exec(tail) ?? [];
  return {
    status: status ?? `${signal}`,
    statistics: json ? JSON.parse(json) : undefined,
    output: hash.digest('hex'),
    errors,
  };
}

/** The run with the median time, or else one that failed. */
function typical(results: Result[]): Result {
  const timeOf = ({ statistics }: Result): number => statistics?.time ?? 0;
  const sorted = results.toSorted((one, other) => timeOf(one) - timeOf(other));
  return sorted.find(({ status }) => status !== 0) ?? sorted[(sorted.length - 1) >> 1];
}

function cells({ statistics, status }: Result): string[] {
  if (!statistics) return ['-', '-', '-', '-', '-', 'failed'];
  const { time, longestPause, peakHeapBytes, totalPause, collections } = statistics;
  const figures = [formatTime(time), formatTime(longestPause), formatBytes(peakHeapBytes)];
  return [...figures, formatShare(totalPause, time), formatCount(collections), status === 0 ? '' : 'failed'];
}

export function compare(trial: Trial): { table: string; failures: string[]; outputsDiffer: boolean } {
  const { heading, variants, runs } = trial;
  const all: Result[][] = variants.map(() => []);
  // The variants take turns, so that a change in the machine's load falls on them all.
  for (let run = 0; run < runs; run++) {
    for (const [index, variant] of variants.entries()) {
      const stage = `running with ${heading} ${variant.name} (${run * variants.length + index + 1} of ${runs * variants.length})`;
      all[index].push(during(stage, () => runOnce(variant, trial)));
    }
  }
  const results = all.map(typical);
  const rows = results.map((result, index) => [variants[index].name, ...cells(result)]);
  const failures = results.flatMap(({ status, errors }, index) =>
    status === 0 ? [] : [`with ${heading} ${variants[index].name} it ended with status ${status}\n${errors}`.trim()],
  );
  return {
    table: formatTable([[heading, 'time', 'longest pause', 'peak heap', 'paused', 'collections', ''], ...rows], 0).join(
      '\n',
    ),
    failures,
    outputsDiffer: new Set(results.map(({ output }) => output)).size > 1,
  };
}
