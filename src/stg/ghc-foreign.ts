// What GHC's STG leaves out about foreign declarations, taken from its other dumps.

import { InputError } from '../errors.js';
import { HOST_TYPES } from '../host/stg/types.js';
import type { Declaration, Export, HostType } from './syntax/tree.js';

const STUB = /^extern StgClosure \w*?_zdfstable(\w+)_closure;\n\S+ ([^(\s]+)\(.*\n\{\n([^}]*)\}/gm;

const INTERRUPTIBLE = /^foreign import\s+\w+\s+interruptible\s+(?:"([^"]*)"\s+)?(\S+)/gm;
const SAFE_CALL = /(?<=^|\s)__ffi_static_\w+_safe\s+\S*?:(\S+) ::/g;

/** The foreign names that a module's source, as GHC prints it, imports as `interruptible`. */
export function interruptibleImports(source: string): string[] {
  return Array.from(source.matchAll(INTERRUPTIBLE), ([, entity = '', own]) => {
    return entity.split(/\s+/).findLast((word) => word && word !== 'static' && !word.endsWith('.h')) ?? own;
  });
}

/** The dump calls such a function `safe`. */
export function markInterruptible(stg: string, names: Set<string>): string {
  if (names.size === 0) return stg;
  return stg.replace(SAFE_CALL, (call, name) => (names.has(name) ? `foreign interruptible ${name}` : call));
}

/** The C stub of an export has its name, the closure that it applies, its types, and whether it runs an action. */
export function exportsOfStubs(stubs: string, declarations: Declaration[]): Export[] {
  return Array.from(stubs.matchAll(STUB), ([, encoded, name, body]): Export => {
    // The rest of such a name is letters and digits, of which the symbol doubles only Z and z.
    const ending = `.$fstable${encoded.replace(/ZZ|zz/g, (pair) => pair[0])}`;
    const target = declarations.find((binding) => binding.kind === 'binding' && binding.name.endsWith(ending));
    if (!target) throw new InputError(`ghc printed no STG for the export \`${name}\``);
    const hostType = (type: string): HostType => {
      const known = HOST_TYPES.get(type);
      if (known) return known;
      throw new InputError(`the export \`${name}\` has the type ${type} in it, which the host cannot convert`);
    };
    const result = /\brts_get(\w+)\(ret\)/.exec(body);
    return {
      kind: 'export',
      name,
      target: { kind: 'variable', name: target.name, at: target.at },
      parameters: Array.from(body.matchAll(/\brts_mk(\w+)\(/g), ([, type]) => hostType(type)),
      result: result ? hostType(result[1]) : 'unit',
      isAction: /\brunIO_closure\b/.test(body),
      at: target.at,
    };
  });
}
