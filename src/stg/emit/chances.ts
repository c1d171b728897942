// Which way branches seldom go. An engine that is told keeps the usual path straight, and its values in registers.

import { LIKELY, UNLIKELY } from '../../wasm/module.js';
import type { Block, Graph } from '../lower/graph.js';

/** The blocks that are marked as rare, or lead only to a failure. */
export function findRare(graph: Graph): Set<Block> {
  const failing = new Set<Block>();
  for (const block of graph.blocks.toReversed()) {
    const { exit, successors } = block;
    const fails = exit.kind === 'trap' || ('fails' in exit && exit.fails);
    if (fails || (successors.length > 0 && successors.every((next) => failing.has(next)))) failing.add(block);
  }
  return new Set([...failing, ...graph.blocks.filter(({ isRare }) => isRare)]);
}

export function chanceOf({ exit }: Block, rare: Set<Block>): number {
  if (exit.kind !== 'branch' || rare.has(exit.yes) === rare.has(exit.next)) return 0;
  return rare.has(exit.yes) ? UNLIKELY : LIKELY;
}
