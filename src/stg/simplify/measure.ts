// What the simplifier knows of a top-level function before it copies it.

import { type Case, type Closure, type Expression, Global, type Name } from '../check/resolved.js';

export interface Measure {
  /** About one for each call, test or object. */
  size: number;
  makesClosures: boolean;
  /** Whether it names itself, other than in a tail call. */
  recurs: boolean;
  /** The top-level closures that it ends by calling or evaluating, or undefined if it can also end in another way. */
  endsIn: Global[] | undefined;
}

const CLOSURE_SIZE = 4;

/** A function whose failure lies more calls away than this is taken to return. */
const MOST_CALLS_TO_FAILURE = 4;

export function branchesOf({ constructors, literals, tuple, otherwise }: Case): Expression[] {
  const bodies = [...constructors, ...literals, ...(tuple ? [tuple] : [])].map(({ body }) => body);
  return otherwise ? [...bodies, otherwise] : bodies;
}

/** It stops early at a size greater than `most`. */
export function measure(self: Name, closure: Closure, most = Number.POSITIVE_INFINITY): Measure {
  const result: Measure = { size: 0, makesClosures: false, recurs: false, endsIn: [] };
  const work: [Expression, isTail: boolean][] = [[closure.body, true]];
  for (const [node, isTail] of work) {
    if (result.size > most) break;
    if (node.kind === 'case') {
      const branches = branchesOf(node);
      result.size += branches.length - 1 + Number(node.scrutinee.kind === 'name');
      work.push([node.scrutinee, false]);
      for (const branch of branches) work.push([branch, isTail]);
    } else if ('body' in node) {
      for (const { value } of 'names' in node ? node.names : []) {
        const isObject = value?.kind === 'closure' && node.kind === 'let';
        result.size += isObject ? CLOSURE_SIZE : 1;
        result.makesClosures ||= isObject;
        if (value?.kind === 'closure') work.push([value.body, isTail && !isObject]);
      }
      work.push([node.body, isTail]);
    } else {
      if ('args' in node) result.size += (node.kind === 'call' ? 2 : 1) + (node.args.length >> 2);
      if (node.kind === 'call' && node.callee === self && !isTail) result.recurs = true;
      if (!isTail || (node.kind === 'primop' && !node.primop.returns)) continue;
      const next = node.kind === 'call' ? node.callee : node.kind === 'name' && node.name.isThunk && node.name;
      if (next instanceof Global) result.endsIn?.push(next);
      else result.endsIn = undefined;
    }
  }
  return result;
}

/** The top-level closures as they were written. The simplifier replaces each one's `value`. */
export class Originals {
  private readonly closures = new Map<Global, Closure>();
  private readonly measures = new Map<Global, Measure>();

  constructor(globals: Global[]) {
    for (const global of globals) if (global.value?.kind === 'closure') this.closures.set(global, global.value);
  }

  closureOf(global: Global): Closure {
    return this.closures.get(global) as Closure;
  }

  measureOf(global: Global): Measure {
    const known = this.measures.get(global) ?? measure(global, this.closureOf(global));
    this.measures.set(global, known);
    return known;
  }

  /** Whether all that it does is to raise an exception, so that its speed is of no account. */
  alwaysFails(global: Global, depth = 0): boolean {
    const endsIn = this.closures.has(global) && depth < MOST_CALLS_TO_FAILURE && this.measureOf(global).endsIn;
    return endsIn ? endsIn.length <= 2 && endsIn.every((next) => this.alwaysFails(next, depth + 1)) : false;
  }
}
