// Copies a call: as the callee's own code, as a call to a version of it, or as it is.

import { type Atom, type Call, type Closure, type Expression, Global, Name } from '../check/resolved.js';
import { type Deep, nested } from '../deep.js';
import type { Copier } from './copy.js';
import { atomOf, fits, type Instance, outline, type Place } from './instance.js';
import { measure, type Originals } from './measure.js';
import { isKnownCode, type Versions } from './specialise.js';

/** A call costs about as much time as this much code. */
const MOST_SIZE = 12;
const MOST_SIZE_IN_LOOP = 36;

/** A loop, or a function in its own body, saves calls that are likely to be many. */
const MOST_RECURSIVE_SIZE = 24;

/** For a local function, and outside loops for all its copies but one. */
const MOST_LOCAL_SIZE = 120;

const MOST_DEPTH = 6;

/** What is inlined in one binding is at most this much, and three times its own size. */
const SPARE_SIZE = 80;

/** A function to be inlined, and what the names around it stand for. */
interface Source {
  callee: Name;
  closure: Closure;
  size: number;
  names: Instance['names'];
}

/** A case that only names a result. */
function naming(scrutinee: Expression, { depth }: Place, rest: (name: Name) => Expression): Expression {
  const binder = new Name('result', {}, depth, 'pointer');
  return { kind: 'case', scrutinee, binder, constructors: [], literals: [], otherwise: rest(binder) };
}

export class Calls {
  private budget: number;
  /** By their new names. */
  private readonly locals = new Map<Name, Source & { leastLoops: number }>();

  constructor(
    private readonly copier: Copier,
    private readonly originals: Originals,
    private readonly versions: Versions,
    private readonly owner: Global,
  ) {
    this.budget = SPARE_SIZE + 3 * originals.measureOf(versions.recipeOf(owner).original).size;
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
    if (callee?.rep.value !== 'pointer' || parameters?.some((name, at) => args[at] && !fits(args[at], name))) {
      return naming(target, place, (result) => ({ kind: 'call', callee: result, args }));
    }
    if (!parameters || args.length < parameters.length) return { kind: 'call', callee, args };
    const source = callee instanceof Global ? this.globalSource(callee, args, place) : this.localSource(callee, place);
    if (!source)
      return { kind: 'call', ...(callee instanceof Global ? this.versions.choose(callee, args) : { callee, args }) };
    const result = yield* nested(this.inline(source, args, place));
    const rest = args.slice(parameters.length);
    return rest.length > 0 ? yield* nested(this.apply(result, rest, place)) : result;
  }

  private shouldInline(callee: Global, args: Atom[], { instance: { within }, isTail, loops }: Place): boolean {
    const { size, recurs, makesClosures } = this.originals.measureOf(callee);
    if (size > this.budget || within.length > MOST_DEPTH || callee.fails) return false;
    if (within.includes(callee)) {
      return callee === this.owner && within.length === 1 && !isTail && !makesClosures && size <= MOST_RECURSIVE_SIZE;
    }
    if (!this.originals.closureOf(callee).callsItselfInTail)
      return !recurs && size <= (loops > 0 ? MOST_SIZE_IN_LOOP : MOST_SIZE);
    // A loop's parameters are variables, so one that is given code is better off with a version of its own.
    return !recurs && !makesClosures && size <= MOST_RECURSIVE_SIZE && !args.some(isKnownCode);
  }

  private globalSource(callee: Global, args: Atom[], place: Place): Source | undefined {
    if (!this.shouldInline(callee, args, place)) return undefined;
    const { size } = this.originals.measureOf(callee);
    return { callee, closure: this.originals.closureOf(callee), size, names: new Map() };
  }

  /** A local function can be inlined from here on: everywhere if its copies are few, or else in inner loops. */
  offer(callee: Name, copy: Name, { instance: { names }, loops }: Place): void {
    const closure = callee.function;
    if (!closure || callee.escapes || callee.joinContext) return;
    const { size } = measure(callee, closure, MOST_LOCAL_SIZE);
    const leastLoops = size * (callee.uses - 1) <= MOST_LOCAL_SIZE ? 0 : loops + 1;
    if (size <= MOST_LOCAL_SIZE) this.locals.set(copy, { callee, closure, size, names, leastLoops });
  }

  /** A thunk would have to hold all of the function's free variables. */
  private localSource(callee: Name, { thunkDepth, instance, loops }: Place): Source | undefined {
    const source = this.locals.get(callee);
    const isWorthIt = source && source.size <= this.budget && instance.within.length <= MOST_DEPTH;
    return isWorthIt && loops >= source.leastLoops && thunkDepth <= callee.depth ? source : undefined;
  }

  private *inline({ callee, closure, size, names }: Source, args: Atom[], outer: Place): Deep<Expression> {
    const instance: Instance = { names, within: [...outer.instance.within, callee] };
    const place = { ...outer, instance, isTail: true };
    const { depth } = place;
    this.budget -= size + 1;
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
