// The few WASI calls that the runtime for STG makes under `ecru/host`. For C, c/wasi.ts adds those of libc.

import type { LoadOptions } from './api.js';

const ERRNO_UNSUPPORTED = 58;
const STANDARD_ERROR = 2;
const PROGRAM_NAME = 'main';

/** Workers count their time from different moments. */
const ORIGIN = BigInt(Math.round(performance.timeOrigin * 1e3)) * 1000n;

/** What `proc_exit` throws through the program's frames. */
export class Exit {
  constructor(readonly status: number) {}
}

type Writer = (bytes: Uint8Array) => void;

/** The console takes whole lines, so it is also told when there will be no more. */
function defaultWriter(stream: 'stdout' | 'stderr', closers: (() => void)[]): Writer {
  const own = globalThis.process?.[stream];
  if (own) return (bytes) => own.write(bytes);
  const log = (line: string): void => console[stream === 'stdout' ? 'log' : 'error']('%s', line);
  const decoder = new TextDecoder();
  let rest = '';
  closers.push(() => rest && log(rest));
  return (bytes) => {
    const lines = decoder.decode(bytes, { stream: true }).split('\n');
    lines[0] = rest + lines[0];
    rest = lines.pop() as string;
    for (const line of lines) log(line);
  };
}

export interface System {
  calls: WebAssembly.ModuleImports;
  write(descriptor: number, bytes: Uint8Array): void;
  close(): void;
}

export function createSystem(options: LoadOptions, memory: () => WebAssembly.Memory): System {
  const closers: (() => void)[] = [];
  const { stdout = defaultWriter('stdout', closers), stderr = defaultWriter('stderr', closers), stdin = '' } = options;
  const encoder = new TextEncoder();
  let unread = typeof stdin === 'string' ? encoder.encode(stdin) : stdin;

  const write: System['write'] = (descriptor, bytes) => (descriptor === STANDARD_ERROR ? stderr : stdout)(bytes);
  const view = (address: number): DataView => new DataView(memory().buffer, address >>> 0);
  const bytesAt = (address: number, length: number): Uint8Array =>
    new Uint8Array(memory().buffer, address >>> 0, length);
  /** The runtime passes one vector at a time. */
  const vectorAt = (address: number): Uint8Array =>
    bytesAt(view(address).getUint32(0, true), view(address).getUint32(4, true));
  const succeed = (address: number, value: number): number => {
    view(address).setUint32(0, value, true);
    return 0;
  };

  function listCalls(prefix: string, texts: string[]): WebAssembly.ModuleImports {
    const strings = texts.map((text) => encoder.encode(`${text}\0`));
    const total = strings.reduce((sum, { length }) => sum + length, 0);
    return {
      [`${prefix}_sizes_get`]: (count: number, bytes: number) => succeed(count, strings.length) + succeed(bytes, total),
      [`${prefix}_get`]: (pointers: number, start: number) => {
        let at = start;
        for (const [index, string] of strings.entries()) {
          succeed(pointers + 4 * index, at);
          bytesAt(at, string.length).set(string);
          at += string.length;
        }
        return 0;
      },
    };
  }

  const variables = Object.entries(options.env ?? {}).map(([name, value]) => `${name}=${value ?? ''}`);
  const calls = {
    ...listCalls('args', [PROGRAM_NAME, ...(options.args ?? [])]),
    ...listCalls('environ', variables),
    clock_time_get(_clock: number, _precision: bigint, time: number): number {
      view(time).setBigUint64(0, ORIGIN + BigInt(Math.round(performance.now() * 1e6)), true);
      return 0;
    },
    fd_write(descriptor: number, vector: number, _count: number, written: number): number {
      const bytes = vectorAt(vector).slice();
      const { length } = bytes;
      write(descriptor, bytes);
      return succeed(written, length);
    },
    fd_read(_descriptor: number, vector: number, _count: number, read: number): number {
      const into = vectorAt(vector);
      const piece = unread.subarray(0, into.length);
      into.set(piece);
      unread = unread.subarray(piece.length);
      return succeed(read, piece.length);
    },
    fd_fdstat_get: () => ERRNO_UNSUPPORTED,
    poll_oneoff: () => ERRNO_UNSUPPORTED,
    proc_exit(status: number): never {
      throw new Exit(status);
    },
  };
  return {
    calls,
    write,
    close(): void {
      for (const close of closers) close();
    },
  };
}
