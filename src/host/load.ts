import type { Instance, LoadOptions } from './api.js';
import { startInstance } from './stg/instance.js';
import { INTERFACE_SECTION, INTERFACE_VERSION, type ModuleInterface } from './stg/interface.js';
import { hasCapabilities } from './stg/workers.js';

type Source = ArrayBuffer | ArrayBufferView | WebAssembly.Module | Response;

/** Starts a module that the STG compiler has made, with a memory of its own. None of the program runs yet. */
export async function load(source: Source | PromiseLike<Source>, options: LoadOptions = {}): Promise<Instance> {
  checkOptions(options);
  const module = await compile(await source);
  const [section] = WebAssembly.Module.customSections(module, INTERFACE_SECTION);
  if (!section && hasCapabilities(module)) {
    throw new TypeError('this module has capabilities, and no exports or imports. Run it with `ecru run`.');
  }
  if (!section) throw new TypeError("this module was not made by ecru's STG compiler");
  const described: ModuleInterface = JSON.parse(new TextDecoder().decode(section));
  if (described.version !== INTERFACE_VERSION) {
    throw new TypeError('this module was made by another version of ecru. Compile it again.');
  }
  return startInstance(module, described, options);
}

async function compile(source: Source): Promise<WebAssembly.Module> {
  if (source instanceof WebAssembly.Module) return source;
  if (source instanceof ArrayBuffer || ArrayBuffer.isView(source)) return WebAssembly.compile(source as BufferSource);
  if (typeof (source as Response | undefined)?.arrayBuffer !== 'function') {
    throw new TypeError(
      'load takes the bytes of a module, a WebAssembly.Module or a Response. Read or fetch it first.',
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

function checkOptions(options: LoadOptions): void {
  if (!isObject(options)) throw new TypeError('the options of load must be an object');
  for (const [name, value] of Object.entries(options)) {
    const [wanted, test] = OPTIONS.get(name) ?? [];
    if (!test) throw new TypeError(`load has no option \`${name}\`. It has ${[...OPTIONS.keys()].join(', ')}.`);
    if (value !== undefined && !test(value)) throw new TypeError(`the option \`${name}\` must be ${wanted}`);
  }
}
