import { collectorIn, WASI } from '../linked.js';
import { checkOptions, compile, describedIn, type Source } from '../source.js';
import type { CInstance, CLoadOptions } from './api.js';
import { type Linked, startC } from './instance.js';
import { isOwnExport, SIGNATURES_SECTION, type Signatures } from './interface.js';

/** Starts a C or C++ module from `ecru cc` or `ecru link`. A library's constructors run now, and a command's in `main`. */
export async function loadC(source: Source | PromiseLike<Source>, options: CLoadOptions = {}): Promise<CInstance> {
  checkOptions('loadC', options);
  return startC(checkModule(await compile('loadC', await source)), options);
}

function checkModule(module: WebAssembly.Module): Linked {
  const collector = collectorIn(module);
  if (collector === 'stg') throw new TypeError('this module is STG or Haskell. Give it to `load`.');
  if (!collector)
    throw new TypeError('this module has no collector. Build it with `ecru cc`, or run `ecru link` on it.');
  const [imports, exports] = [WebAssembly.Module.imports(module), WebAssembly.Module.exports(module)];
  if (exports.some(({ name }) => /^(stackSave|_?emscripten_stack_\w+)$/.test(name))) {
    throw new TypeError('this module is from Emscripten. Load the JavaScript that came with it.');
  }
  const other = imports.find(({ kind }) => kind !== 'function');
  if (other) throw new TypeError(`this module imports a ${other.kind}, and loadC supplies only functions`);
  if (!exports.some(({ name, kind }) => name === 'memory' && kind === 'memory')) {
    throw new TypeError('this module does not export its memory');
  }
  const signatures = describedIn<Signatures>(module, SIGNATURES_SECTION, (value) => describes(value, module));
  if (signatures) return { module, collector, signatures };
  const hasOwn =
    imports.some((entry) => entry.module !== WASI) ||
    exports.some(({ name, kind }) => kind === 'function' && isOwnExport(name));
  if (hasOwn) throw new TypeError('this module was linked by an older ecru, or has lost its sections. Link it again.');
  return { module, collector, signatures: { exports: [], imports: [] } };
}

/** A later tool may have dropped some exports and imports, but each import that is left must be known. */
function describes({ exports, imports }: Signatures, module: WebAssembly.Module): boolean {
  const known = new Set(imports.map(([from, name]) => `${from} ${name}`));
  return (
    exports.every(([name, parameters]) => typeof name === 'string' && Array.isArray(parameters)) &&
    imports.every(([, name, results]) => typeof name === 'string' && Array.isArray(results)) &&
    WebAssembly.Module.imports(module).every(({ module: from, name }) => from === WASI || known.has(`${from} ${name}`))
  );
}
