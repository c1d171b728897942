// Finds top-level names across files and the prelude. A binding is resolved only once something has named it.

import { placeOf, StgError } from '../diagnostics.js';
import type { Binding, Located, Variable } from '../syntax/tree.js';
import type { Definition, Namespace } from './namespace.js';
import { Global } from './resolved.js';

export interface Pending {
  global: Global;
  binding: Binding;
  home: Namespace;
}

/** The function that builds a constructor. */
function workerOf({ made, origin }: Definition & { kind: 'constructor' }): Binding {
  const { name, fields } = made;
  const args = fields.map((_, index): Variable => ({ kind: 'variable', name: `field${index + 1}`, at: origin.at }));
  const body = { kind: 'construction', name, args, at: origin.at } as const;
  const parameters = args.map(({ name, at }) => ({ name, at }));
  const value = args.length > 0 ? ({ kind: 'closure', update: 'reentrant', parameters, body } as const) : body;
  return { kind: 'binding', name, value, at: origin.at };
}

/** A longer chain of names for one thing goes on through a thunk. */
const MOST_ALIASES = 16;

export class Globals {
  readonly pending: Pending[] = [];
  private readonly made = new Map<Definition, Pending>();
  /** For each name, the files that define it. */
  private readonly owners = new Map<string, Definition[]>();

  constructor(
    readonly files: Namespace[],
    readonly prelude: Namespace,
  ) {
    for (const [name, definition] of files.flatMap((file) => [...file.definitions])) {
      const owners = this.owners.get(name);
      if (owners) owners.push(definition);
      else this.owners.set(name, [definition]);
    }
  }

  /** A name that exactly one of the user's files defines. */
  inFiles(name: string, use: Located): Definition | undefined {
    const [first, second] = this.owners.get(name) ?? [];
    if (!second) return first;
    const places = [first, second].map(({ origin }) => placeOf(origin)).filter(Boolean);
    throw new StgError(
      `\`${name}\` is defined in more than one file${places.length ? ': ' : ''}${places.join(' and ')}`,
      use,
    );
  }

  /** GHC qualifies every name of its own but those of built-in syntax, so only exact names come before the prelude's. */
  find(name: string, from: Namespace, use: Located): Definition | undefined {
    if (from.isPrelude) return from.find(name);
    return from.definitions.get(name) ?? this.inFiles(name, use) ?? this.prelude.offer(name) ?? from.find(name);
  }

  /** `a = b` at the top level makes `a` another name for `b`, unless that leads round in a circle. */
  withoutAliases(first: Definition): Definition {
    const seen = new Set<Definition>();
    for (let definition = first; !seen.has(definition); ) {
      seen.add(definition);
      const value = definition.kind === 'binding' ? definition.binding.value : undefined;
      const body = value?.kind === 'closure' && value.parameters.length === 0 ? value.body : undefined;
      const next = body?.kind === 'variable' && seen.size < MOST_ALIASES && this.find(body.name, definition.home, body);
      if (!next) return definition;
      definition = next;
    }
    return first;
  }

  entryOf(named: Definition): Pending {
    const definition = this.withoutAliases(named);
    let entry = this.made.get(definition);
    if (!entry) {
      const binding = definition.kind === 'binding' ? definition.binding : workerOf(definition);
      const { home } = definition;
      entry = { global: new Global(binding.name, binding, home.isPrelude), binding, home };
      this.made.set(definition, entry);
      this.pending.push(entry);
    }
    return entry;
  }

  visibleNames(): string[] {
    return [...this.files, this.prelude].flatMap((namespace) => namespace.visibleNames);
  }
}
