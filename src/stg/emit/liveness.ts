// Which variables each frame must hold, and which variables can share a local. Each variable is followed back from its
// uses, so the work is in proportion to how long variables live.

import type { Code } from '../../wasm/mnemonics.js';
import { Op } from '../../wasm/opcodes.js';
import { closure } from '../../wasm/prune.js';
import { type Block, type Class, FIRST_VARIABLE, type Graph } from '../lower/graph.js';

export interface Liveness {
  reached: Set<Block>;
  /** For each block at which the function can be resumed, the slots that are live there. */
  live: Map<Block, number[]>;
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

export function analyse(graph: Graph): Liveness {
  const reached = closure([graph.blocks[0]], (block) => block.successors);
  const blocks = graph.blocks.filter((block) => reached.has(block));
  const predecessors = graph.blocks.map((): Block[] => []);
  const variables = new Array<number[] | undefined>(graph.blocks.length);
  for (const block of blocks) {
    for (const next of block.successors) predecessors[next.index].push(block);
    const resumed = resumeOf(block);
    if (resumed) variables[resumed.index] = [];
  }
  const mentions = findMentions(graph, blocks);
  const visitedBy = new Int32Array(graph.blocks.length);
  mentions.forEach((range, variable) => {
    const work = range?.reading ?? [];
    for (let block = work.pop(); block && range; block = work.pop()) {
      if (visitedBy[block.index] === variable) continue;
      visitedBy[block.index] = variable;
      variables[block.index]?.push(variable);
      range.first = Math.min(range.first, block.index);
      for (const before of predecessors[block.index]) {
        range.last = Math.max(range.last, before.index);
        if (!range.writing.has(before)) work.push(before);
      }
    }
  });
  const { slots, classes } = assignSlots(graph, mentions);
  const live = new Map<Block, number[]>();
  for (const block of blocks) {
    const held = variables[block.index];
    if (held)
      live.set(
        block,
        held.map((variable) => slots[variable]),
      );
  }
  return { reached, live, slots, classes };
}
