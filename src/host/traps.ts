import { printable } from '../printable.js';

/** One frame of V8's stack trace: `at app.wasm.main (wasm://wasm/app.wasm-1c2d:wasm-function[7]:0x1f2)`. */
const WASM_FRAME = /^ +at (?:(.+) \()?wasm:\/\/wasm\/(?:(.*)-)?[0-9a-f]+:(wasm-function\[\d+\])/gm;

const MOST_LINES = 16;

/** Says what stopped a program, and in which of its functions. Rethrows an error that is not the program's doing. */
export function describeTrap(error: unknown): string {
  const functions = error instanceof Error ? functionNames(error.stack ?? '') : [];
  // The link pass names its own wrappers this way.
  const lines = collapse(functions.filter((name) => !name.startsWith('ecru:')));
  if (lines.length > MOST_LINES) lines.splice(MOST_LINES, Infinity, '...');
  return [describeCause(error, functions), ...lines.map((line) => `    in ${printable(line)}`)].join('\n');
}

function describeCause(error: unknown, functions: string[]): string {
  if (error instanceof WebAssembly.RuntimeError) {
    if (functions[0] === 'ecru:stopAtFault') return 'stopped at a use of a freed object';
    if (functions[0] === 'abort') return 'aborted';
    if (functions[0]?.startsWith('signature_mismatch:')) return 'trap: call to a function declared with the wrong type';
    return error.message === 'unreachable' ? 'trap: unreachable code was reached' : `trap: ${error.message}`;
  }
  if (error instanceof RangeError) return /call stack/.test(error.message) ? 'stack overflow' : error.message;
  if (error instanceof WebAssembly.LinkError) return `cannot start: ${printable(error.message)}`;
  // A 64-bit integer or a vector, where the host has none to give or take.
  if (error instanceof TypeError && /BigInt|type incompatibility/.test(error.message)) {
    return 'an import or an export is declared with the wrong type';
  }
  if (String(error) === '[object WebAssembly.Exception]')
    return 'uncaught exception, or longjmp to a finished function';
  throw error;
}

function functionNames(stack: string): string[] {
  return Array.from(stack.matchAll(WASM_FRAME), ([, name, module, number]) => {
    if (!name || name === module) return number;
    return module && name.startsWith(`${module}.`) ? name.slice(module.length + 1) : name;
  });
}

/** Gives a function that called itself one line. */
function collapse(functions: string[]): string[] {
  return functions.flatMap((name, i) => {
    if (name === functions[i - 1]) return [];
    return [name === functions[i + 1] ? `${name} (recursive)` : name];
  });
}
