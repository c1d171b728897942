// Finds anew, for code that has been copied, how often each name is used, which escape, and which are free where.
// A binding that nothing uses counts for nothing, and is dropped.

import { type Atom, type Closure, type Enclosing, type Expression, Global, type Name, use } from '../check/resolved.js';
import { type Deep, finish, nested } from '../deep.js';
import { branchesOf } from './measure.js';

class Counter {
  private readonly around: Enclosing[] = [];

  constructor(private readonly reach: (global: Global) => void) {}

  private use(name: Name): void {
    use(name, this.around);
    if (name instanceof Global) this.reach(name);
  }

  private atom(atom: Atom): void {
    if (atom.kind !== 'name') return;
    this.use(atom.name);
    atom.name.escapes = true;
  }

  /** `isTail` says whether a join point's result is that of the closure around it. */
  *binding(name: Name, isTail: boolean): Deep<void> {
    const { value } = name;
    if (value?.kind === 'construction') for (const atom of value.args) this.atom(atom);
    if (value?.kind !== 'closure') return;
    if (!name.joinContext) this.around.push({ closure: value, self: name });
    yield* nested(this.expression(value.body, isTail || !name.joinContext));
    if (!name.joinContext) this.around.pop();
  }

  private *expression(node: Expression, isTail: boolean): Deep<void> {
    if (node.kind === 'case') {
      for (const branch of branchesOf(node)) yield* nested(this.expression(branch, isTail));
      yield* nested(this.expression(node.scrutinee, false));
    } else if ('body' in node) {
      yield* nested(this.expression(node.body, isTail));
      if (!('names' in node)) return;
      if (node.names.every(({ uses }) => uses === 0)) node.names = [];
      for (const name of node.names) yield* nested(this.binding(name, isTail));
    } else if ('args' in node) {
      for (const atom of node.args) this.atom(atom);
      if (node.kind === 'call') this.call(node.callee, node.args.length, isTail);
    } else {
      this.atom(node);
    }
  }

  private call(callee: Name, count: number, isTail: boolean): void {
    this.use(callee);
    const arity = callee.function?.parameters.length ?? 0;
    if (count < arity) callee.escapes = true;
    if (isTail && count === arity && this.around.at(-1)?.self === callee) {
      (callee.value as Closure).callsItselfInTail = true;
    }
  }
}

/** `reach` is told of each top-level name that the binding uses. */
export function countUses(global: Global, reach: (global: Global) => void): void {
  finish(new Counter(reach).binding(global, true));
}
