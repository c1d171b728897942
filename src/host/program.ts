import { InputError } from '../errors.js';
import { printable } from '../printable.js';
import { collectorIn, hasCapabilities, isForThreads, WASI } from './linked.js';
import { compileForSpeed, OFFER_STACK } from './tiering.js';
import { describeTrap } from './traps.js';
import { type Observer, type Process, runCommand, setEngineFlags, type Thread } from './wasi.js';

/** How a program ended. `trap` says what stopped it, if it did not exit. */
export interface Ending {
  status: number;
  trap?: string;
}

/** What a shell reports for a native program that called abort. */
const TRAP_STATUS = 134;

/** As much as the `ecru` command gives the main thread. */
const STACK_MEGABYTES = 60;
export const STACK_BYTES = STACK_MEGABYTES * 2 ** 20;

/** Compiles a WASI command for this engine, or says why it is not one. */
export function loadProgram(bytes: Uint8Array<ArrayBuffer>): WebAssembly.Module {
  const module = compile(bytes);
  const foreign = WebAssembly.Module.imports(module).filter(
    (entry) => entry.module !== WASI && !(hasCapabilities(module) && isForThreads(entry)),
  );
  if (foreign.some(({ name }) => name.startsWith('GC_'))) {
    throw new InputError('the collector is not linked in yet. Run `ecru link` on it first.');
  }
  if (foreign.length > 0) {
    const advice = collectorIn(module) ? '. Load it from JavaScript with `ecru/host`.' : '';
    const [{ module: from, name }] = foreign;
    throw new InputError(`imports ${printable(`${from}.${name}`)}, and \`ecru run\` provides only WASI${advice}`);
  }
  const exported = new Map(WebAssembly.Module.exports(module).map(({ name, kind }) => [name, kind]));
  const missing = ['_start', 'memory'].find((name) => !exported.has(name));
  if (missing === '_start' && collectorIn(module)) {
    throw new InputError('has no `main`. Call its exports from JavaScript with `ecru/host`.');
  }
  if (missing) throw new InputError(`is not a WASI command: it does not export \`${missing}\``);
  if (exported.has('_initialize')) throw new InputError('is not a WASI command: it exports `_initialize` too');
  for (const [name, kind] of exported) {
    const wanted = name === 'memory' ? 'memory' : /^(_start$|ecru:)/.test(name) ? 'function' : kind;
    if (kind !== wanted) throw new InputError(`is damaged: its export \`${printable(name)}\` is not a ${wanted}`);
  }
  return module;
}

function compile(bytes: Uint8Array<ArrayBuffer>): WebAssembly.Module {
  if (String.fromCharCode(...bytes.subarray(0, 4)) !== '\0asm') throw new InputError('is not a WebAssembly module');
  try {
    return compileForSpeed(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length));
  } catch (error) {
    if (!(error instanceof WebAssembly.CompileError)) throw error;
    throw new InputError(
      `is damaged or cannot run here: ${printable(error.message.replace('WebAssembly.Module(): ', ''))}`,
    );
  }
}

/** Runs a program on a stack that is deep enough for C. */
export async function runProgram(module: WebAssembly.Module, settings: Process): Promise<Ending> {
  if (hasCapabilities(module)) {
    const { supervise } = await import('./supervisor.js');
    return supervise(module, settings, STACK_BYTES);
  }
  const kibibytes = process.execArgv.findLast((flag) => flag.startsWith('--stack-size='))?.split('=')[1];
  if (process.versions.bun || kibibytes) return runOnThisThread(module, settings, Number(kibibytes ?? 0) * 2 ** 10);
  return runInWorker(new URL('../host/worker.js', import.meta.url), { module, settings });
}

/** Gives `job` to a thread with such a stack, and returns what that posts. */
export async function runInWorker<Result>(worker: URL, job: object): Promise<Result> {
  const { Worker } = await import('node:worker_threads');
  return new Promise((resolve, reject) => {
    new Worker(worker, {
      workerData: { ...job, stackBytes: process.versions.bun ? 0 : STACK_BYTES },
      resourceLimits: { stackSizeMb: STACK_MEGABYTES },
      // The program writes to the descriptors itself. Piping the worker's streams would make them non-blocking.
      stdout: true,
      stderr: true,
    })
      .once('message', resolve)
      .once('error', reject);
  });
}

export function runOnThisThread(
  module: WebAssembly.Module,
  settings: Process,
  stackBytes = 0,
  thread?: Thread,
  observer?: Observer,
): Ending {
  Error.stackTraceLimit = 50;
  // V8 collects its own heap when a memory grows. This makes it finish at once, and not pause the program later.
  if (collectorIn(module) === 'incremental') setEngineFlags('--no-incremental-marking');
  const prepare = (instance: WebAssembly.Instance): void => {
    (instance.exports[OFFER_STACK] as ((bytes: number) => void) | undefined)?.(stackBytes);
    observer?.prepare?.(instance);
  };
  try {
    return { status: runCommand(module, settings, prepare, thread, observer?.takesWrite) };
  } catch (error) {
    return { status: TRAP_STATUS, trap: describeTrap(error) };
  }
}
