// Which variables each frame must hold, and which variables can share a local. Each variable is followed back from its
// uses, so the work is in proportion to how long variables live.

import type { Code } from '../../wasm/mnemonics.js';
import { Op } from '../../wasm/opcodes.js';
import { closure } from '../../wasm/prune.js';
import { type Block, type Class, FIRST_VARIABLE, type Graph } from '../lower/graph.js';

export interface Liveness {
  reached: Set<Block>;
  /** For each block at which the function can be resumed, the slots that are live there. */
  live: Map<Block, Int32Array>;
  /** By variable. The parameters have the first slots. */
  slots: number[];
  classes: Class[];
}

/** The block at which a function goes on if it has unwound at the end of this one. */
export function resumeOf(block: Block): Block | undefined {
  const { exit } = block;
  if (exit.kind === 'check') return exit.needsRoom || exit.bytes + exit.leastBytes > 0 ? block : undefined;
  return exit.kind === 'call' || exit.kind === 'suspend' ? exit.next : undefined;
}

interface Mentions {
  /** The blocks that read it before they write it. */
  reading: Block[];
  writing: Set<Block>;
  first: number;
  last: number;
}

function findMentions(graph: Graph, blocks: Block[]): (Mentions | undefined)[] {
  const all = new Array<Mentions | undefined>(graph.classes.length);
  const note = (block: Block, code: Code): void => {
    for (const { op, a } of code) {
      if (op < Op.localGet || op > Op.localTee || a < FIRST_VARIABLE) continue;
      all[a] ??= { reading: [], writing: new Set(), first: block.index, last: 0 };
      const mentions = all[a];
      mentions.last = block.index;
      if (op !== Op.localGet) mentions.writing.add(block);
      else if (!mentions.writing.has(block) && mentions.reading.at(-1) !== block) mentions.reading.push(block);
    }
  };
  for (const block of blocks) {
    note(block, block.code);
    if ('code' in block.exit) note(block, block.exit.code);
  }
  return all;
}

/** Two variables of one class share a slot if no block lies in both their ranges. */
function assignSlots(graph: Graph, mentions: (Mentions | undefined)[]): Pick<Liveness, 'slots' | 'classes'> {
  const slots = new Array<number>(graph.classes.length);
  const classes = graph.parameters.map((variable) => graph.classes[variable]);
  for (const [slot, variable] of graph.parameters.entries()) slots[variable] = slot;
  const starting = graph.blocks.map((): number[] => []);
  const ending = graph.blocks.map((): number[] => []);
  for (let variable = FIRST_VARIABLE + graph.parameters.length; variable < mentions.length; variable++) {
    const range = mentions[variable];
    if (!range) continue;
    starting[range.first].push(variable);
    ending[range.last].push(variable);
  }
  const free: Record<Class, number[]> = { pointer: [], raw: [], word: [], double: [], float: [] };
  for (const { index } of graph.blocks) {
    for (const variable of starting[index]) {
      slots[variable] = free[graph.classes[variable]].pop() ?? classes.push(graph.classes[variable]) - 1;
    }
    for (const variable of ending[index]) free[graph.classes[variable]].push(slots[variable]);
  }
  return { slots, classes };
}

/**
 * Gives the blocks at which each variable is live to `visit`, and widens its range to them. Thousands of values may be
 * live across thousands of blocks, so this works on flat arrays of indices.
 */
function followBack(
  graph: Graph,
  blocks: Block[],
  mentions: (Mentions | undefined)[],
  visit: (block: number, variable: number) => void,
): void {
  const count = graph.blocks.length;
  const starts = new Int32Array(count + 1);
  for (const block of blocks) for (const next of block.successors) starts[next.index]++;
  for (let index = 0; index < count; index++) starts[index + 1] += starts[index];
  const predecessors = new Int32Array(starts[count]);
  for (const block of blocks) for (const next of block.successors) predecessors[--starts[next.index]] = block.index;

  const [visitedBy, writtenBy, work] = [0, 1, 2].map(() => new Int32Array(count));
  for (const [variable, range] of mentions.entries()) {
    if (!range) continue;
    let { first, last } = range;
    let length = 0;
    for (const { index } of range.writing) writtenBy[index] = variable;
    for (const { index } of range.reading) {
      visitedBy[index] = variable;
      work[length++] = index;
    }
    while (length > 0) {
      const index = work[--length];
      visit(index, variable);
      if (index < first) first = index;
      for (let edge = starts[index]; edge < starts[index + 1]; edge++) {
        const before = predecessors[edge];
        if (before > last) last = before;
        if (writtenBy[before] === variable || visitedBy[before] === variable) continue;
        visitedBy[before] = variable;
        work[length++] = before;
      }
    }
    range.first = first;
    range.last = last;
  }
}

export function analyse(graph: Graph): Liveness {
  const reached = closure([graph.blocks[0]], (block) => block.successors);
  const blocks = graph.blocks.filter((block) => reached.has(block));
  const resumed = blocks.flatMap((block) => resumeOf(block) ?? []);
  const mentions = findMentions(graph, blocks);
  const counts = new Int32Array(graph.blocks.length);
  followBack(graph, blocks, mentions, (index) => counts[index]++);
  const { slots, classes } = assignSlots(graph, mentions);

  // The slots of all blocks lie in one array. Each cursor is where a block's next goes, or -1 if it is never resumed.
  const all = new Int32Array(resumed.reduce((sum, { index }) => sum + counts[index], 0));
  const cursors = new Int32Array(graph.blocks.length).fill(-1);
  const live = new Map<Block, Int32Array>();
  let end = 0;
  for (const block of resumed) {
    cursors[block.index] = end;
    end += counts[block.index];
    live.set(block, all.subarray(cursors[block.index], end));
  }
  followBack(graph, blocks, mentions, (index, variable) => {
    if (cursors[index] >= 0) all[cursors[index]++] = slots[variable];
  });
  return { reached, live, slots, classes };
}
