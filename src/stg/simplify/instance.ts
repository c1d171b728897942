// Names, as code is copied.

import { repOf } from '../check/infer.js';
import { type Atom, type Closure, type Expression, Name } from '../check/resolved.js';

/** One copy of a function's code. */
export interface Instance {
  /** What its names stand for. */
  names: Map<Name, Atom>;
  /** The functions whose code this is in, the outermost first. */
  within: Name[];
  /** For a function that has become a loop, the join point that its calls to itself jump to. */
  loop?: Name;
}

/** Where an expression is copied to. `isTail` says whether its result is that of its instance. */
export interface Place {
  instance: Instance;
  /** How many closures are around it, and which of them is the innermost thunk. */
  depth: number;
  thunkDepth: number;
  /** How many loops and recursive functions it is in. */
  loops: number;
  isTail: boolean;
}

export const atomOf = (name: Name): Atom => ({ kind: 'name', name });

/** Gives a binder its new name. */
export function rename(name: Name, { names }: Instance, depth: number): Name {
  const copy = new Name(name.text, name.origin, depth, name.rep.value);
  copy.joinContext = name.joinContext;
  names.set(name, atomOf(copy));
  return copy;
}

/** A closure with new parameters, and as yet its old body. */
export function outline(closure: Closure, instance: Instance, depth: number, parameters = closure.parameters): Closure {
  const renamed = parameters.map((parameter) => rename(parameter, instance, depth));
  return { ...closure, parameters: renamed, free: new Set(), callsItselfInTail: false };
}

export function isAtom(node: Expression): node is Atom {
  return !('args' in node || 'body' in node || node.kind === 'case');
}

/** Inference has not compared what meets only in a copy, so a branch that is never taken may be ill-typed there. */
export function fits(atom: Atom, binder: Name): boolean {
  return repOf(atom).value === binder.rep.value;
}
