// Chooses which of V8's two compilers runs a program's functions first.
//
// V8 starts a function in quickly made code and optimises it for later calls if it proves hot. It cannot replace a
// call that is running, so a hot loop in `main` or in an interpreter would stay slow for ever. So a program of ordinary
// size has each function optimised at its first call. Where V8 takes a hint for each function, those of the collector
// and of libc's stdio and malloc are left to V8: their calls are short, and optimising them would double the start.
// Compiled STG has many small functions, and names the few with loops.

import { setEngineFlags, V8_VERSION } from './wasi.js';

/** In compiled STG: a byte for each function that is defined, which says whether a call to it may last long. */
export const LOOPS_SECTION = 'ecru:loops';

/** In compiled STG: the export that is told how many bytes of stack it may use. */
export const OFFER_STACK = 'ecru:offerStack';

const SHORT_CALLS =
  /^(ecru:|GC_|__(wasi|stdio|stdout|fwritex|towrite|isatty)|(v?fprintf|printf_core|dlmalloc|dlfree|pad)$)/;

/** Above this much code, optimising all that runs takes seconds, and V8's own choice is the better bet. */
const MOST_OPTIMISED_BYTES = 512 * 1024;

/** The last major version of V8 that is known to read the section of hints. */
const LAST_HINTED_V8 = 12;

/** From this version on, optimised code may fall back to Liftoff's, and V8 aborts if only Liftoff is turned off. */
const FIRST_DEOPTIMISING_V8 = 13;

/** Compile at the first call, and with which tiers. */
const LAZY = 0b01;
const LAZY_AND_OPTIMISED = 0b10_10_01;

const BRANCH_HINTS_SECTION = 'metadata.code.branch_hint';
const CODE_SECTION = 10;
const FUNCTION_NAMES = 1;

interface Section {
  id: number;
  start: number;
  body: number;
  end: number;
}

/** Compiles a valid module so that it runs at full speed from the start. */
export function compileForSpeed(bytes: Buffer<ArrayBuffer>): WebAssembly.Module {
  const sections = findSections(bytes, 8, bytes.length);
  const code = sections.find(({ id }) => id === CODE_SECTION);
  const loops = customSection(bytes, sections, LOOPS_SECTION);
  // Compiled STG counts the stack that it uses, and unwinds long before the end.
  if (loops && V8_VERSION <= LAST_HINTED_V8) setEngineFlags('--no-wasm-stack-checks');
  // Without the hints, V8 saves registers for a rare call on the usual path.
  if (V8_VERSION <= LAST_HINTED_V8 && customSection(bytes, sections, BRANCH_HINTS_SECTION)) {
    setEngineFlags('--experimental-wasm-branch-hinting');
  }
  if (!code || (!loops && code.end - code.body > MOST_OPTIMISED_BYTES)) return new WebAssembly.Module(bytes);
  const [count] = readNumber(bytes, code.body);
  // Imports come first among the names. Without a name for every function, there is no telling which is which.
  const names = functionNames(bytes, sections);
  if (names.length < count || V8_VERSION > LAST_HINTED_V8) {
    setEngineFlags('--no-liftoff', ...(V8_VERSION >= FIRST_DEOPTIMISING_V8 ? ['--no-wasm-deopt'] : []));
    return new WebAssembly.Module(bytes);
  }
  const hints = names
    .slice(-count)
    .map((name, index) => ((loops ? loops[index] : !SHORT_CALLS.test(name)) ? LAZY_AND_OPTIMISED : LAZY));
  const section = Buffer.concat([Buffer.from('\x10compilationHints'), encodeNumber(count), Buffer.from(hints)]);
  const [before, after] = [bytes.subarray(0, code.start), bytes.subarray(code.start)];
  setEngineFlags('--experimental-wasm-compilation-hints');
  return new WebAssembly.Module(Buffer.concat([before, Buffer.of(0), encodeNumber(section.length), section, after]));
}

/** Returns none if the sections do not add up to the range. */
function findSections(bytes: Buffer, first: number, end: number): Section[] {
  const sections: Section[] = [];
  let start = first;
  while (start < end) {
    const [size, body] = readNumber(bytes, start + 1);
    sections.push({ id: bytes[start], start, body, end: body + size });
    start = body + size;
  }
  return start === end ? sections : [];
}

function customSection(bytes: Buffer, sections: Section[], name: string): Buffer | undefined {
  const start = String.fromCharCode(name.length) + name;
  const found = sections.find(
    ({ id, body }) => id === 0 && bytes.toString('latin1', body, body + start.length) === start,
  );
  return found && bytes.subarray(found.body + start.length, found.end);
}

function functionNames(module: Buffer, sections: Section[]): string[] {
  const bytes = customSection(module, sections, 'name');
  const list = bytes && findSections(bytes, 0, bytes.length).find(({ id }) => id === FUNCTION_NAMES);
  if (!list) return [];
  const names: string[] = [];
  for (let at = readNumber(bytes, list.body)[1]; at < list.end; ) {
    const [length, start] = readNumber(bytes, readNumber(bytes, at)[1]);
    at = start + length;
    names.push(bytes.toString('latin1', start, at));
  }
  return names;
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
