// A running thread must come to a safepoint soon after another asks. So each loop begins by reading one word, and so
// does a function that calls itself and has no loop.

import {
  call,
  globalGet,
  globalSet,
  i32,
  instruction,
  localGet,
  localTee,
  plain,
  rarely,
} from '../../wasm/instructions.js';
import {
  addFunction,
  addLocal,
  type Func,
  type Global,
  I32,
  type Instruction,
  type Module,
  signature,
} from '../../wasm/module.js';
import { isDirectCall, isTailCall, Op } from '../../wasm/opcodes.js';
import type { Core } from '../core.js';

/** For each function that uses memory below the stack pointer, a local with the complement of the lowest address. */
export type LowWaters = ReadonlyMap<Func, number>;

export function lowWaterOf(func: Func, lowWaters: LowWaters): Instruction {
  const local = lowWaters.get(func);
  return local === undefined ? i32(0) : localGet(local);
}

/** Runs `code`, which leaves nothing, with the stack pointer at or below the low water in local `lowWater`. */
export function belowFrame(func: Func, stackPointer: Global, lowWater: number, code: Instruction[]): Instruction[] {
  const [saved, low] = [addLocal(func, I32), addLocal(func, I32)];
  return [
    ...[globalGet(stackPointer), localTee(saved), localGet(lowWater), i32(-1), ...plain(Op.i32Xor), localTee(low)],
    ...[localGet(saved), localGet(low), ...plain(Op.i32LtU, Op.select), i32(-16), ...plain(Op.i32And)],
    ...[globalSet(stackPointer), ...code, localGet(saved), globalSet(stackPointer)],
  ];
}

/** A tail call can close a cycle through any number of functions. */
function mayRecurWithoutLoop(func: Func): boolean {
  const { body } = func;
  if (body.some(({ op }) => isTailCall(op))) return true;
  return !body.some(({ op }) => op === Op.loop) && body.some(({ op, ref }) => isDirectCall(op) && ref === func);
}

/** Returns the calls that it adds, which are made only when another thread wants to collect. */
export function addPolls(
  module: Module,
  functions: readonly Func[],
  core: Core,
  stackPointer: Global,
  lowWaters: LowWaters,
): Set<Instruction> {
  const stop = addFunction(module, 'ecru:stopHere', signature([I32], []), []);
  stop.body = belowFrame(stop, stackPointer, 0, [call(core.function('poll'))]);
  const word = core.address('pollWord');
  const calls = new Set<Instruction>();
  const poll = (func: Func): Instruction[] => {
    const rare = call(stop);
    calls.add(rare);
    return rarely([i32(0), instruction(Op.i32AtomicLoad, word, 2)], [lowWaterOf(func, lowWaters), rare]);
  };
  for (const func of functions) {
    const entry = mayRecurWithoutLoop(func) ? poll(func) : [];
    func.body = entry.concat(func.body.flatMap((next) => (next.op === Op.loop ? [next, ...poll(func)] : next)));
  }
  return calls;
}
