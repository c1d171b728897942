// What the link pass costs a large program that was not written for a collector.

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildObject, buildPlainModule, linkCommand, load, PROBES, runCommand } from './compilers.js';
import { kibibytes, milliseconds, printTable } from './markdown.js';
import type { Options } from './options.js';
import { compare, execute, requireSameOutput } from './process.js';
import { medianTime } from './statistics.js';

const WORKLOAD = join(PROBES, 'sqlite.c');
const ROUNDS = 30;
const ROWS = 5000;

const PREAMBLE_BYTES = 8;
const CODE_SECTION = 10;

const change = (value: number, base: number): string =>
  `${value < base ? '' : '+'}${(100 * (value / base - 1)).toFixed(1)}%`;

async function codeBytes(module: Uint8Array): Promise<number> {
  type Reader = new (bytes: Uint8Array) => { byte(): number; sized(): Uint8Array };
  const { Reader } = await load<{ Reader: Reader }>('dist/wasm/bytes.js');
  const reader = new Reader(module.subarray(PREAMBLE_BYTES));
  while (reader.byte() !== CODE_SECTION) reader.sized();
  return reader.sized().length;
}

/** The linker pads the numbers that it relocates. The link pass does not, which hides some of what it adds. */
async function withoutPadding(module: Uint8Array): Promise<Uint8Array> {
  const { decode } = await load<{ decode(bytes: Uint8Array): object }>('dist/wasm/decode.js');
  const { encode } = await load<{ encode(module: object): Uint8Array }>('dist/wasm/encode.js');
  return encode(decode(module));
}

async function reportCode(plain: string, linked: string, linkTime: number): Promise<void> {
  const after = await codeBytes(readFileSync(linked));
  const row = async (label: string, module: Uint8Array): Promise<string[]> => {
    const before = await codeBytes(module);
    return [label, kibibytes(before), kibibytes(after), change(after, before)];
  };
  const rows = [
    await row('as the linker wrote it', readFileSync(plain)),
    await row('without padded numbers', await withoutPadding(readFileSync(plain))),
  ];
  const title = `SQLite's code, which takes ${milliseconds(linkTime)} to link`;
  printTable(title, ['plain build', 'on malloc', 'on ecru', 'growth'], rows);
}

function reportTimes(modules: Map<string, string>, options: Options): void {
  const commands = new Map([...modules].map(([label, module]) => [label, runCommand(module)]));
  const runs = compare(commands, [ROUNDS, ROWS * options.scale], options.runs);
  requireSameOutput('SQLite', runs);
  const times = [...runs.values()].map(medianTime);
  const rows = [...modules.keys()].map((label, index) => [
    label,
    milliseconds(times[index]),
    index ? change(times[index], times[0]) : '',
  ]);
  printTable(`SQLite's run time, median of ${options.runs}`, ['build', 'time', 'against malloc'], rows);
}

export async function reportSqlite(options: Options): Promise<void> {
  const { sqlite, SQLITE_FLAGS } = await load<{ sqlite(): string; SQLITE_FLAGS: string[] }>('test/support/sqlite.js');
  console.error('compiling SQLite');
  const flags = [`-I${sqlite()}`, buildObject(join(sqlite(), 'sqlite3.c'), SQLITE_FLAGS)];
  const plain = await buildPlainModule(WORKLOAD, flags);
  const redirected = await buildPlainModule(WORKLOAD, flags, true);
  const [freeing, ignoring] = ['freeing', 'ignoring'].map((name) => plain.replace(/plain(?=\.wasm$)/, name));
  const linking = execute(linkCommand(redirected, freeing, ['--redirect-malloc']));
  execute(linkCommand(redirected, ignoring, ['--redirect-malloc', '--ignore-free']));

  await reportCode(plain, freeing, linking.milliseconds);
  const modules = new Map([
    ["libc's malloc", plain],
    ['--redirect-malloc', freeing],
    ['--redirect-malloc --ignore-free', ignoring],
  ]);
  reportTimes(modules, options);
}
