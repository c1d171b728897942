// Wasm does not notice when the C stack overflows. This makes the program check, before it writes there.

import { globalGet, i32, localGet, localTee, plain } from '../wasm/instructions.js';
import { addLocal, type Func, I32, type Instruction, type Module } from '../wasm/module.js';
import { Op } from '../wasm/opcodes.js';
import type { Layout } from './layout.js';
import { setsLocal } from './spill/markers.js';
import { type Operand, traceOperands, withoutDeadCode } from './spill/operands.js';
import { checkStacks, overflowIf, type Stacks } from './spill/spill-stack.js';
import { findWebs, type Web } from './spill/webs.js';

/** How far below the stack pointer a function that calls nothing may write without moving it. */
const RED_ZONE = 128;

/** The constant that was added to make the value that an instruction takes, if that is how it was made. */
function constantStep(body: readonly Instruction[], position: number): number | undefined {
  const end = body[position - 1]?.op === Op.localTee ? position - 1 : position;
  const [constant, operator] = [body[end - 2], body[end - 1]];
  if (constant?.op !== Op.i32Const) return undefined;
  return operator.op === Op.i32Add ? constant.a : operator.op === Op.i32Sub ? -constant.a : undefined;
}

/** Checks the address on the operand stack, and leaves it there. A huge `alloca` can put it anywhere. */
function checkAddress(func: Func, stacks: Stacks, layout: Layout): Instruction[] {
  const address = addLocal(func, I32);
  return [
    ...[localTee(address), localGet(address), globalGet(stacks.spillTop), ...plain(Op.i32LtU)],
    ...[localGet(address), i32(layout.stackHigh), ...plain(Op.i32GtU, Op.i32Or), ...overflowIf(stacks)],
  ];
}

/** A function that calls nothing makes its frame, and even its `alloca`s, without telling anyone. */
function guardLeaf(module: Module, func: Func, stacks: Stacks, layout: Layout): Instruction[] {
  func.body = withoutDeadCode(func.body);
  const { body } = func;
  const { inputs } = traceOperands(module, func);
  const { webAt } = findWebs(func, () => false);
  const tops = new Set<Web>();
  const sizes = new Set<Web>();
  const isTop = ({ producer }: Operand): boolean => {
    const { op, ref } = body[producer];
    if (op === Op.i32Sub) return isTop(inputs[producer][0]) && isSize(inputs[producer][1]);
    return ref === stacks.stackPointer || tops.has(webAt[producer]);
  };
  /** Only a multiple of the stack's alignment is taken for a size. Anything else is a difference of pointers. */
  const isSize = ({ producer }: Operand): boolean => {
    const { op, a } = body[producer];
    if (op === Op.i32Const) return a % 16 === 0;
    if (op === Op.i32And || op === Op.i32Mul) return inputs[producer].some(isSize);
    if (op !== Op.i32Shl) return sizes.has(webAt[producer]);
    const count = body[inputs[producer][1].producer];
    return count.op === Op.i32Const && count.a >= 4;
  };
  const guarded = body.flatMap((next, position) => {
    const [left, right] = inputs[position];
    if (setsLocal(next) && isTop(left)) tops.add(webAt[position]);
    if (setsLocal(next) && isSize(left)) sizes.add(webAt[position]);
    const allocates = next.op === Op.i32Sub && body[right.producer].op !== Op.i32Const && isTop(left) && isSize(right);
    return allocates ? [next, ...checkAddress(func, stacks, layout)] : next;
  });
  const lowest = [globalGet(stacks.stackPointer), i32(RED_ZONE), ...plain(Op.i32Sub)];
  return [...lowest, globalGet(stacks.spillTop), ...plain(Op.i32LtS), ...overflowIf(stacks), ...guarded];
}

export function guardStack(module: Module, functions: readonly Func[], stacks: Stacks, layout: Layout): void {
  for (const func of functions) {
    const { body } = func;
    const accesses = body.filter(({ ref }) => ref === stacks.stackPointer);
    if (!accesses.length) continue;
    if (accesses.every(({ op }) => op === Op.globalGet)) {
      func.body = guardLeaf(module, func, stacks, layout);
      continue;
    }
    func.body = body.flatMap((next, position) => {
      if (next.op !== Op.globalSet || next.ref !== stacks.stackPointer) return next;
      const step = constantStep(body, position);
      if (step === undefined) return [...checkAddress(func, stacks, layout), next];
      return step < 0 ? [next, ...checkStacks(stacks)] : next;
    });
  }
}
