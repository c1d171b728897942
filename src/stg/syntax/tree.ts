// The syntax tree of STG. It is public: front ends build it, and `compile` checks it.

import type { HostType } from '../../host/stg/types.js';

/**
 * How a value is held. A `word` has 64 bits: Int#, Word#, Char#, Addr# or StablePtr#. A `void` is a state token, which
 * counts as an argument and holds nothing.
 */
export type Representation = 'pointer' | 'word' | 'double' | 'float' | 'void';

/** A text that positions refer to. */
export interface Source {
  readonly name: string;
  readonly text: string;
}

export interface Position {
  readonly source: Source;
  /** In UTF-16 code units from the start of the text. */
  readonly offset: number;
}

/** Errors point at a node that has a position. A front end may give positions in its own source. */
export interface Located {
  at?: Position;
}

/** The declarations of one file. All of them may refer to each other. */
export interface Program {
  declarations: Declaration[];
}

export type Declaration = DataDeclaration | Binding | Export;

export interface DataDeclaration extends Located {
  kind: 'data';
  name: string;
  /** In the order of their tags. */
  constructors: ConstructorDeclaration[];
}

export interface ConstructorDeclaration extends Located {
  name: string;
  /** A field that is undefined has its representation inferred. */
  fields: (Representation | undefined)[];
}

/** Lets the host call a top-level function. */
export interface Export extends Located {
  kind: 'export';
  /** What the host calls it. */
  name: string;
  target: Variable;
  parameters: HostType[];
  result: HostType | 'unit';
  /** Whether the function takes a state token after its parameters. */
  isAction: boolean;
}

export type { HostType };

export interface Binding extends Located {
  kind: 'binding';
  name: string;
  /** Only a top-level binding may be a literal. */
  value: Closure | Construction | Literal;
  /** What a type signature says of the parameters. It settles those that inference leaves open. */
  hints?: (Representation | undefined)[];
}

/** A function, or with no parameters a thunk. */
export interface Closure extends Located {
  kind: 'closure';
  /** `\u`, `\s` and `\r`. A function is always `reentrant`. */
  update: 'updatable' | 'single-entry' | 'reentrant';
  /** If this is given, it must name every local variable that is free in the closure. */
  free?: Variable[];
  parameters: Binder[];
  body: Expression;
}

/** The name `_` binds nothing. */
export interface Binder extends Located {
  name: string;
  representation?: Representation;
}

export type Atom = Variable | Literal;

/** It may also name a constructor. */
export interface Variable extends Located {
  kind: 'variable';
  name: string;
}

export type Literal = Located &
  (
    | { kind: 'word'; value: bigint }
    | { kind: 'double' | 'float'; value: number }
    /** The address of these bytes, which a zero byte follows. */
    | { kind: 'string'; value: Uint8Array }
    /** The address of something in a C library. Code that can reach one does not compile. */
    | { kind: 'label'; value: string }
  );

export type Expression = Atom | Application | Construction | Tuple | Primop | ForeignCall | Let | Case | CostCentre;

export interface Application extends Located {
  kind: 'application';
  callee: Variable;
  /** At least one. */
  args: Atom[];
}

export interface Construction extends Located {
  kind: 'construction';
  name: string;
  args: Atom[];
}

/** An unboxed tuple. */
export interface Tuple extends Located {
  kind: 'tuple';
  args: Atom[];
}

export interface Primop extends Located {
  kind: 'primop';
  name: string;
  args: Atom[];
}

export interface ForeignCall extends Located {
  kind: 'foreign';
  name: string;
  /** A safe call may take its time, or call back. */
  safety: 'unsafe' | 'safe' | 'interruptible';
  args: Atom[];
}

export interface Let extends Located {
  kind: 'let';
  /** Whether the bindings are in scope in each other. */
  isRecursive: boolean;
  /** Join points are closures that are only jumped to, with all their arguments, from tail positions. */
  isJoin: boolean;
  bindings: Binding[];
  body: Expression;
}

export interface Case extends Located {
  kind: 'case';
  scrutinee: Expression;
  /** Names the scrutinee's value in the alternatives. */
  binder?: Binder;
  /** The default may come anywhere. */
  alternatives: Alternative[];
}

export interface Alternative extends Located {
  pattern: Pattern;
  body: Expression;
}

export type Pattern =
  | { kind: 'constructor'; name: string; binders: Binder[] }
  | { kind: 'tuple'; binders: Binder[] }
  | { kind: 'literal'; literal: Literal }
  /** Its binder, like that of the case, names the scrutinee's value. */
  | { kind: 'default'; binder?: Binder };

/** In a build with profiling, the body's costs go to this centre. */
export interface CostCentre extends Located {
  kind: 'cost-centre';
  name: string;
  body: Expression;
}
