// What users of `ecru/host` see.

export interface LoadOptions {
  /** The program's foreign functions, by name. */
  imports?: Record<string, Import>;
  /** Its arguments, without its own name. */
  args?: string[];
  /** Its environment, which holds the collector's settings. It is empty by default. */
  env?: Record<string, string | undefined>;
  stdin?: string | Uint8Array;
  /** By default these go to the process's own streams, or else to the console. */
  stdout?: (bytes: Uint8Array) => void;
  stderr?: (bytes: Uint8Array) => void;
}

/**
 * Takes a bigint for each word, and a number for each Double# or Float#. In a safe call it may return a promise, and
 * `this.signal` aborts when no thread waits for that any longer.
 */
// biome-ignore lint/suspicious/noExplicitAny: only the module knows the types of the arguments.
export type Import = (this: { readonly signal: AbortSignal }, ...args: any[]) => unknown;

export interface CallOptions {
  /** Throws `UserInterrupt` to the task's thread. */
  signal?: AbortSignal;
}

/** A call into the program. Its times are the milliseconds that its own thread has taken so far. */
export interface Task<T = unknown> extends Promise<T> {
  readonly mutatorTime: number;
  readonly collectorTime: number;
}

/** Takes the arguments that its type declares, and then `CallOptions` if you like. */
export type ProgramFunction = (...args: unknown[]) => Task;

/** Keeps one of the program's values alive. */
export interface Handle {
  /** The value as a function of a type such as `Int -> IO Bool`. Nothing can check that it has this type. */
  as(type: string): ProgramFunction;
  /** Lets the value go, once the tasks that were given it have ended. */
  release(): void;
}

export interface Instance {
  readonly exports: Readonly<Record<string, ProgramFunction>>;
  /** What addresses point into. */
  readonly memory: WebAssembly.Memory;
  /** Runs `main`, and gives the exit status. */
  main(options?: CallOptions): Task<number>;
  /** Takes over a stable pointer that the program has passed out. */
  adopt(stablePointer: bigint): Handle;
  /** Makes the top-level thunks unevaluated again. */
  revertCafs(): void;
  /** Writes what is buffered, rejects the tasks that have not ended, and lets go of the memory. */
  shutDown(): void;
}

/** An exception that the program did not catch, or the reason why it runs no more. */
export class ProgramError extends Error {
  override readonly name = 'ProgramError';
}
