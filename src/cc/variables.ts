// The names of a program's variables, which a module lacks and the linker's map has. Heap snapshots label roots with
// them.

import { listSection, VARIABLES_SECTION, type Variable } from '../link/recording.js';
import { Writer } from '../wasm/bytes.js';

/** Each variable has a section of its own. Its line has an address, an offset and a size, and its symbol's follows. */
const VARIABLE = /^ *(\w+) +\w+ +(\w+) +(.*):\(\.(?:bss|data)\..*\)\n *\w+ +\w+ +\w+ {17}(.+)/gm;

/** The toolchain's own libraries, whose variables would only make every module larger. */
const SYSTEM_LIBRARY = /\/lib(c|c\+\+|c\+\+abi|gc|setjmp|wasi-emulated-\w+|c-printscan-[\w-]+)\.a\(/;

const POINTER_BYTES = 4;

/** Adds a custom section to the end of a module. */
export function withVariables(module: Buffer<ArrayBuffer>, map: string): Buffer<ArrayBuffer> {
  const variables: Variable[] = [];
  for (const [, address, size, file, symbol] of map.matchAll(VARIABLE)) {
    const bytes = Number.parseInt(size, 16);
    if (bytes < POINTER_BYTES || SYSTEM_LIBRARY.test(file) || symbol.startsWith('.L')) continue;
    variables.push([Number.parseInt(address, 16), bytes, symbol]);
  }
  if (variables.length === 0) return module;
  const { name, bytes } = listSection(VARIABLES_SECTION, variables);
  return Buffer.concat([module, new Writer().section(0, (body) => body.name(name).raw(bytes)).finish()]);
}
