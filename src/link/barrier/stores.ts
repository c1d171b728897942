// Finds the stores that need a write barrier: all but those that provably put no reference where it matters.

import type { Func, Global, Instruction } from '../../wasm/module.js';
import { closesBlock, isCall, Op, opcodeInfo } from '../../wasm/opcodes.js';
import { setsLocal } from '../spill/markers.js';
import type { Operand } from '../spill/operands.js';
import type { ValueGraph } from '../spill/value-graph.js';
import type { Analysis } from '../spill/values.js';
import type { Web } from '../spill/webs.js';
import type { Barrier } from './code.js';

/** How many bytes a store writes. */
export function widthOf({ op }: Instruction): number {
  if (op >= Op.i32Store && op < Op.i32Store + 9) return [4, 8, 4, 8, 1, 2, 1, 2, 4][op - Op.i32Store];
  if (op === Op.v128Store) return 16;
  if (opcodeInfo(op).immediates === 'memory and lane') return 2 ** (op & 3);
  // Atomic stores and updates repeat their seven widths.
  return [4, 8, 1, 2, 1, 2, 4][((op & 0xff) - 0x17) % 7];
}

function isStore({ op }: Instruction): boolean {
  // Atomic waits are classed with stores, and write nothing.
  return opcodeInfo(op).action === 'store' && (op & 0xff) > 2;
}

/** The operand that an address is a constant distance from. */
function baseOf(analysis: Analysis, address: Operand): Operand {
  const { func, inputs } = analysis;
  const { op } = func.body[address.producer];
  const [left, right] = inputs[address.producer];
  const isStep = (op === Op.i32Add || op === Op.i32Sub) && func.body[right.producer].op === Op.i32Const;
  return isStep ? baseOf(analysis, left) : address;
}

/** An optimiser may reach any object from any other by adding a variable, so only constant steps count. */
function stackTest(analysis: Analysis, stackPointer: Global): (address: Operand) => boolean {
  const { func, inputs, webAt } = analysis;
  const known = new Map<Web, boolean>();
  const isInStack = (address: Operand): boolean => {
    const { producer } = baseOf(analysis, address);
    const web = webAt[producer];
    if (!web) return func.body[producer].ref === stackPointer;
    if (!known.has(web)) {
      known.set(web, false);
      known.set(web, !web.fromEntry && web.writes.every((write) => isInStack(inputs[write][0])));
    }
    return known.get(web) as boolean;
  };
  return isInStack;
}

/** After these, control may have come from elsewhere. */
function joins({ op }: Instruction): boolean {
  return closesBlock(op) || op === Op.loop || op === Op.else || op === Op.catch || op === Op.catchAll;
}

/** Returns their positions. `memory.copy` is one of them. */
export function storesToWatch(
  analysis: Analysis,
  graph: ValueGraph,
  barrier: Barrier,
  stackPointer: Global,
): Set<number> {
  const { func, inputs, outputs } = analysis;
  const isInStack = stackTest(analysis, stackPointer);
  const watched = new Set<number>();
  /** The operands, and the locals, that hold an object which no collection can have seen. */
  const fresh = new Set<Operand | number>();
  for (const [position, next] of func.body.entries()) {
    const [first] = inputs[position];
    if (isCall(next.op) || joins(next)) fresh.clear();
    const isFresh = setsLocal(next) ? fresh.has(first) : next.op === Op.localGet && fresh.has(next.a);
    if (setsLocal(next)) fresh[isFresh ? 'add' : 'delete'](next.a);
    if (isFresh || (next.op === Op.call && barrier.allocators.includes(next.ref as Func)))
      fresh.add(outputs[position][0]);

    if (next.op !== Op.memoryCopy) {
      if (!isStore(next)) continue;
      const { node } = inputs[position][inputs[position].length - 1];
      if (!(widthOf(next) < 4 ? graph.mayHoldPartOfAddress(node) : graph.mayHoldAddress(node))) continue;
    }
    const base = baseOf(analysis, first);
    const isStatic = barrier.skipsStatic && func.body[base.producer].op === Op.i32Const;
    if (!fresh.has(base) && !isStatic && !isInStack(first)) watched.add(position);
  }
  return watched;
}
