// GHC's STG says nothing of `foreign export`. The C stub that GHC writes for each says all: its name, the closure
// that it applies, how it boxes each argument, whether it runs an action, and how it unboxes the result.

import { InputError } from '../errors.js';
import { HOST_TYPES } from './syntax/declarations.js';
import type { Declaration, Export, HostType } from './syntax/tree.js';

const STUB = /^extern StgClosure \w*?_zdfstable(\w+)_closure;\n\S+ ([^(\s]+)\(.*\n\{\n([^}]*)\}/gm;

export function exportsOfStubs(stubs: string, declarations: Declaration[]): Export[] {
  return Array.from(stubs.matchAll(STUB), ([, encoded, name, body]): Export => {
    // The rest of such a name is letters and digits, of which the symbol doubles only Z and z.
    const ending = `.$fstable${encoded.replace(/ZZ|zz/g, (pair) => pair[0])}`;
    const target = declarations.find((binding) => binding.kind === 'binding' && binding.name.endsWith(ending));
    if (!target) throw new InputError(`ghc printed no STG for the export \`${name}\``);
    const hostType = (type: string): HostType => {
      const known = HOST_TYPES.get(type);
      if (known) return known;
      throw new InputError(
        `the export \`${name}\` has the type ${type} in it. Use Int, Word, Double, Float, Char, Bool or StablePtr.`,
      );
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
