// The code that pushes and pops spill frames. They grow up from the bottom of the C stack, towards it.

import { call, globalGet, globalSet, i32, localGet, localTee, plain, store, when } from '../../wasm/instructions.js';
import { type Func, type Global, I32, type Instruction, type ValueType } from '../../wasm/module.js';
import { Op } from '../../wasm/opcodes.js';

export interface Stacks {
  stackPointer: Global;
  /** The end of the topmost spill frame. */
  spillTop: Global;
  /** With threads, the start of this thread's stack, which may lie anywhere. */
  stackHigh?: Global;
  /** Reports that the two have met, and does not return. */
  overflow: Func;
}

/** Takes a condition from the operand stack. The `unreachable` tells the engine that nothing needs saving. */
export function overflowIf(stacks: Stacks): Instruction[] {
  return when([call(stacks.overflow), ...plain(Op.unreachable)]);
}

/** Reports overflow if the C stack pointer is below the spill frames, or has wrapped below zero. */
export function checkStacks(stacks: Stacks): Instruction[] {
  const isBelow = stacks.stackHigh ? Op.i32LtU : Op.i32LtS;
  return [globalGet(stacks.stackPointer), globalGet(stacks.spillTop), ...plain(isBelow), ...overflowIf(stacks)];
}

export class Frame {
  /** `pointer` is the local that holds the frame's address. */
  constructor(
    private readonly stacks: Stacks,
    private readonly pointer: number,
    private readonly words: number,
  ) {}

  push(): Instruction[] {
    const { stacks } = this;
    const setTop = [...this.endAfter(localTee(this.pointer)), globalSet(stacks.spillTop)];
    return [globalGet(stacks.spillTop), ...setTop, ...(this.words ? checkStacks(stacks) : [])];
  }

  pop(): Instruction[] {
    return [localGet(this.pointer), globalSet(this.stacks.spillTop)];
  }

  /** Pops whatever frames an exception left above this one. */
  reset(): Instruction[] {
    return [...this.endAfter(localGet(this.pointer)), globalSet(this.stacks.spillTop)];
  }

  storeLocal(word: number, local: number, type: ValueType): Instruction[] {
    return [localGet(this.pointer), localGet(local), store(type, 4 * word)];
  }

  storeConstant(word: number, value: number): Instruction[] {
    return [localGet(this.pointer), i32(value), store(I32, 4 * word)];
  }

  private endAfter(start: Instruction): Instruction[] {
    return this.words ? [start, i32(4 * this.words), ...plain(Op.i32Add)] : [start];
  }
}
