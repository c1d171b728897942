// Compilers use one local for many unrelated values. A web is one of those: the writes and reads of a local that
// reach each other. This finds the webs, and which of them are live across each call that may collect.

import type { Func, Instruction, ValueType } from '../../wasm/module.js';
import { Op } from '../../wasm/opcodes.js';
import { type BasicBlock, basicBlocks } from './control-flow.js';
import { KEEP, setsLocal } from './markers.js';

export interface Web {
  readonly local: number;
  readonly type: ValueType;
  /** Positions in the body. */
  readonly writes: number[];
  readonly reads: number[];
  /** Whether it can hold the value that the local has on entry. */
  fromEntry: boolean;
  /** Its node in the value graph. */
  node: number;
}

/** A call that may collect. It is the last instruction of its block. */
export interface Site {
  readonly position: number;
  readonly block: BasicBlock;
  readonly live: Web[];
}

export interface Webs {
  blocks: BasicBlock[];
  webs: Web[];
  /** By the position of an instruction that names a local. */
  webAt: Web[];
  sites: Site[];
}

class DisjointSets {
  private readonly parents: Int32Array;

  constructor(size: number) {
    this.parents = Int32Array.from({ length: size }, (_, index) => index);
  }

  find(item: number): number {
    const { parents } = this;
    let root = item;
    while (parents[root] !== root) {
      parents[root] = parents[parents[root]];
      root = parents[root];
    }
    return root;
  }

  join(one: number, other: number): void {
    this.parents[this.find(one)] = this.find(other);
  }
}

/** For one local: its last write in each block, and the reads that come before any write in their block. */
interface Accesses {
  lastWrites: Map<BasicBlock, number>;
  exposedReads: [BasicBlock, number][];
}

export function findWebs(func: Func, isSite: (instruction: Instruction) => boolean): Webs {
  const { body, locals } = func;
  const blocks = basicBlocks(body, isSite);
  // The members of the sets are positions, and after them one for each local's value on entry.
  const sets = new DisjointSets(body.length + locals.length);
  const accesses = new Map<number, Accesses>();
  const positions: number[] = [];
  for (const block of blocks) {
    for (let position = block.start; position < block.end; position++) {
      const { op, a } = body[position];
      if (op !== Op.localGet && op !== KEEP && !setsLocal(body[position])) continue;
      positions.push(position);
      const local: Accesses = accesses.get(a) ?? {
        lastWrites: new Map([[blocks[0], body.length + a]]),
        exposedReads: [],
      };
      accesses.set(a, local);
      const write = local.lastWrites.get(block);
      if (setsLocal(body[position])) local.lastWrites.set(block, position);
      else if (write === undefined) local.exposedReads.push([block, position]);
      else sets.join(position, write);
    }
  }

  // Walk back from each exposed read to the writes that reach it. The work is the size of the live ranges.
  const liveOut = blocks.map((block) => (block.end > block.start && isSite(body[block.end - 1]) ? [] : undefined)) as (
    | number[]
    | undefined
  )[];
  const visitedFor = new Int32Array(blocks.length).fill(-1);
  const visitedBy = new Int32Array(blocks.length);
  for (const [local, { lastWrites, exposedReads }] of accesses) {
    for (const [first, read] of exposedReads) {
      for (const pending = [first]; pending.length; ) {
        for (const predecessor of (pending.pop() as BasicBlock).predecessors) {
          const { index } = predecessor;
          if (visitedFor[index] !== local) {
            const write = lastWrites.get(predecessor);
            visitedFor[index] = local;
            visitedBy[index] = write ?? read;
            liveOut[index]?.push(read);
            if (write === undefined) pending.push(predecessor);
          }
          sets.join(visitedBy[index], read);
        }
      }
    }
  }

  const byRoot = new Map<number, Web>();
  const webAt: Web[] = new Array(body.length);
  for (const position of positions) {
    const local = body[position].a;
    const root = sets.find(position);
    const fromEntry = root === sets.find(body.length + local);
    const web = byRoot.get(root) ?? { local, type: locals[local], writes: [], reads: [], fromEntry, node: -1 };
    byRoot.set(root, web);
    (setsLocal(body[position]) ? web.writes : web.reads).push(position);
    webAt[position] = web;
  }
  const sites = blocks.flatMap((block) => {
    const live = liveOut[block.index]?.map((read) => webAt[read]);
    return live ? [{ position: block.end - 1, block, live }] : [];
  });
  return { blocks, webs: [...byRoot.values()], webAt, sites };
}
