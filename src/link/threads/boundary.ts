// A thread is parked whenever it is in JavaScript or waits, so that no collection depends on what it does there.
//
//            export, or the host's table                        import, or atomic wait
//   host ------------ enterProgram ------------> program ---------- leaveProgram ----------> host
//
// An exception from the host skips the way back, so every handler begins with `enterProgram` too.

import { isAccess } from '../../wasm/accesses.js';
import {
  block,
  call,
  constantValue,
  globalSet,
  i32,
  instruction,
  localGet,
  localSet,
  plain,
  VOID,
  when,
  wordsIn,
  zero,
} from '../../wasm/instructions.js';
import {
  addFunction,
  addLocal,
  F32,
  F64,
  FUNCREF,
  type Func,
  type Global,
  I32,
  I64,
  type Instruction,
  type Module,
  type Signature,
  signature,
} from '../../wasm/module.js';
import { isCall, Op, opcodeInfo } from '../../wasm/opcodes.js';
import { isWait, waitAlone } from '../../wasm/waits.js';
import type { Core } from '../core.js';
import { keep } from '../spill/markers.js';
import { isTrampoline } from '../supply.js';
import { belowFrame, type LowWaters, lowWaterOf } from './polls.js';

export const argumentsOf = ({ params }: Signature): Instruction[] => params.map((_, index) => localGet(index));

/** Returns what `make` gave the first time that it was asked about a key. */
function memoize<Key, Value>(make: (key: Key) => Value): (key: Key) => Value {
  const made = new Map<Key, Value>();
  return (key) => made.get(key) ?? (made.set(key, make(key)).get(key) as Value);
}

/** It does not touch the heap, so it may run while parked. Emscripten uses such exports before a thread has started. */
const isTrivial = ({ body, import: from }: Func): boolean =>
  !from && !body.some((next) => isCall(next.op) || next.op === Op.loop || isAccess(next));

export class Boundary {
  /** They run partly while the thread is parked, when its spill frames must not change. */
  readonly frameless = new Set<Func>();
  /** A result on its way through the host stays here, which is a root. */
  readonly results: Global[];
  private readonly enter: Func;
  private readonly leave: Func;

  constructor(
    private readonly module: Module,
    private readonly core: Core,
    private readonly spills: boolean,
  ) {
    this.enter = core.function('enterProgram');
    this.leave = core.function('leaveProgram');
    this.results = [I32, I64, F32, F64].map((type) => ({
      name: 'ecru:result',
      type,
      mutable: true,
      import: undefined,
      init: [zero(type)],
    }));
    module.globals.push(...this.results);
  }

  private resume(): Instruction[] {
    return [call(this.enter), ...plain(Op.drop)];
  }

  /** The host may use what an argument points to for as long as the call lasts. */
  private keepArguments({ params }: Signature): Instruction[] {
    return this.spills ? params.flatMap((type, index) => (wordsIn(type) ? [keep(index)] : [])) : [];
  }

  /** What the program calls in place of an import. */
  readonly exitThrough = memoize((func: Func): Func => {
    const wrapper = addFunction(this.module, `ecru:${func.import?.name}`, func.type, []);
    const results = func.type.results.map((type) => addLocal(wrapper, type));
    wrapper.body = [
      ...(isTrampoline(func) ? [] : [call(this.leave)]),
      ...[...argumentsOf(func.type), call(func), ...results.toReversed().map(localSet)],
      ...[...this.resume(), ...this.keepArguments(func.type), ...results.map(localGet)],
    ];
    return wrapper;
  });

  private waitThrough(wait: Instruction, stackPointer: Global): Func {
    const type = opcodeInfo(wait.op).type as Signature;
    const wrapper = addFunction(this.module, 'ecru:wait', signature([...type.params, I32], type.results), []);
    const [timeout, lowWater, result] = [2, 3, addLocal(wrapper, I32)];
    const parked = [
      ...[localGet(timeout), call(this.core.function('beginWait'))],
      ...[...argumentsOf(type), call(waitAlone(this.module, wait)), localSet(result), ...this.resume()],
    ];
    const kept = this.spills ? [keep(0)] : [];
    wrapper.body = [...belowFrame(wrapper, stackPointer, lowWater, parked), ...kept, localGet(result)];
    return wrapper;
  }

  /** Parks `functions` while they wait, and has their handlers resume. */
  parkWaits(functions: readonly Func[], stackPointer: Global, lowWaters: LowWaters): void {
    for (const func of functions) {
      func.body = func.body.flatMap((next) => {
        if (next.op === Op.catch || next.op === Op.catchAll) return [next, ...this.resume()];
        if (!isWait(next)) return next;
        return [lowWaterOf(func, lowWaters), call(this.waitThrough(next, stackPointer))];
      });
    }
  }

  /** What the host calls in place of a function. */
  readonly entryTo = memoize((func: Func): Func => {
    if (isTrivial(func)) return func;
    const wrapper = addFunction(this.module, `ecru:enter:${func.name}`, func.type, []);
    const wasInHost = addLocal(wrapper, I32);
    const results = func.type.results.map((type) => addLocal(wrapper, type));
    const passOn = func.type.results.flatMap((type, index) => {
      const global = this.results.find((candidate) => candidate.type === type);
      return global ? [localGet(results[index]), globalSet(global)] : [];
    });
    const leave = (before: Instruction[]): Instruction[] => [
      localGet(wasInHost),
      ...when([...before, call(this.leave)]),
    ];
    const run = [...argumentsOf(func.type), call(func), ...results.toReversed().map(localSet)];
    const onThrow = [instruction(Op.catchAll), ...leave([]), instruction(Op.rethrow)];
    wrapper.body = [
      ...[call(this.enter), localSet(wasInHost)],
      ...(this.module.tags.length ? block(Op.try, VOID, [...run, ...onThrow]) : run),
      ...[...leave(passOn), ...results.map(localGet)],
    ];
    this.frameless.add(wrapper);
    return wrapper;
  });

  /** The host calls function pointers through the exported table, so it gets one of its own, with the same indices. */
  exportHostTable(): void {
    const { module } = this;
    const table = module.tables.push({ ...module.tables[0] }) - 1;
    for (const segment of module.elements.filter(
      ({ table, offset }) => !table && constantValue(offset) !== undefined,
    )) {
      const items = segment.items.map((item) =>
        item.ref ? instruction(Op.refFunc, 0, 0, this.entryTo(item.ref as Func)) : item,
      );
      module.elements.push({ mode: 'active', table, offset: [i32(segment.offset[0].a)], type: FUNCREF, items });
    }
    for (const entry of module.exports) if (entry.kind === 'table' && entry.index === 0) entry.index = table;
  }
}
