// Chooses which of V8's two compilers runs a program's functions first.
//
// V8 starts a function in quickly made code and optimises it for later calls if it proves hot. It cannot replace a
// call that is running, so a hot loop in `main` or in an interpreter would stay slow for ever. So a program of ordinary
// size has each function optimised at its first call, but for a few of libc's that take longer to optimise than most
// programs spend in them. V8 has no stable way to ask for that per function. It does read its flag at each first call,
// so those few are called once, in an instance that is thrown away, before the flag changes.

import { setEngineFlags } from './wasi.js';

/** Large functions of wasi-libc whose calls are short, and which return or trap at once when given zeros. */
const QUICK_START = ['printf_core', 'dlmalloc', 'dlfree'];

/** Above this much code, optimising all that runs takes seconds, and V8's own choice is the better bet. */
const MOST_OPTIMISED_BYTES = 512 * 1024;

const EXPORT_PREFIX = 'ecru.quick-start.';
const EXPORT_SECTION = 7;
const CODE_SECTION = 10;

interface Section {
  id: number;
  start: number;
  body: number;
  end: number;
}

/** Compiles a valid module so that it runs at full speed from the start. */
export function compileForSpeed(bytes: Buffer<ArrayBuffer>): WebAssembly.Module {
  if (!process.env.NOHINT) setEngineFlags('--experimental-wasm-branch-hinting');
  const sections = findSections(bytes);
  const code = sections?.find(({ id }) => id === CODE_SECTION);
  const exports = sections?.find(({ id }) => id === EXPORT_SECTION);
  if (!code || !exports || code.end - code.body > MOST_OPTIMISED_BYTES) return new WebAssembly.Module(bytes);

  const names = sections?.find(({ id, body }) => id === 0 && bytes.toString('latin1', body, body + 5) === '\x04name');
  const added = names ? QUICK_START.flatMap((name) => exportEntry(bytes.subarray(names.body, names.end), name)) : [];
  const module = new WebAssembly.Module(added.length > 0 ? addExports(bytes, exports, added) : bytes);
  if (added.length > 0) callOnce(module);
  setEngineFlags('--no-liftoff');
  return module;
}

function callOnce(module: WebAssembly.Module): void {
  const refuse = (): never => {
    throw new WebAssembly.RuntimeError();
  };
  const imports = new Proxy({}, { get: () => new Proxy({}, { get: () => refuse }) });
  for (const [name, call] of Object.entries(attempt(() => new WebAssembly.Instance(module, imports).exports) ?? {})) {
    if (name.startsWith(EXPORT_PREFIX)) attempt(call as () => void);
  }
}

/** A failure here does not matter: it is compiling the function that counts, and the real instance reports its own. */
function attempt<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}

/** Returns nothing if the sections do not add up to the file. */
function findSections(bytes: Buffer): Section[] | undefined {
  const sections: Section[] = [];
  let start = 8;
  while (start < bytes.length) {
    const [size, body] = readNumber(bytes, start + 1);
    sections.push({ id: bytes[start], start, body, end: body + size });
    start = body + size;
  }
  return start === bytes.length ? sections : undefined;
}

/** In the name section, a function's index comes just before its name, and just after the ASCII of another. */
function exportEntry(names: Buffer, name: string): Buffer[] {
  const end = names.indexOf(withLength(name));
  if (end < 0) return [];
  let start = end - 1;
  while (names[start - 1] >= 0x80) start--;
  return [Buffer.concat([withLength(EXPORT_PREFIX + name), Buffer.of(0), names.subarray(start, end)])];
}

function addExports(bytes: Buffer, section: Section, entries: Buffer[]): Buffer<ArrayBuffer> {
  const [count, first] = readNumber(bytes, section.body);
  const body = Buffer.concat([encodeNumber(count + entries.length), bytes.subarray(first, section.end), ...entries]);
  return Buffer.concat([
    bytes.subarray(0, section.start + 1),
    encodeNumber(body.length),
    body,
    bytes.subarray(section.end),
  ]);
}

function withLength(name: string): Buffer {
  return Buffer.from(String.fromCharCode(name.length) + name);
}

/** Returns a LEB128 number and the offset after it. */
function readNumber(bytes: Buffer, offset: number): [number, number] {
  let value = 0;
  for (let scale = 1, at = offset; ; scale *= 128) {
    const byte = bytes[at++];
    value += (byte & 0x7f) * scale;
    if (!(byte & 0x80)) return [value, at];
  }
}

function encodeNumber(value: number): Buffer {
  return Buffer.of(...[0, 7, 14, 21].map((shift) => (value >>> shift) | 0x80), value >>> 28);
}
