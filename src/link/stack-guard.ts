// Wasm does not notice when the C stack overflows. This makes the program check, before it writes there.

import { globalGet, i32, localGet, localSet, localTee, plain } from '../wasm/instructions.js';
import { addLocal, type Func, type Global, I32, type Instruction, type Module } from '../wasm/module.js';
import { Op } from '../wasm/opcodes.js';
import type { Layout } from './layout.js';
import { setsLocal } from './spill/markers.js';
import { type Operand, traceOperands, withoutDeadCode } from './spill/operands.js';
import { checkStacks, overflowIf, type Stacks } from './spill/spill-stack.js';
import { findWebs, type Web } from './spill/webs.js';
import type { LowWaters } from './threads/polls.js';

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
  const high = stacks.stackHigh ? globalGet(stacks.stackHigh) : i32(layout.stackHigh);
  return [
    ...[localTee(address), localGet(address), globalGet(stacks.spillTop), ...plain(Op.i32LtU)],
    ...[localGet(address), high, ...plain(Op.i32GtU, Op.i32Or), ...overflowIf(stacks)],
  ];
}

/** The positions at which a function takes room below the stack pointer and does not move it. */
function findSilentSteps(module: Module, func: Func, stackPointer: Global): Set<number> {
  const { body } = func;
  const { inputs } = traceOperands(module, func);
  const { webAt } = findWebs(func, () => false);
  const tops = new Set<Web>();
  const sizes = new Set<Web>();
  const steps = new Set<number>();
  const isTop = ({ producer }: Operand): boolean =>
    body[producer].ref === stackPointer || tops.has(webAt[producer]) || steps.has(producer);
  /** Only a multiple of the stack's alignment is taken for a size. Anything else is a difference of pointers. */
  const isSize = ({ producer }: Operand): boolean => {
    const { op, a } = body[producer];
    if (op === Op.i32Const) return a % 16 === 0;
    if (op === Op.i32And || op === Op.i32Mul) return inputs[producer].some(isSize);
    if (op !== Op.i32Shl) return sizes.has(webAt[producer]);
    const count = body[inputs[producer][1].producer];
    return count.op === Op.i32Const && count.a >= 4;
  };
  /** At -O0 a constant passes through a local. */
  const negatives = new Set<Web>();
  const isNegative = ({ producer }: Operand): boolean =>
    body[producer].op === Op.i32Const ? body[producer].a < 0 : negatives.has(webAt[producer]);
  const isAnnounced = (position: number): boolean => {
    const user = body[position + (body[position + 1]?.op === Op.localTee ? 2 : 1)];
    return user?.op === Op.globalSet && user.ref === stackPointer;
  };
  for (const [position, next] of body.entries()) {
    const [left, right] = inputs[position];
    if (setsLocal(next)) {
      if (isTop(left)) tops.add(webAt[position]);
      if (isSize(left)) sizes.add(webAt[position]);
      if (isNegative(left)) negatives.add(webAt[position]);
    }
    if (next.op === Op.select) {
      // Room is taken only if it is chosen.
      const isStep = isTop(left) && isTop(right);
      for (const { producer } of [left, right]) steps.delete(producer);
      if (isStep) steps.add(position);
    }
    const goesDown = next.op === Op.i32Sub || ((next.op === Op.i32Add || next.op === Op.i32And) && isNegative(right));
    if (goesDown && isTop(left) && isSize(right) && !isAnnounced(position)) steps.add(position);
  }
  return steps;
}

/** Raises local `lowWater` to the complement of the address on the operand stack, and leaves that there. */
function trackAddress(func: Func, lowWater: number): Instruction[] {
  const [address, complement] = [addLocal(func, I32), addLocal(func, I32)];
  return [
    ...[localTee(address), localGet(address), i32(-1), ...plain(Op.i32Xor), localTee(complement), localGet(lowWater)],
    ...[localGet(complement), localGet(lowWater), ...plain(Op.i32GtU, Op.select), localSet(lowWater)],
  ];
}

/** A function that calls nothing makes its frame, and even its `alloca`s, without telling anyone. */
function guardSilentSteps(
  module: Module,
  func: Func,
  stacks: Stacks,
  layout: Layout,
  lowWaters: Map<Func, number>,
): Instruction[] {
  func.body = withoutDeadCode(func.body);
  const steps = findSilentSteps(module, func, stacks.stackPointer);
  // With threads, such a function may be stopped in a loop, and its frame must then be scanned.
  const lowWater = stacks.stackHigh && steps.size ? addLocal(func, I32) : undefined;
  if (lowWater !== undefined) lowWaters.set(func, lowWater);
  const track = (): Instruction[] => (lowWater === undefined ? [] : trackAddress(func, lowWater));
  return func.body.flatMap((next, position) =>
    steps.has(position) ? [next, ...checkAddress(func, stacks, layout), ...track()] : next,
  );
}

function guardMoves(func: Func, stacks: Stacks, layout: Layout): Instruction[] {
  return func.body.flatMap((next, position) => {
    if (next.op !== Op.globalSet || next.ref !== stacks.stackPointer) return next;
    const step = constantStep(func.body, position);
    if (step === undefined) return [...checkAddress(func, stacks, layout), next];
    return step < 0 ? [next, ...checkStacks(stacks)] : next;
  });
}

export function guardStack(module: Module, functions: readonly Func[], stacks: Stacks, layout: Layout): LowWaters {
  const lowWaters = new Map<Func, number>();
  for (const func of functions) {
    const accesses = func.body.filter(({ ref }) => ref === stacks.stackPointer);
    const reads = accesses.filter(({ op }) => op === Op.globalGet).length;
    const moves = accesses.length - reads;
    // A function reads the stack pointer once for its own frame, and again for each leaf that wasm-opt inlined.
    if (reads > (moves ? 1 : 0)) func.body = guardSilentSteps(module, func, stacks, layout, lowWaters);
    if (moves) func.body = guardMoves(func, stacks, layout);
  }
  return lowWaters;
}
