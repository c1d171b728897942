// The arguments that `load` and `loadC` have in common.

import { textIn } from './linked.js';

export type Source = ArrayBuffer | ArrayBufferView | WebAssembly.Module | Response;

export async function compile(caller: string, source: Source): Promise<WebAssembly.Module> {
  if (source instanceof WebAssembly.Module) return source;
  if (source instanceof ArrayBuffer || ArrayBuffer.isView(source)) return WebAssembly.compile(source as BufferSource);
  if (typeof (source as Response | undefined)?.arrayBuffer !== 'function') {
    throw new TypeError(
      `${caller} takes the bytes of a module, a WebAssembly.Module or a Response. Read or fetch it first.`,
    );
  }
  const response = source as Response;
  if (response.ok === false) throw new TypeError(`${response.url}: the server answered ${response.status}`);
  return WebAssembly.compile(await response.arrayBuffer());
}

const isObject = (value: unknown): value is object => typeof value === 'object' && value !== null;
const isText = (value: unknown): boolean => typeof value === 'string' && !value.includes('\0');
const isFunction = (value: unknown): boolean => typeof value === 'function';

const OPTIONS = new Map<string, [wanted: string, test: (value: unknown) => boolean]>([
  ['imports', ['an object of functions', isObject]],
  ['args', ['an array of strings', (value) => Array.isArray(value) && value.every(isText)]],
  ['env', ['an object of strings', (value) => isObject(value) && Object.values(value).every((x) => isText(x ?? ''))]],
  ['stdin', ['a string or a Uint8Array', (value) => typeof value === 'string' || value instanceof Uint8Array]],
  ['stdout', ['a function', isFunction]],
  ['stderr', ['a function', isFunction]],
]);

export function checkOptions(caller: string, options: object): void {
  if (!isObject(options)) throw new TypeError(`the options of ${caller} must be an object`);
  for (const [name, value] of Object.entries(options)) {
    const [wanted, test] = OPTIONS.get(name) ?? [];
    if (!test) throw new TypeError(`${caller} has no option \`${name}\`. It has ${[...OPTIONS.keys()].join(', ')}.`);
    if (value !== undefined && !test(value)) throw new TypeError(`the option \`${name}\` must be ${wanted}`);
  }
}

/** Throws unless the option `imports` has a function for each of `names`. */
export function requireImports(names: string[], given: Record<string, unknown>): void {
  const lacks = (name: string): boolean =>
    !isFunction(given[name]) || given[name] === Reflect.get(Object.prototype, name);
  const missing = [...new Set(names.filter(lacks))];
  if (missing.length > 0) throw new TypeError(`\`imports\` has no function for \`${missing.join('`, `')}\``);
}

/** The JSON in one of ecru's own sections, if the module has that. `isSound` may throw in place of saying no. */
export function describedIn<T>(
  module: WebAssembly.Module,
  section: string,
  isSound: (value: T) => boolean,
): T | undefined {
  const text = textIn(module, section);
  if (text === undefined) return undefined;
  try {
    const value: T = JSON.parse(text);
    if (isSound(value)) return value;
  } catch {}
  throw new TypeError(`this module is damaged: its section \`${section}\` does not describe it. Build it again.`);
}
