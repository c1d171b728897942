// Finds the stores that need a write barrier.
//
// Claim: whenever the program writes a reference, or a piece of one, where the collector will not look again by itself,
// a barrier follows. Every instruction that writes memory gets one, and so does an atomic update whatever its operand is,
// unless:
//
// 1. No address can flow to its value, by the argument of spill/value-graph.ts. For a store that may cover only part of
//    a word, no piece of one can. `memory.init` writes constants, and noise.ts says why a hash is no address.
// 2. Its address is a constant distance from the stack pointer. Each collection reads the stack after the program last
//    ran, and no valid program reaches another object from there by a constant.
// 3. Its address is a constant, and the collector is generational. No object has a constant address, and each of those
//    collections reads all static data.
// 4. Its address is a constant distance from the result of an allocation, with no call and no join of control between
//    the two. Only a call can collect, so the object is still new. It is then as young as anything that it can point to;
//    or, for the incremental collector, it is pointer-free.

import { isArithmeticUpdate, isPiecewise, isStore } from '../../wasm/accesses.js';
import type { Func, Global, Instruction } from '../../wasm/module.js';
import { closesBlock, isCall, Op } from '../../wasm/opcodes.js';
import { setsLocal } from '../spill/markers.js';
import type { Operand } from '../spill/operands.js';
import type { ValueGraph } from '../spill/value-graph.js';
import type { Analysis } from '../spill/values.js';
import type { Web } from '../spill/webs.js';
import type { Barrier } from './code.js';

export function writesRange({ op }: Instruction): boolean {
  return op === Op.memoryCopy || op === Op.memoryFill;
}

function mayWriteReference({ func, inputs }: Analysis, position: number, graph: ValueGraph): boolean {
  const next = func.body[position];
  const operands = inputs[position];
  if (next.op === Op.memoryFill) return graph.mayHoldPartOfAddress(operands[1].node);
  if (!isStore(next)) return next.op === Op.memoryCopy;
  const { node } = operands[operands.length - 1];
  return (
    isArithmeticUpdate(next) || (isPiecewise(next) ? graph.mayHoldPartOfAddress(node) : graph.mayHoldAddress(node))
  );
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

/** The positions of the stores that need a barrier. Copies and fills are among them. */
export function storesToWatch(
  analysis: Analysis,
  graph: ValueGraph,
  barrier: Barrier,
  stackPointer: Global,
): Set<number> {
  return storesOf(analysis, (position) => mayWriteReference(analysis, position, graph), barrier, stackPointer);
}

/** The positions that `isWanted` picks, less those whose address needs no barrier. */
export function storesOf(
  analysis: Analysis,
  isWanted: (position: number) => boolean,
  barrier: Pick<Barrier, 'allocators' | 'skipsStatic'>,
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

    if (!isWanted(position)) continue;
    const base = baseOf(analysis, first);
    const isStatic = barrier.skipsStatic && func.body[base.producer].op === Op.i32Const;
    if (!fresh.has(base) && !isStatic && !isInStack(first)) watched.add(position);
  }
  return watched;
}
