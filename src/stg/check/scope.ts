// What names mean at a point in one top-level binding.

import { StgError } from '../diagnostics.js';
import { MOST_CAPTURES } from '../limits.js';
import type { Runtime } from '../runtime.js';
import type * as Tree from '../syntax/tree.js';
import type { Globals } from './globals.js';
import { Matches } from './matches.js';
import { type Definition, isQualified, type Namespace } from './namespace.js';
import { type Atom, type Constructor, type Enclosing, type Global, Name, RepVariable, toRep, use } from './resolved.js';
import { counted, suggest } from './suggest.js';

/** The values that GHC.Prim names. */
const TOKENS = /^(GHC\.Prim\.)?(void#|realWorld#|proxy#|coercionToken#)$|^GHC\.Prim\.Panic\.absentSumFieldError$/;
const NULL_ADDRESS = /^(GHC\.Prim\.)?nullAddr#$/;

const TOKEN: Constructor = { name: 'void#', family: { name: 'State#', size: 1 }, tag: 0, fields: [] };

export class Scope {
  /** The closures around this point, the outermost first. */
  readonly closures: Enclosing[] = [];
  readonly matches = new Matches();
  /** For each text, the binders that have it, the innermost last. */
  private readonly locals = new Map<string, Name[]>();
  private captures = 0;

  constructor(
    readonly globals: Globals,
    readonly runtime: Runtime,
    readonly home: Namespace,
    readonly global: Global,
  ) {}

  declare(binder: Tree.Binder, depth = this.closures.length): Name {
    return new Name(binder.name, binder, depth, toRep(binder.representation));
  }

  /** GHC calls every state token of a function by one name, so parameters may repeat. */
  enter(names: Name[], mayRepeat = false): void {
    const seen = new Set<string>();
    for (const name of names) {
      if (seen.has(name.text) && !(mayRepeat && name.text.startsWith('void_'))) {
        throw new StgError(`\`${name.text}\` is bound twice`, name.origin);
      }
      if (name.text !== '_') seen.add(name.text);
      this.alias(name.text, name);
    }
  }

  alias(text: string, name: Name): void {
    const binders = this.locals.get(text);
    if (binders) binders.push(name);
    else this.locals.set(text, [name]);
  }

  leave(texts: string[]): void {
    for (const text of texts) this.locals.get(text)?.pop();
  }

  local(text: string): Name | undefined {
    return text === '_' ? undefined : this.locals.get(text)?.at(-1);
  }

  use(name: Name): Name {
    this.captures += use(name, this.closures);
    if (this.captures > MOST_CAPTURES) {
      const cause = `the closures in \`${this.global.text}\` hold more than ${MOST_CAPTURES} variables in all`;
      throw new StgError(`${cause}, which is the limit. Gather values in constructors.`, this.global.origin);
    }
    return name;
  }

  useGlobal(definition: Definition): Global {
    const { global } = this.globals.entryOf(definition);
    this.global.references.add(global);
    global.uses++;
    return global;
  }

  /** An error at once for a name that cannot be GHC's. The others matter only if the program can reach them. */
  lacks(node: Tree.Located & { name: string }, advice = ''): void {
    if (!isQualified(node.name)) {
      const locals = [...this.locals].filter(([, binders]) => binders.length > 0).map(([text]) => text);
      const hint = suggest(node.name, [...locals, ...this.globals.visibleNames()]);
      throw new StgError(`\`${node.name}\` is not in scope.${hint || advice}`, node);
    }
    if (!this.global.missing.has(node.name)) this.global.missing.set(node.name, node);
  }

  /** The caller decides whether the use is an escape. */
  variable(variable: Tree.Variable): Atom {
    const { name: text, at } = variable;
    const local = this.local(text);
    if (local) return { kind: 'name', name: this.use(local), at };
    if (TOKENS.test(text)) return { kind: 'nullary', made: TOKEN, at };
    if (NULL_ADDRESS.test(text)) return { kind: 'word', value: 0n, at };
    const definition = this.globals.find(text, this.home, variable);
    if (definition?.kind === 'constructor' && definition.made.fields.length === 0) {
      return { kind: 'nullary', made: definition.made, at };
    }
    if (definition) return { kind: 'name', name: this.useGlobal(definition), at };
    const unprinted = this.matches.unprinted(text);
    if (unprinted) return { kind: 'name', name: this.use(unprinted), at };
    this.lacks(variable);
    return { kind: 'name', name: new Name(text, variable, -1), at };
  }

  atom(atom: Tree.Atom): Atom {
    // The one variable of GHC's runtime that its libraries read.
    if (atom.kind === 'label' && atom.value === 'enabled_capabilities') {
      return { kind: 'word', value: BigInt(this.runtime.address('enabledCapabilities')), at: atom.at };
    }
    if (atom.kind === 'label' && !this.global.missing.has(`&${atom.value}`)) {
      this.global.missing.set(`&${atom.value}`, atom);
    }
    const resolved = atom.kind === 'variable' ? this.variable(atom) : atom;
    if (resolved.kind !== 'name') return resolved;
    if (resolved.name.joinContext) {
      throw new StgError(`\`${resolved.name.text}\` is a join point, so it cannot be used as a value`, atom);
    }
    resolved.name.escapes = true;
    return resolved;
  }

  /** For a construction or a pattern with `count` fields. One that is missing stands alone in its type. */
  findConstructor(node: Tree.Located & { name: string }, count: number): Constructor {
    const definition = this.globals.find(node.name, this.home, node);
    if (definition?.kind === 'binding') throw new StgError(`\`${node.name}\` is not a constructor`, node);
    if (!definition) {
      this.lacks(node, ' A constructor needs a `data` declaration.');
      const fields = Array.from({ length: count }, () => new RepVariable());
      return { name: node.name, family: { name: '', size: 0 }, tag: 0, fields };
    }
    const { made } = definition;
    if (made.fields.length !== count) {
      throw new StgError(`\`${node.name}\` has ${counted(made.fields.length, 'field')}, not ${count}`, node);
    }
    return made;
  }
}
