// Copies the code of one top-level binding with new names, and on the way inlines small functions and decides the cases
// whose scrutinee is known.

import type { Alternative, Atom, Case, Closure, Construction, Expression, Global, Let } from '../check/resolved.js';
import { Name } from '../check/resolved.js';
import { type Deep, finish, nested } from '../deep.js';
import { Calls } from './calls.js';
import { atomOf, fits, type Instance, isAtom, outline, type Place, rename } from './instance.js';
import { branchesOf, type Originals } from './measure.js';
import type { Versions } from './specialise.js';

/** The last expression of a straight run of code, and a way to put another in its place. */
function endOf(start: Expression): { end: Expression; replace: (end: Expression) => Expression } {
  let end = start;
  let holder: Let | Case | undefined;
  while (end.kind === 'let' || (end.kind === 'case' && branchesOf(end).length === 1)) {
    holder = end;
    end = end.kind === 'case' ? branchesOf(end)[0] : end.body;
  }
  const replace = (other: Expression): Expression => {
    if (holder?.kind !== 'case') {
      if (holder) holder.body = other;
    } else if (holder.otherwise) holder.otherwise = other;
    else (holder.tuple ?? holder.constructors[0] ?? holder.literals[0]).body = other;
    return holder ? start : other;
  };
  return { end, replace };
}

export class Copier {
  private readonly calls: Calls;

  constructor(
    private readonly originals: Originals,
    private readonly versions: Versions,
    private readonly global: Global,
  ) {
    this.calls = new Calls(this, originals, versions, global);
  }

  run(): Closure {
    const { original, fixed } = this.versions.recipeOf(this.global);
    const closure = this.originals.closureOf(original);
    const instance: Instance = { names: new Map(), within: [original] };
    for (const [index, atom] of fixed.entries()) if (atom) instance.names.set(closure.parameters[index], atom);
    const parameters = closure.parameters.filter((_, index) => !fixed[index]);
    const copy = outline(closure, instance, 1, parameters);
    const loops = Number(closure.callsItselfInTail || this.originals.measureOf(original).recurs);
    copy.body = finish(this.expression(closure.body, { instance, depth: 1, thunkDepth: 0, loops, isTail: true }));
    return copy;
  }

  atom(atom: Atom, { instance }: Place): Atom {
    return (atom.kind === 'name' && instance.names.get(atom.name)) || atom;
  }

  private withArguments<T extends { args: Atom[] }>(node: T, place: Place): T {
    return { ...node, args: node.args.map((atom) => this.atom(atom, place)) };
  }

  private *letBinding(node: Let, place: Place): Deep<Let> {
    const isJoin = node.kind === 'join';
    const loops = place.loops + Number(node.isRecursive);
    const inner = isJoin ? { ...place, loops } : { ...place, loops, depth: place.depth + 1, isTail: false };
    const names = node.names.map((name) => rename(name, place.instance, place.depth));
    for (const [index, name] of names.entries()) {
      const value = node.names[index].value as Closure | Construction;
      name.value =
        value.kind === 'closure' ? outline(value, place.instance, inner.depth) : this.withArguments(value, place);
    }
    for (const { value, isThunk } of names) {
      const inside = isThunk ? { ...inner, thunkDepth: inner.depth } : inner;
      if (value?.kind === 'closure') value.body = yield* nested(this.expression(value.body, inside));
    }
    if (!node.isRecursive) for (const [at, name] of names.entries()) this.calls.offer(node.names[at], name, place);
    return { ...node, names, body: yield* nested(this.expression(node.body, place)) };
  }

  /** The branch that a case takes, with its binders bound, if that is plain from the scrutinee. */
  private decide(node: Case, scrutinee: Expression, { instance, depth }: Place): Expression | undefined {
    const bind = (alternative: Alternative<unknown> | undefined, atoms: Atom[]): Expression | undefined => {
      const binders = alternative?.binders ?? [];
      if (binders.length !== atoms.length || !binders.every((name, at) => fits(atoms[at], name))) return undefined;
      for (const [index, name] of binders.entries()) instance.names.set(name, atoms[index]);
      return alternative?.body;
    };
    if (node.tuple) {
      return scrutinee.kind === 'tuple' && node.binder.uses === 0 ? bind(node.tuple, scrutinee.args) : undefined;
    }
    if (!isAtom(scrutinee) || !fits(scrutinee, node.binder)) return undefined;
    instance.names.set(node.binder, scrutinee);
    const name = scrutinee.kind === 'name' ? scrutinee.name : undefined;
    // Another closure's object is held more cheaply than its fields.
    const value = name && (name.depth < 0 || name.depth === depth) ? name.value : undefined;
    const known = scrutinee.kind === 'nullary' ? { ...scrutinee, args: [] } : value?.kind === 'construction' && value;
    if (known && node.literals.length === 0) {
      const alternative = node.constructors.find(({ key }) => key.tag === known.made.tag);
      return alternative ? bind(alternative, known.args) : node.otherwise;
    }
    const isValue = name ? name.function !== undefined || name.rep.value !== 'pointer' : true;
    return isValue && node.constructors.length + node.literals.length === 0 ? node.otherwise : undefined;
  }

  private *alternative<T>(alternative: Alternative<T>, place: Place): Deep<Alternative<T>> {
    const binders = alternative.binders.map((name) => rename(name, place.instance, place.depth));
    return { ...alternative, binders, body: yield* nested(this.expression(alternative.body, place)) };
  }

  private *caseOn(node: Case, scrutinee: Expression, place: Place): Deep<Expression> {
    if (scrutinee.kind === 'construction' && !node.tuple) {
      const name = new Name(node.binder.text, node.binder.origin, place.depth, 'pointer');
      name.value = scrutinee;
      const body = yield* nested(this.caseOn(node, atomOf(name), place));
      return { kind: 'let', isRecursive: false, names: [name], body };
    }
    const decided = this.decide(node, scrutinee, place);
    if (decided) return yield* nested(this.expression(decided, place));
    const binder = rename(node.binder, place.instance, place.depth);
    const copy: Case = { kind: 'case', scrutinee, binder, constructors: [], literals: [], at: node.at };
    for (const each of node.constructors) copy.constructors.push(yield* this.alternative(each, place));
    for (const each of node.literals) copy.literals.push(yield* this.alternative(each, place));
    if (node.tuple) copy.tuple = yield* this.alternative(node.tuple, place);
    if (node.otherwise) copy.otherwise = yield* nested(this.expression(node.otherwise, place));
    return copy;
  }

  private *caseOf(node: Case, place: Place): Deep<Expression> {
    const scrutinee = yield* nested(this.expression(node.scrutinee, { ...place, isTail: false }));
    if (node.scrutinee.kind !== 'call') return yield* this.caseOn(node, scrutinee, place);
    // The case moves to the end of what was inlined, where it may find a constructor.
    const { end, replace } = endOf(scrutinee);
    return replace(yield* this.caseOn(node, end, place));
  }

  *expression(node: Expression, place: Place): Deep<Expression> {
    switch (node.kind) {
      case 'call':
        return yield* this.calls.copy(node, place);
      case 'case':
        return yield* this.caseOf(node, place);
      case 'let':
      case 'join':
        return yield* this.letBinding(node, place);
      case 'cost-centre':
        return yield* nested(this.expression(node.body, place));
      default:
        return isAtom(node) ? this.atom(node, place) : this.withArguments(node, place);
    }
  }
}
