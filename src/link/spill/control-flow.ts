// A function's basic blocks, with the edges that exceptions take.

import type { Instruction } from '../../wasm/module.js';
import { closesBlock, isCall, neverFallsThrough, Op, opensBlock } from '../../wasm/opcodes.js';

export interface BasicBlock {
  readonly index: number;
  /** Positions in the body. */
  readonly start: number;
  end: number;
  readonly predecessors: BasicBlock[];
  /** How many loops are around it. */
  readonly depth: number;
  /** Whether an exception enters it. */
  catches: boolean;
}

interface Construct {
  op: number;
  /** A loop's first block; or the block that holds an `if`, until its `else`. */
  head: BasicBlock | undefined;
  /** The blocks that go to its end; and those in a `try` that may throw. */
  exits: BasicBlock[];
  throwers: BasicBlock[];
}

/** The first block is empty, and is the only entry. Each instruction that `endsBlock` picks is last in its block. */
export function basicBlocks(
  body: readonly Instruction[],
  endsBlock: (instruction: Instruction) => boolean,
): BasicBlock[] {
  const blocks: BasicBlock[] = [];
  const constructs: Construct[] = [{ op: Op.block, head: undefined, exits: [], throwers: [] }];
  /** The constructs whose `try` part, rather than a handler, is open. */
  const tries: Construct[] = [];
  let depth = 0;
  const begin = (start: number, predecessors: BasicBlock[]): BasicBlock => {
    if (blocks.length) blocks[blocks.length - 1].end = start;
    blocks.push({ index: blocks.length, start, end: body.length, predecessors, depth, catches: false });
    return blocks[blocks.length - 1];
  };
  let current: BasicBlock | undefined = begin(0, [begin(0, [])]);

  for (const [position, instruction] of body.entries()) {
    const { op, a, rest } = instruction;
    const here: BasicBlock[] = current ? [current] : [];
    const construct = constructs[constructs.length - 1];
    if (opensBlock(op)) {
      if (op === Op.loop) depth++;
      if (op === Op.loop || op === Op.if) current = begin(position + 1, [...here]);
      constructs.push({ op, head: op === Op.if ? here[0] : current, exits: [], throwers: [] });
      if (op === Op.try) tries.push(constructs[constructs.length - 1]);
    } else if (op === Op.else) {
      construct.exits.push(...here);
      current = begin(position, [construct.head as BasicBlock]);
      construct.op = op;
    } else if (op === Op.catch || op === Op.catchAll) {
      if (construct.op === Op.try) tries.pop();
      construct.op = op;
      construct.exits.push(...here);
      current = begin(position, [...construct.throwers]);
      current.catches = true;
    } else if (closesBlock(op)) {
      constructs.pop();
      if (construct.op === Op.try) tries.pop();
      if (construct.op === Op.loop) depth--;
      if (construct.op === Op.if) construct.exits.push(construct.head as BasicBlock);
      current = begin(position, construct.exits.concat(here));
    } else if (current) {
      const branches = op === Op.br || op === Op.brIf || op === Op.brTable;
      for (const label of branches ? new Set(rest ?? [a]) : []) {
        const target = constructs[constructs.length - 1 - label];
        (target.op === Op.loop ? (target.head as BasicBlock).predecessors : target.exits).push(current);
      }
      // Which handler takes an exception is not known, so every one around it may.
      const throws = tries.length > 0 && (isCall(op) || op === Op.throw || op === Op.rethrow);
      if (throws) for (const open of tries) open.throwers.push(current);
      if (neverFallsThrough(op)) current = undefined;
      else if (branches || throws || endsBlock(instruction)) current = begin(position + 1, here);
    }
  }
  return blocks;
}
