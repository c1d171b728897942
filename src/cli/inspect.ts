// The part of `ecru run` that records, or runs a script. It is loaded only for those.

import { parse, resolve } from 'node:path';
import { InputError } from '../errors.js';
import { checkWritable, identityOf, naming, readInput } from '../host/files.js';
import { loadProgram } from '../host/program.js';
import type { Process } from '../host/wasi.js';
import { prepare, runRecorded } from '../inspect/run.js';
import { runScript } from '../inspect/script.js';
import { linesOf, type Requests } from '../inspect/session.js';
import { refuse } from './files.js';
import type { RunOptions } from './run.js';

const OUTPUTS = ['snapshot', 'trace', 'report'] as const;

const NOT_EMSCRIPTEN =
  'a program from Emscripten, as any with C threads is, cannot be run or recorded here. Run it with node, and set ECRU_STATS=1 for a summary.';

const LEAST_TYPED_HEAP = 2 ** 16;

/** Refuses before the program runs what could only fail after it. */
export function requestsOf(command: string[], options: RunOptions): Requests {
  const { snapshot, snapshotAt, stats } = options;
  if (snapshotAt && snapshot === undefined) throw new InputError('--snapshot-at needs --snapshot');
  // A module prints the summary in words itself.
  const requests: Requests = { command, snapshotAt, stats: stats === 'json' ? stats : undefined };
  const taken = new Map([[identityOf(command[0]), 'the program']]);
  for (const option of OUTPUTS) {
    const file = options[option];
    if (file === undefined) continue;
    if (file === '') throw new InputError(`--${option} needs the name of a file`);
    checkWritable(file);
    const identity = identityOf(file) ?? resolve(file);
    if (taken.has(identity)) throw new InputError(`${file}: --${option} would overwrite ${taken.get(identity)}`);
    taken.set(identity, `the ${option}`);
    requests[option] = resolve(file);
  }
  return requests;
}

export async function runInspected(
  bytes: Uint8Array<ArrayBuffer>,
  plain: WebAssembly.Module,
  settings: Process,
  requests: Requests,
): Promise<void> {
  const [file] = requests.command;
  const { bytes: sited, names: siteNames = [] } = naming(file, () => prepare(bytes, plain, requests));
  const module = sited ? naming(file, () => loadProgram(sited)) : plain;
  const { status, trap, ...outcome } = await runRecorded({ module, settings, requests, siteNames });
  process.stderr.write((trap ? `ecru: ${file}: ${trap}\n` : '') + linesOf(outcome));
  process.exitCode = status || Number(outcome.faults.length > 0);
}

/** Emscripten writes a script that loads a module of the same name. */
function isFromEmscripten(file: string, text: Buffer): boolean {
  return text.includes('wasmBinaryFile') && text.includes(`${parse(file).name}.wasm`);
}

/** Runs a script that uses the typed heap. */
export async function runTyped(file: string, args: string[], options: RunOptions, records: boolean): Promise<void> {
  const { collector, maxHeap, pause, stress, stats, dir, snapshot, snapshotAt, trace, report, ...others } = options;
  refuse(file, others, Object.keys(others) as (keyof typeof others)[], 'does not apply to the typed heap.');
  if (isFromEmscripten(file, readInput(file))) throw new InputError(`${file}: ${NOT_EMSCRIPTEN}`);
  if (Number(maxHeap) < LEAST_TYPED_HEAP) throw new InputError('--max-heap: a typed heap needs at least 64K');
  const heapOptions = {
    collector,
    maxBytes: maxHeap ? Number(maxHeap) : undefined,
    pauseTarget: pause && pause / 1000,
    stress: stress ? Number(stress) : undefined,
  };
  const requests = records || stats ? { ...requestsOf([file, ...args], options), stats } : undefined;
  process.exitCode = await runScript(file, args, { options: heapOptions, requests });
}
