// Reads a module, and refuses what the link pass cannot handle.

import { InputError } from '../errors.js';
import { LINKED_SECTION } from '../host/linked.js';
import { printable } from '../printable.js';
import { decode } from '../wasm/decode.js';
import { unsupported } from '../wasm/decode-code.js';
import { exportedGlobal, type Module } from '../wasm/module.js';
import { STATE_SYMBOL } from './layout.js';
import { isEmscripten } from './supply.js';

/** Engines refuse larger modules. */
const MOST_BYTES = 2 ** 30;

/** Emscripten's imports that do nothing but suspend their caller, under JSPI or Asyncify. Without either they throw. */
const SUSPENDING = [
  /^__asyncjs__/,
  /^emscripten_(sleep|wget|wget_data|promise_await|fiber_swap|scan_registers|lazy_load_code)$/,
  /^emscripten_idb_(load|store|delete|exists|clear|load_blob|store_blob)$/,
  /^_emval_await$/,
];

/** The engine's reason why a module is not valid, if it has one. */
export function validationError(bytes: Uint8Array): string | undefined {
  if (WebAssembly.validate(bytes as BufferSource)) return undefined;
  try {
    new WebAssembly.Module(bytes as BufferSource);
    return 'the engine refuses it';
  } catch (error) {
    return printable((error as Error).message.replace(/^WebAssembly\.Module\(\): /, '').replace(/\s+/g, ' '));
  }
}

function checkEmscripten(module: Module): void {
  const imports = module.functions.flatMap((func) => func.import ?? []);
  if (imports.length > 0 && imports.every((from) => from.module === 'a')) {
    throw new InputError(
      "Emscripten has minified its imports, and so hidden the collector's. Link it with -O2 or less.",
    );
  }
  // Spill frames form one stack, so calls that are suspended and resumed out of order would overwrite each other's.
  const suspending = imports.find((from) => from.module === 'env' && SUSPENDING.some((form) => form.test(from.name)));
  if (suspending && isEmscripten(module)) {
    throw new InputError(
      `it imports ${printable(suspending.name)}, which suspends its caller (JSPI), and the collector would lose what ` +
        'a suspended call holds. Use a callback instead, and link without -sJSPI.',
    );
  }
  // Its malloc takes all the memory that the linker did not hand out, so no room can be added afterwards.
  if (isEmscripten(module) && !exportedGlobal(module, STATE_SYMBOL)) {
    throw new InputError(
      'it has no room for the collector. Link with the flags that `ecru flags --link --emscripten` prints.',
    );
  }
}

export function accept(bytes: Uint8Array): Module {
  if (bytes.length > MOST_BYTES) throw new InputError('the module is larger than 1 GiB');
  const module = decode(bytes);
  const has = (section: string): boolean => module.customs.some(({ name }) => name === section);
  if (has(LINKED_SECTION)) throw new InputError('it is already linked with the collector');
  if (has('dylink.0') || has('dylink')) throw unsupported('dynamic linking');
  if (has('linking') && module.memories[0]?.import?.name === '__linear_memory') {
    throw new InputError('it is an object file. Link it into a module first, as `ecru cc` does.');
  }
  if (module.memories.length > 1) throw unsupported('several memories');
  const reason = validationError(bytes);
  if (reason) throw new InputError(`the module is cut short or damaged: ${reason}`);
  if (!module.memories.length) throw new InputError('the module has no memory, so it cannot be a program in C');
  if (module.exports.some(({ name }) => name === 'asyncify_start_unwind')) throw unsupported('Asyncify');
  checkEmscripten(module);
  return module;
}
