// Copies a call: as the callee's own code, as a call to a version of it, or as it is.

import { type Atom, type Call, type Expression, Global, Name } from '../check/resolved.js';
import { type Deep, nested } from '../deep.js';
import type { Copier } from './copy.js';
import { atomOf, fits, type Instance, outline, type Place } from './instance.js';
import type { Originals } from './measure.js';
import { isKnownCode, type Versions } from './specialise.js';

/** A call costs about as much time as this much code. */
const MOST_SIZE = 14;

/** A loop, or a function in its own body, saves calls that are likely to be many. */
const MOST_RECURSIVE_SIZE = 24;

const MOST_DEPTH = 6;

/** What is inlined in one binding is at most this much, and twice its own size. */
const SPARE_SIZE = 80;

/** A case that only names a result. */
function naming(scrutinee: Expression, { depth }: Place, rest: (name: Name) => Expression): Expression {
  const binder = new Name('result', {}, depth, 'pointer');
  return { kind: 'case', scrutinee, binder, constructors: [], literals: [], otherwise: rest(binder) };
}

export class Calls {
  private budget: number;

  constructor(
    private readonly copier: Copier,
    private readonly originals: Originals,
    private readonly versions: Versions,
    private readonly owner: Global,
  ) {
    this.budget = SPARE_SIZE + 2 * originals.measureOf(versions.recipeOf(owner).original).size;
  }

  *copy(node: Call, place: Place): Deep<Expression> {
    const args = node.args.map((atom) => this.copier.atom(atom, place));
    const { loop, within } = place.instance;
    if (loop && place.isTail && node.callee === within.at(-1) && args.length === loop.function?.parameters.length) {
      return { ...node, callee: loop, args };
    }
    return yield* this.apply(this.copier.atom(atomOf(node.callee), place), args, place);
  }

  private *apply(target: Expression, args: Atom[], place: Place): Deep<Expression> {
    const callee = target.kind === 'name' && target.name.value?.kind !== 'construction' ? target.name : undefined;
    const parameters = callee?.function?.parameters;
    if (
      !callee ||
      callee.rep.value !== 'pointer' ||
      parameters?.some((name, at) => args[at] && !fits(args[at], name))
    ) {
      return naming(target, place, (result) => ({ kind: 'call', callee: result, args }));
    }
    if (!(callee instanceof Global) || !parameters || args.length < parameters.length) {
      return { kind: 'call', callee, args };
    }
    if (!this.shouldInline(callee, args, place)) return { kind: 'call', ...this.versions.choose(callee, args) };
    const result = yield* nested(this.inline(callee, args, place));
    const rest = args.slice(parameters.length);
    return rest.length > 0 ? yield* nested(this.apply(result, rest, place)) : result;
  }

  private shouldInline(callee: Global, args: Atom[], { instance: { within }, isTail }: Place): boolean {
    const { size, recurs, makesClosures } = this.originals.measureOf(callee);
    if (size > this.budget || within.length > MOST_DEPTH || this.originals.alwaysFails(callee)) return false;
    if (within.includes(callee)) {
      return callee === this.owner && within.length === 1 && !isTail && !makesClosures && size <= MOST_RECURSIVE_SIZE;
    }
    if (!this.originals.closureOf(callee).callsItselfInTail) return !recurs && size <= MOST_SIZE;
    // A loop's parameters are variables, so one that is given code is better off with a version of its own.
    return !recurs && !makesClosures && size <= MOST_RECURSIVE_SIZE && !args.some(isKnownCode);
  }

  private *inline(callee: Global, args: Atom[], { instance: outer, depth }: Place): Deep<Expression> {
    const closure = this.originals.closureOf(callee);
    const instance: Instance = { names: new Map(), within: [...outer.within, callee] };
    const place = { instance, depth, isTail: true };
    this.budget -= this.originals.measureOf(callee).size + 1;
    if (!closure.callsItselfInTail) {
      for (const [index, parameter] of closure.parameters.entries()) instance.names.set(parameter, args[index]);
      return yield* nested(this.copier.expression(closure.body, place));
    }
    const loop = new Name(callee.text, callee.origin, depth, 'pointer');
    const value = outline(closure, instance, depth);
    Object.assign(loop, { value, joinContext: place });
    instance.loop = loop;
    value.body = yield* nested(this.copier.expression(closure.body, place));
    const body: Call = { kind: 'call', callee: loop, args: args.slice(0, closure.parameters.length) };
    return { kind: 'join', isRecursive: true, names: [loop], body };
  }
}
