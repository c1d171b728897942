import type { Instance, LoadOptions } from './api.js';
import { checkOptions, compile, type Source } from './source.js';
import { startInstance } from './stg/instance.js';
import { INTERFACE_SECTION, INTERFACE_VERSION, type ModuleInterface } from './stg/interface.js';
import { hasCapabilities } from './stg/workers.js';

/** Starts a module that the STG compiler has made, with a memory of its own. None of the program runs yet. */
export async function load(source: Source | PromiseLike<Source>, options: LoadOptions = {}): Promise<Instance> {
  checkOptions('load', options);
  const module = await compile('load', await source);
  const [section] = WebAssembly.Module.customSections(module, INTERFACE_SECTION);
  if (!section && hasCapabilities(module)) {
    throw new TypeError('this module has capabilities, and no exports or imports. Run it with `ecru run`.');
  }
  if (!section) throw new TypeError("this module was not made by ecru's STG compiler. For C, use `loadC`.");
  const described: ModuleInterface = JSON.parse(new TextDecoder().decode(section));
  if (described.version !== INTERFACE_VERSION) {
    throw new TypeError('this module was made by another version of ecru. Compile it again.');
  }
  return startInstance(module, described, options);
}
