import type { Instance, LoadOptions } from './api.js';
import { hasCapabilities } from './linked.js';
import { checkOptions, compile, describedIn, type Source } from './source.js';
import { startInstance } from './stg/instance.js';
import { INTERFACE_SECTION, INTERFACE_VERSION, type ModuleInterface } from './stg/interface.js';
import { HOST_TYPES } from './stg/types.js';

/** Starts a module that the STG compiler has made, with a memory of its own. None of the program runs yet. */
export async function load(source: Source | PromiseLike<Source>, options: LoadOptions = {}): Promise<Instance> {
  checkOptions('load', options);
  const module = await compile('load', await source);
  const described = describedIn<ModuleInterface>(module, INTERFACE_SECTION, (value) => describes(value, module));
  if (!described && hasCapabilities(module)) {
    throw new TypeError('this module has capabilities, and no exports or imports. Run it with `ecru run`.');
  }
  if (!described) throw new TypeError("this module was not made by ecru's STG compiler. For C, use `loadC`.");
  if (described.version !== INTERFACE_VERSION) {
    throw new TypeError('this module was made by another version of ecru. Compile it again.');
  }
  return startInstance(module, described, options);
}

/** Another version's description is not looked into. */
function describes({ version, exports, imports }: ModuleInterface, module: WebAssembly.Module): boolean {
  if (version !== INTERFACE_VERSION) return Number.isInteger(version);
  const wanted = WebAssembly.Module.imports(module).filter(
    ({ module, kind }) => module === 'env' && kind === 'function',
  );
  const types = [...HOST_TYPES.values(), 'value'];
  return (
    imports.map(({ name }) => name).join() === wanted.map(({ name }) => name).join() &&
    exports.every(
      ({ name, closure, parameters, result }) =>
        typeof name === 'string' &&
        Number.isInteger(closure) &&
        parameters.every((type) => types.includes(type)) &&
        (result === 'unit' || types.includes(result)),
    )
  );
}
