import { createRequire } from 'node:module';
import type { WASI, WASIOptions } from 'node:wasi';

// `require` skips the module facades that `import` builds for Node's own modules, which cost milliseconds at start-up.
const require = createRequire(import.meta.url);
const { WASI: NodeWasi } = withoutWarnings((): typeof import('node:wasi') => require('node:wasi'));
const { setFlagsFromString }: typeof import('node:v8') = require('node:v8');

export const V8_VERSION = Number.parseInt(process.versions.v8, 10);

/** The last major version of V8 that is known to have every flag that ecru sets. */
const LAST_KNOWN_V8 = 14;

const ERRNO_AGAIN = 6;
const ERRNO_PIPE = 64;

/** What a shell reports for a native program that SIGPIPE ended. */
const BROKEN_PIPE_STATUS = 141;

type SystemCall = (...args: number[]) => number;

/** The arguments, environment, folders and standard streams of a WASI command. */
export type Process = Pick<WASIOptions, 'args' | 'env' | 'preopens' | 'stdin' | 'stdout' | 'stderr'>;

/** What a thread of a command needs besides: more imports, its own versions of some calls, and where to begin. */
export interface Thread {
  imports: WebAssembly.Imports;
  calls: Record<string, SystemCall>;
  entry?: (exports: WebAssembly.Exports) => void;
}

export interface Observer {
  /** Sees the instance just before it starts. */
  prepare?(instance: WebAssembly.Instance): void;
  /** Sees the arguments of each `fd_write`, and returns whether they were meant for it. */
  takesWrite?(descriptor: number, vectors: number, count: number, written: number): boolean;
}

/** Runs a WASI command to its end and returns its exit status. `prepare` sees the instance just before it starts. */
export function runCommand(
  module: WebAssembly.Module,
  settings: Process,
  prepare?: (instance: WebAssembly.Instance) => void,
  thread?: Thread,
  takesWrite?: Observer['takesWrite'],
): number {
  // On Node 20 a fast call into node:wasi aborts the process if it happens to start a JavaScript collection.
  setEngineFlags('--no-turbo-fast-api-calls');
  const wasi: WASI = new NodeWasi({ ...settings, version: 'preview1', returnOnExit: true });
  const calls = wasi.wasiImport as Record<string, SystemCall>;
  const read = blocking(calls.fd_read);
  const write = blocking(calls.fd_write);
  const writeOrExit: SystemCall = (fd, vectors, count, written) => {
    if (takesWrite?.(fd, vectors, count, written)) return 0;
    const errno = write(fd, vectors, count, written);
    // Node ignores SIGPIPE, and few programs check printf's result, so `program | head` would never end.
    return errno === ERRNO_PIPE ? calls.proc_exit(BROKEN_PIPE_STATUS) : errno;
  };
  const instance = new WebAssembly.Instance(module, {
    ...thread?.imports,
    wasi_snapshot_preview1: { ...calls, fd_read: read, fd_write: writeOrExit, ...thread?.calls },
  });
  prepare?.(instance);
  const { exports } = instance;
  return wasi.start(thread?.entry ? { exports: { ...exports, _start: () => thread.entry?.(exports) } } : instance);
}

/** Sets V8's flags. Load Node's own modules first: a changed flag makes V8 reject their cached code. */
export function setEngineFlags(...flags: string[]): void {
  if (!process.versions.bun) setFlagsFromString(flags.filter(engineHas).join(' '));
}

let engineHelp: string | undefined;

/** V8 prints an error for a flag that it lacks. Asking it costs a process, so only a newer one is asked. */
function engineHas(flag: string): boolean {
  if (V8_VERSION <= LAST_KNOWN_V8) return true;
  const { spawnSync }: typeof import('node:child_process') = require('node:child_process');
  engineHelp ??= spawnSync(process.execPath, ['--v8-options'], { encoding: 'utf8' }).stdout ?? '';
  return engineHelp.includes(`\n  --${flag.replace(/^--(no-)?|=.*/g, '')} `);
}

/** Another process can leave a shared pipe or terminal non-blocking, and C programs take EAGAIN for a failure. */
function blocking(call: SystemCall): SystemCall {
  return (fd, vectors, count, done) => {
    for (;;) {
      const errno = call(fd, vectors, count, done);
      if (errno !== ERRNO_AGAIN) return errno;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1);
    }
  };
}

/** node:wasi announces that it is experimental on the stream that belongs to the user's program. */
function withoutWarnings<T>(load: () => T): T {
  const { emitWarning } = process;
  process.emitWarning = (): void => {};
  try {
    return load();
  } finally {
    process.emitWarning = emitWarning;
  }
}
