// Calls between JavaScript and C. Every value is checked before any of the program runs.

import { mismatch } from '../mismatch.js';
import { requireImports } from '../source.js';
import type { CFunction, CLoadOptions } from './api.js';
import { type Handles, isWord, ObjectHandle } from './handles.js';
import type { Signatures, ValueType } from './interface.js';
import { HostFailure } from './machine.js';

/** With its zero byte, a copy must be smaller than the largest object. */
const MOST_COPIED = 2 ** 31 - 1;

const encoder = new TextEncoder();

/** Bytes that are still to be copied into the heap. */
class Copy {
  constructor(readonly bytes: Uint8Array) {}
}

function toWord(handles: Handles, value: unknown, subject: string): number | Copy {
  if (isWord(value)) return value;
  if (value instanceof ObjectHandle) return value.addressIn(handles, subject);
  if (value === null || typeof value === 'boolean') return Number(value);
  if (typeof value !== 'string' && !(value instanceof Uint8Array)) {
    throw mismatch(subject, 'a 32-bit integer, a handle, a string or a Uint8Array', value);
  }
  if (value.length >= MOST_COPIED) throw new RangeError(`${subject} is 2 GiB or longer`);
  if (typeof value === 'string') return new Copy(encoder.encode(value));
  // Allocating may detach a view of the program's own memory.
  return new Copy(value.buffer === handles.machine.memory.buffer ? new Uint8Array(value) : value);
}

function toWasm(handles: Handles, type: ValueType, value: unknown, subject: string): unknown {
  if (type === 'i32') return toWord(handles, value, subject);
  if (type === 'reference') return value;
  if (type === 'v128') throw new TypeError(`${subject} is a vector, which JavaScript cannot pass`);
  if (type !== 'i64') {
    if (typeof value !== 'number') throw mismatch(subject, 'a number', value);
    return value;
  }
  if (Number.isSafeInteger(value)) return BigInt(value as number);
  if (typeof value === 'bigint' && value >= -(2n ** 63n) && value < 2n ** 64n) return value;
  throw mismatch(subject, 'a 64-bit integer', value);
}

function copyIn({ machine }: Handles, { bytes }: Copy, where: string): number {
  const core = machine.heap(where);
  const { length } = bytes;
  const address = machine.enter(() => core.GC_malloc_atomic(length + 1)) >>> 0;
  if (!address) throw new RangeError(`${where}: the heap has no room for ${length} bytes`);
  const into = new Uint8Array(machine.memory.buffer, address, length + 1);
  into.set(bytes);
  into[length] = 0;
  return address;
}

/** Puts addresses in place of copies. Each may collect, so the other arguments are held meanwhile. */
function copyArguments(handles: Handles, types: ValueType[], values: unknown[], where: string): void {
  const held: (ObjectHandle | undefined)[] = [];
  try {
    for (const [index, value] of values.entries()) {
      if (types[index] === 'i32' && typeof value === 'number') held.push(handles.holdIfObject(value, where));
    }
    for (const [index, value] of values.entries()) {
      if (!(value instanceof Copy)) continue;
      const address = copyIn(handles, value, where);
      held.push(handles.holdIfObject(address, where));
      values[index] = address;
    }
  } finally {
    for (const handle of held) handle?.release();
  }
}

export function exportedFunction(handles: Handles, [name, types]: Signatures['exports'][number]): CFunction {
  const { machine } = handles;
  const where = `\`${name}\``;
  const subjects = types.map((_, index) => `argument ${index + 1} of ${where}`);
  return (...args) => {
    machine.requireEnterable(where);
    if (args.length !== types.length) {
      throw new TypeError(
        `${where} takes ${types.length} argument${types.length === 1 ? '' : 's'}, not ${args.length}`,
      );
    }
    const values = args.map((value, index) => toWasm(handles, types[index], value, subjects[index]));
    if (values.some((value) => value instanceof Copy)) copyArguments(handles, types, values, where);
    const func = machine.instance.exports[name] as CallableFunction;
    return machine.enter(() => func(...values));
  };
}

function importedFunction(
  handles: Handles,
  name: string,
  results: ValueType[],
  func: CallableFunction,
): CallableFunction {
  const subject = `the result of \`${name}\``;
  return (...args: unknown[]) => {
    try {
      const result = func(...args);
      // A call that it made may have ended the program.
      handles.machine.requireLive();
      if (results.length !== 1) return result;
      if (result instanceof Promise) throw new TypeError('it returned a promise, and C cannot wait for one');
      const value = toWasm(handles, results[0], result, subject);
      return value instanceof Copy ? copyIn(handles, value, subject) : value;
    } catch (cause) {
      throw new HostFailure(`the import \`${name}\``, cause);
    }
  };
}

export function linkImports(
  handles: Handles,
  wanted: Signatures['imports'],
  given: CLoadOptions['imports'] = {},
): WebAssembly.Imports {
  requireImports(
    wanted.map(([, name]) => name),
    given,
  );
  const imports: WebAssembly.Imports = Object.create(null);
  for (const [module, name, results] of wanted) {
    imports[module] ??= Object.create(null);
    imports[module][name] = importedFunction(handles, name, results, given[name].bind(given));
  }
  return imports;
}
