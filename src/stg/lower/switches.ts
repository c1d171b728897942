// Choosing among the alternatives of a case.

import { type Code, op } from '../../wasm/mnemonics.js';
import type { Constructor } from '../check/resolved.js';
import { Block, type Graph } from './graph.js';
import { TAG_MASK, tagOf } from './layout.js';
import { constructorTagOf, tagBits } from './objects.js';
import type { Unit } from './unit.js';

export type Arm<T> = [key: T, target: Block];

/** Up to this many keys are tested one by one. */
const MOST_TESTS = 3;

/** A table may have this many entries for each key, and engines allow it this many in all. */
const SPREAD = 4n;
const MOST_ENTRIES = 60000n;

/** Ends the current block. The keys are in order. */
function search(graph: Graph, type: 'i32' | 'i64', value: Code, arms: Arm<bigint>[], fallback: Block): void {
  const number = (key: bigint): number | bigint => (type === 'i32' ? Number(key) : key);
  if (arms.length <= MOST_TESTS) {
    for (const [key, target] of arms) graph.branch(op(`${type}.eq`, value, number(key)), target);
    graph.goto(fallback);
    return;
  }
  const least = arms[0][0];
  const span = arms[arms.length - 1][0] - least + 1n;
  if (span <= SPREAD * BigInt(arms.length) && span <= MOST_ENTRIES) {
    const offset = op(`${type}.sub`, value, number(least));
    if (type === 'i64') graph.branch(op('i64.ge_u', offset, span), fallback);
    const targets = new Array<Block>(Number(span)).fill(fallback);
    for (const [key, target] of arms) targets[Number(key - least)] = target;
    graph.end({ kind: 'table', code: type === 'i64' ? op('i32.wrap_i64', offset) : offset, targets, next: fallback });
    return;
  }
  const middle = arms.length >> 1;
  const upper = new Block();
  graph.branch(op(`${type}.ge_s`, value, number(arms[middle][0])), upper);
  search(graph, type, value, arms.slice(0, middle), fallback);
  graph.place(upper);
  search(graph, type, value, arms.slice(middle), fallback);
}

export function switchOnInteger(
  graph: Graph,
  type: 'i32' | 'i64',
  value: Code,
  arms: Arm<bigint>[],
  fallback: Block,
): void {
  const signed = arms.map(([key, target]): Arm<bigint> => [BigInt.asIntN(64, key), target]);
  search(
    graph,
    type,
    value,
    signed.sort(([one], [other]) => (one < other ? -1 : 1)),
    fallback,
  );
}

/** The pointer's own tag decides where it can, and otherwise the info table does. */
export function switchOnConstructor(
  unit: Unit,
  graph: Graph,
  value: Code,
  arms: Arm<Constructor>[],
  fallback: Block,
): void {
  const isTagged = arms.every(([{ tag, family }]) => tagOf(tag) < TAG_MASK || family.size === TAG_MASK);
  const keyed = arms.map(([{ tag }, target]): Arm<bigint> => [BigInt(isTagged ? tagOf(tag) : tag), target]);
  switchOnInteger(
    graph,
    'i32',
    graph.hold('raw', isTagged ? tagBits(value) : constructorTagOf(unit, value)),
    keyed,
    fallback,
  );
}
