// From syntax trees to a program that is known to be sound in its scopes, arities and representations.

import { closure } from '../../wasm/prune.js';
import { placeOf, StgError } from '../diagnostics.js';
import type { Runtime } from '../runtime.js';
import type { Export, Located, Program } from '../syntax/tree.js';
import { Globals } from './globals.js';
import { inferRepresentations } from './infer.js';
import { type Definition, Namespace } from './namespace.js';
import { resolveGlobal } from './resolve.js';
import type { CheckedProgram, Constructor, Global } from './resolved.js';
import { Scope } from './scope.js';

const ENTRIES = [':Main.main', 'Main.main', 'main'];

/** The runtime's closures that only a program with exports or safe calls needs. */
const FOR_HOST = new Set(['serveTask', 'hostFailure']);

const MOST_LISTED = 50;

function refuseMissing(globals: Global[]): void {
  const missing = [...new Map(globals.flatMap((global) => [...global.missing]))];
  if (missing.length === 0) return;
  const [name, origin] = missing[0];
  const lines = missing.map(([each]) => `  ${each}`).sort();
  if (lines.length > MOST_LISTED) lines.splice(MOST_LISTED, Infinity, `  and ${lines.length - MOST_LISTED} more`);
  const error = new StgError(`\`${name}\` is not in scope`, origin);
  error.message += `\nThe prelude has only a part of Haskell's libraries. The program also needs:\n${lines.join('\n')}`;
  throw error;
}

function findExports(programs: Program[], globals: Globals): CheckedProgram['exports'] {
  const seen = new Map<string, Export>();
  return programs.flatMap(({ declarations }, index) =>
    declarations
      .filter((declaration) => declaration.kind === 'export')
      .map((declaration) => {
        const { name, target } = declaration;
        const earlier = seen.get(name);
        if (earlier) throw new StgError(`\`${name}\` is exported twice, first at ${placeOf(earlier)}`, declaration);
        seen.set(name, declaration);
        const use: Located = target.at ? target : declaration;
        const definition = globals.find(target.name, globals.files[index], use);
        if (!definition) throw new StgError(`\`${target.name}\` is not in scope`, use);
        return { declaration, target: globals.entryOf(definition).global };
      }),
  );
}

/** `checksAll` also checks what nothing uses in the prelude. */
export function check(programs: Program[], prelude: Program[], runtime: Runtime, checksAll = false): CheckedProgram {
  const files = programs.map((program) => new Namespace([program], false));
  const globals = new Globals(files, new Namespace(prelude, true));
  const builtIn = (name: string): Definition => globals.prelude.find(name) as Definition;
  let resolved = 0;
  const reach = (roots: Global[]): Global[] => {
    for (; resolved < globals.pending.length; resolved++) {
      const { global, binding, home } = globals.pending[resolved];
      resolveGlobal(new Scope(globals, runtime, home, global), binding);
    }
    return [...closure(roots, (global) => global.references)];
  };

  for (const { definitions } of checksAll ? [...files, globals.prelude] : files) {
    for (const definition of definitions.values()) if (definition.kind === 'binding') globals.entryOf(definition);
  }
  const entry = ENTRIES.map((name) => globals.inFiles(name, {})).find(Boolean);
  const main = entry && globals.entryOf(entry).global;
  const exports = findExports(programs, globals);
  const roots = [...(main ? [main] : []), ...exports.map(({ target }) => target)];
  const own = reach(roots);
  const isHosted = exports.length > 0 || own.some((global) => global.waitsForHost);
  const names = runtime.closureNames.filter((name) => isHosted || !FOR_HOST.has(name));
  const builtIns = new Map(names.map((name) => [name, globals.entryOf(builtIn(name)).global]));
  roots.push(...builtIns.values());
  const reached = reach(roots);
  const all = globals.pending.map(({ global }) => global);
  refuseMissing(checksAll ? all : reached);
  // The prelude comes first, so that a disagreement is found in the user's code.
  const ordered = [...all.filter(({ isPrelude }) => isPrelude), ...all.filter(({ isPrelude }) => !isPrelude)];
  inferRepresentations(ordered, exports);
  if (!main && exports.length === 0) throw new StgError('there is no `main`, and no `foreign export`');
  for (const root of roots) {
    if (root.rep.value !== 'pointer') throw new StgError(`\`${root.text}\` must be a closure`, root.origin);
    root.escapes = true;
  }

  const box = (name: string): Constructor => (builtIn(name) as Definition & { kind: 'constructor' }).made;
  return {
    globals: checksAll ? all : reached,
    main,
    exports,
    builtIns,
    int: box('GHC.Types.I#'),
    char: box('GHC.Types.C#'),
    nullaryCount: Math.max(...[...files, globals.prelude].map(({ nullaryCount }) => nullaryCount)),
    isHosted,
    hasThreads: isHosted || runtime.isParallel || own.some(({ text }) => /^Primop\.fork(On)?#$/.test(text)),
  };
}
