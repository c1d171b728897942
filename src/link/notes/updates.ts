// Arithmetic that happens in memory makes an interior pointer which no local ever holds. It is an atomic update, or a
// tag that is set through a pointer's lowest byte, as in `cell->car.bytes[0] |= MARK`.

import { isAccess, isArithmeticUpdate, isStore, widthOf } from '../../wasm/accesses.js';
import { i32, load, plain } from '../../wasm/instructions.js';
import { I32, type Instruction } from '../../wasm/module.js';
import { Op, opcodeInfo } from '../../wasm/opcodes.js';
import type { Holders } from '../bases/holders.js';
import type { Operand } from '../spill/operands.js';
import type { Analysis } from '../spill/values.js';
import type { NoteCode } from './code.js';

/** How many instructions to look through for the load. Without optimisation, each step passes through a local. */
const MOST_STEPS = 24;

function isSameAddress({ func, webAt }: Analysis, one: Operand, other: Operand): boolean {
  const [first, second] = [func.body[one.producer], func.body[other.producer]];
  if (first.op === Op.i32Const) return second.op === Op.i32Const && first.a === second.a;
  return webAt[one.producer] !== undefined && webAt[one.producer] === webAt[other.producer];
}

/** Whether the store at a position writes less than a word, and what it writes is computed from what was there. */
function changesPartOfWord(analysis: Analysis, position: number): boolean {
  const { func, inputs, webAt } = analysis;
  const store = func.body[position];
  if (widthOf(store) >= 4) return false;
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
    if (!isAtomic && !(isStore(next) && changesPartOfWord(analysis, position))) continue;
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
