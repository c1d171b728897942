// STG once its names have been resolved. Every binder is its own `Name`, so nothing shadows.

import type { Func } from '../../wasm/module.js';
import type { Primop } from '../primops/primop.js';
import type { Export, ForeignCall, Literal, Located, Representation } from '../syntax/tree.js';

/** A state token is a pointer that nothing looks into. */
export type Rep = Exclude<Representation, 'void'>;

export function toRep(representation: Representation | undefined): Rep | undefined {
  return representation === 'void' ? 'pointer' : representation;
}

/** A representation that inference settles, by joining those that must be the same. */
export class RepVariable {
  private parent: RepVariable | undefined;

  constructor(private settled?: Rep) {}

  private get root(): RepVariable {
    let root: RepVariable = this;
    while (root.parent) {
      root.parent = root.parent.parent ?? root.parent;
      root = root.parent;
    }
    return root;
  }

  get known(): Rep | undefined {
    return this.root.settled;
  }

  /** After inference. What nothing decides is a pointer. */
  get value(): Rep {
    return this.known ?? 'pointer';
  }

  /** Returns false, and changes nothing, if the two are known to differ. */
  join(other: RepVariable | Rep): boolean {
    const { root } = this;
    const theirs = typeof other === 'string' ? new RepVariable(other) : other.root;
    if (root.settled && theirs.settled) return root.settled === theirs.settled;
    if (root.settled) theirs.parent = root;
    else if (root !== theirs) root.parent = theirs;
    return true;
  }
}

export class Name {
  readonly rep: RepVariable;
  uses = 0;
  /** Whether it is used other than by a call with enough arguments. */
  escapes = false;
  /** Whether calling or evaluating it only raises an exception. */
  fails = false;
  /** What a `let` or the top level binds it to. */
  value: Closure | Construction | Literal | undefined;
  /** For a join point, the tail context from which it may be jumped to. */
  joinContext: object | undefined;

  /** `depth` counts the closures around the binder. */
  constructor(
    readonly text: string,
    readonly origin: Located,
    readonly depth: number,
    rep?: Rep,
  ) {
    this.rep = new RepVariable(rep);
  }

  /** Its closure, if it is known to be a function. */
  get function(): Closure | undefined {
    return this.value?.kind === 'closure' && this.value.parameters.length > 0 ? this.value : undefined;
  }

  get isThunk(): boolean {
    return this.value?.kind === 'closure' && this.value.parameters.length === 0 && !this.joinContext;
  }
}

export class Global extends Name {
  readonly references = new Set<Global>();
  /** What it names that nothing defines, with the first place. */
  readonly missing = new Map<string, Located>();
  /** Whether it makes a call to the host that its thread may have to wait for. */
  waitsForHost = false;

  constructor(
    text: string,
    origin: Located,
    readonly isPrelude: boolean,
  ) {
    super(text, origin, -1);
  }
}

/** A closure around some code, and the name that it has for itself. */
export interface Enclosing {
  closure: Closure;
  self: Name;
}

/** Notes a use, which makes a local free in each closure between it and its binder. Returns in how many that is new. */
export function use(name: Name, around: Enclosing[]): number {
  name.uses++;
  let index = around.length - 1;
  for (; index >= name.depth && name.depth >= 0; index--) {
    const { closure, self } = around[index];
    if (name === self || closure.free.has(name)) break;
    closure.free.add(name);
  }
  return around.length - 1 - index;
}

export interface Constructor {
  name: string;
  family: { name: string; size: number };
  tag: number;
  fields: RepVariable[];
}

export type Atom = Literal | (Located & ({ kind: 'name'; name: Name } | { kind: 'nullary'; made: Constructor }));

export interface Closure extends Located {
  kind: 'closure';
  isUpdatable: boolean;
  isSingleEntry: boolean;
  parameters: Name[];
  hints: (Representation | undefined)[];
  /** Without the closure's own name. */
  free: Set<Name>;
  callsItselfInTail: boolean;
  body: Expression;
}

export interface Construction extends Located {
  kind: 'construction';
  made: Constructor;
  args: Atom[];
}

export interface Call extends Located {
  kind: 'call';
  callee: Name;
  args: Atom[];
}

export interface Foreign extends Located {
  kind: 'foreign';
  /** A function of the runtime, or else the import. */
  target: Func | { module: string; name: string };
  safety: ForeignCall['safety'];
  args: Atom[];
  /** Undefined where the caller expects nothing back. */
  result: RepVariable | undefined;
}

export interface Let {
  kind: 'let' | 'join';
  isRecursive: boolean;
  names: Name[];
  body: Expression;
}

export interface Alternative<T> extends Located {
  key: T;
  binders: Name[];
  body: Expression;
}

/** At most one of the lists has members. With `tuple` there is nothing else. */
export interface Case extends Located {
  kind: 'case';
  scrutinee: Expression;
  binder: Name;
  constructors: Alternative<Constructor>[];
  literals: Alternative<Literal>[];
  tuple?: Alternative<undefined>;
  otherwise?: Expression;
}

export type Expression =
  | Atom
  | Construction
  | Call
  | Foreign
  | Let
  | Case
  | (Located & { kind: 'tuple'; args: Atom[] })
  | (Located & { kind: 'primop'; name: string; primop: Primop; args: Atom[] })
  | { kind: 'cost-centre'; name: string; body: Expression };

export interface CheckedProgram {
  /** Those that the roots can reach. */
  globals: Global[];
  main: Global | undefined;
  exports: { declaration: Export; target: Global }[];
  /** The prelude's bindings that the runtime uses, by its names for them. */
  builtIns: Map<string, Global>;
  /** The boxes that the collector shares. */
  int: Constructor;
  char: Constructor;
  /** One more than the greatest tag of a constructor with no fields. */
  nullaryCount: number;
  isHosted: boolean;
  hasThreads: boolean;
}
