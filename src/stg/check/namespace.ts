// The top-level names of a file, or of the whole prelude.

import { placeOf, StgError } from '../diagnostics.js';
import type { Binding, ConstructorDeclaration, DataDeclaration, Located, Program } from '../syntax/tree.js';
import { methodOfInstance } from './methods.js';
import { type Constructor, RepVariable, toRep } from './resolved.js';

/** A constructor's tag has 16 bits. */
const MOST_CONSTRUCTORS = 65535;

const QUALIFIER = /^(?:\p{Lu}[\p{L}\p{N}_']*\.)+(?=.)/u;

/** Without a qualifier, `map` and `length` are the functions on lists. */
const PREFERRED = /^(GHC\.Base|GHC\.List|Data\.OldList)\./;

export function isQualified(name: string): boolean {
  return QUALIFIER.test(name);
}

export type Definition = { home: Namespace; origin: Located } & (
  | { kind: 'binding'; binding: Binding }
  | { kind: 'constructor'; made: Constructor }
);

export class Namespace {
  readonly definitions = new Map<string, Definition>();
  /** Qualified names by what follows their qualifier. A preferred one has it, or else the first. */
  private readonly endings = new Map<string, Definition>();
  nullaryCount = 1;

  constructor(
    programs: Program[],
    readonly isPrelude: boolean,
  ) {
    for (const declaration of programs.flatMap(({ declarations }) => declarations)) {
      if (declaration.kind === 'data') this.declare(declaration);
      else if (declaration.kind === 'binding') {
        this.define(declaration.name, { kind: 'binding', binding: declaration, home: this, origin: declaration });
      }
    }
  }

  private declare(data: DataDeclaration): void {
    const family = { name: data.name, size: data.constructors.length };
    if (family.size > MOST_CONSTRUCTORS) {
      throw new StgError(`\`${data.name}\` has more than ${MOST_CONSTRUCTORS} constructors`, data);
    }
    data.constructors.forEach((origin: ConstructorDeclaration, tag: number) => {
      const fields = origin.fields.map((field) => new RepVariable(toRep(field)));
      if (fields.length === 0) this.nullaryCount = Math.max(this.nullaryCount, tag + 1);
      const made = { name: origin.name, family, tag, fields };
      this.define(origin.name, { kind: 'constructor', made, home: this, origin });
    });
  }

  private define(name: string, definition: Definition): void {
    const earlier = this.definitions.get(name);
    if (earlier) {
      const place = placeOf(earlier.origin);
      throw new StgError(`\`${name}\` is defined twice${place ? `, first at ${place}` : ''}`, definition.origin);
    }
    this.definitions.set(name, definition);
    const ending = name.replace(QUALIFIER, '');
    const isFree = !this.endings.has(ending) || (this.isPrelude && PREFERRED.test(name));
    if (ending !== name && isFree && !/^(Primop|Foreign)\./.test(name)) {
      this.endings.set(ending, definition);
    }
  }

  /** Finds a name for the namespace's own code. */
  find(name: string): Definition | undefined {
    return this.definitions.get(name) ?? this.endings.get(name);
  }

  /** Finds a name for other code, which does not see the prelude's unqualified names. */
  offer(name: string): Definition | undefined {
    if (!this.isPrelude) return this.definitions.get(name);
    if (!isQualified(name)) return this.endings.get(name);
    const binding = this.definitions.has(name) ? undefined : methodOfInstance(name, (other) => this.find(other));
    if (binding) this.definitions.set(name, { kind: 'binding', binding, home: this, origin: binding });
    return this.definitions.get(name);
  }

  /** What other code could have meant. */
  get visibleNames(): string[] {
    return [...(this.isPrelude ? this.endings : this.definitions).keys()];
  }
}
