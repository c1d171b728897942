// Arithmetic that happens in memory makes an interior pointer which no local ever holds. It is an atomic update, or a
// tag that is written to a pointer's lowest byte, as in `cell->car.bits.tag = PAIR`. So the word around such a store is
// read before it, and is the base of what is there afterwards.
//
// Text is written a byte at a time too, and is left out: a store at a byte index counts only if it changes what it read.

import { isAccess, isArithmeticUpdate, isStore, widthOf } from '../../wasm/accesses.js';
import { i32, load, plain } from '../../wasm/instructions.js';
import { I32, type Instruction } from '../../wasm/module.js';
import { Op, opcodeInfo } from '../../wasm/opcodes.js';
import type { Holders } from '../bases/holders.js';
import type { Operand } from '../spill/operands.js';
import type { Analysis } from '../spill/values.js';
import type { Web } from '../spill/webs.js';
import type { NoteCode } from './code.js';

/** How many instructions to look through. Without optimisation, each step passes through a local. */
const MOST_STEPS = 24;

/** A term that is one of these is a field's offset, or an index of elements. */
const STEPS: number[] = [Op.i32Const, Op.i32Shl, Op.i32Mul];

function isSameAddress({ func, webAt }: Analysis, one: Operand, other: Operand): boolean {
  const [first, second] = [func.body[one.producer], func.body[other.producer]];
  if (first.op === Op.i32Const) return second.op === Op.i32Const && first.a === second.a;
  return webAt[one.producer] !== undefined && webAt[one.producer] === webAt[other.producer];
}

/** What an address is more than a multiple of four, if its pointers are aligned; undefined if it has a byte index. */
function misalignmentOf(analysis: Analysis, address: Operand, seen = new Set<Web>()): number | undefined {
  const { func, inputs, webAt } = analysis;
  const { op, a } = func.body[address.producer];
  const web = webAt[address.producer];
  const [left, right] = inputs[address.producer];
  if (op === Op.i32Const) return a & 3;
  if (web) {
    if (seen.has(web) || seen.size >= MOST_STEPS) return 0;
    seen.add(web);
    const all = web.writes.map((write) => misalignmentOf(analysis, inputs[write][0], seen));
    return all.every((each) => each === all[0]) ? (all.length ? all[0] : 0) : undefined;
  }
  // The card of a write barrier is found by a shift.
  if (op !== Op.i32Add && op !== Op.i32Sub) return op === Op.i32ShrU ? undefined : 0;
  const isStep = ({ producer }: Operand): boolean => STEPS.includes(func.body[writerOf(analysis, producer)].op);
  const [one, other] = [left, right].map((term) => misalignmentOf(analysis, term, seen));
  if (one === undefined || other === undefined || !(isStep(left) || isStep(right))) return undefined;
  return (op === Op.i32Add ? one + other : one - other) & 3;
}

/** The instruction that makes a value, behind any locals that are written once. */
function writerOf({ inputs, webAt }: Analysis, producer: number): number {
  let position = producer;
  for (let steps = 0; webAt[position]?.writes.length === 1 && steps < MOST_STEPS; steps++) {
    position = inputs[webAt[position].writes[0]][0].producer;
  }
  return position;
}

/** Whether the store at a position may write the lowest part of a pointer, and no more. */
function mayWriteTag(analysis: Analysis, position: number): boolean {
  const store = analysis.func.body[position];
  if (!isStore(store) || widthOf(store) >= 4) return false;
  const misalignment = misalignmentOf(analysis, analysis.inputs[position][0]);
  return misalignment === undefined ? changesWhatItRead(analysis, position) : (misalignment + store.a) % 4 === 0;
}

function changesWhatItRead(analysis: Analysis, position: number): boolean {
  const { func, inputs, webAt } = analysis;
  const store = func.body[position];
  const [address, ...operands] = inputs[position];
  for (const { producer } of operands) {
    const next = func.body[producer];
    if (isAccess(next)) {
      if (next.a === store.a && isSameAddress(analysis, address, inputs[producer][0])) return true;
    } else if (operands.length < MOST_STEPS) {
      const isStep = opcodeInfo(next.op).action === 'combine' || next.op === Op.select;
      operands.push(...(webAt[producer]?.writes.map((write) => inputs[write][0]) ?? (isStep ? inputs[producer] : [])));
    }
  }
  return false;
}

export function noteUpdates(analysis: Analysis, holders: Holders, code: NoteCode): void {
  const { func, inputs, outputs } = analysis;
  for (const [position, next] of func.body.entries()) {
    const isAtomic = isArithmeticUpdate(next);
    if (!isAtomic && !mayWriteTag(analysis, position)) continue;
    const wordAround = (): Instruction[] => [
      ...[holders.get(holders.ofOperand(inputs[position][0], position + 1)), i32(next.a), ...plain(Op.i32Add)],
      ...[i32(-4), ...plain(Op.i32And), load(0)],
    ];
    const old = holders.temporary(I32, position - 1, position + 1);
    const getOld = (): Instruction[] => [holders.get(old)];
    if (widthOf(next) < 4) holders.before(position, [...wordAround(), holders.set(old)]);
    // No safepoint comes between the store and what follows it.
    if (!isAtomic) {
      holders.before(position + 1, code.ofChange(wordAround(), getOld));
      continue;
    }
    // Another thread may have changed the word again, so it is of no use to read it back.
    const operands = widthOf(next) < 4 ? [] : [inputs[position][1], outputs[position][0]];
    const words = operands.length ? operands.flatMap((each) => holders.ofOperand(each, position + 1).words) : old.words;
    holders.before(
      position + 1,
      words.flatMap((word) => code.ofWord('expose', () => holders.read(word))),
    );
  }
}
