// The few functions between compiled code and the runtime, which cannot return two values or make tail calls.

import { coreImport, define } from '../../link/supply.js';
import { block, instruction, localGet, localSet, localTee, VOID } from '../../wasm/instructions.js';
import { access, atomic, type Code, op } from '../../wasm/mnemonics.js';
import { addFunction, addLocal, type Func, I32, I64, signature, UNLIKELY } from '../../wasm/module.js';
import { Op } from '../../wasm/opcodes.js';
import { HEAP, ROOM, signatureFor } from '../lower/graph.js';
import { entryOf, evaluator, headerOf } from '../lower/objects.js';
import type { Unit } from '../lower/unit.js';

/** What a function returns once it has written its frame. */
export const HAS_UNWOUND: Code = op('return', 0, 0n);

const get = (local: number): Code => [localGet(local)];

/** The barrier for an old thunk. A thunk jumps to it, and so keeps nothing across a call on its way out. */
export function rememberUpdate(unit: Unit): Func {
  return unit.once('remember', () => {
    const body = [...unit.runtime.call('rememberUpdate', get(2)), ...get(0), ...get(1)];
    return addFunction(unit.module, 'updated', signature([I32, I64, I32], [I32, I64]), body);
  });
}

/** With several capabilities, a thunk is run by the one that changes its header. The others evaluate it anew. */
export function claimThunk(unit: Unit, info: number): Code {
  const isLost = op('i32.ne', atomic('i32.cmpxchg', 0, get(2), info, unit.runtime.header('EagerBlackHole')), info);
  const again = [...[HEAP, ROOM, 2].flatMap(get), instruction(Op.returnCall, 0, 0, evaluator(unit))];
  return [...isLost, instruction(Op.if, 0, UNLIKELY, VOID), ...again, instruction(Op.end)];
}

function defineEnterFrame(unit: Unit): void {
  const { runtime } = unit;
  const func = coreImport(runtime.core, 'enterFrame') as Func;
  func.name = 'enterFrame';
  func.locals = [...func.type.params];
  const heap = addLocal(func, I32);
  const outcome = [...runtime.store('heapPointer', get(heap)), instruction(Op.else), ...runtime.store('hasUnwound', 1)];
  define(func, [
    ...runtime.load('heapPointer'),
    ...runtime.load('room'),
    ...[1, 2, 0].flatMap(get),
    instruction(Op.callIndirect, 0, 0, signatureFor(['raw', 'word'])),
    localSet(2),
    localTee(heap),
    ...block(Op.if, VOID, outcome),
    ...get(2),
  ]);
}

function defineCallFrame(unit: Unit): void {
  const func = unit.declare('call frame', ['raw', 'word']);
  const [callee, ...args] = [4, 8, 12].map((offset) => access('i32.load', offset, get(2)));
  const jump = instruction(Op.returnCallIndirect, 0, 0, signatureFor(['pointer', 'pointer', 'pointer']));
  func.body = [...get(HEAP), ...get(ROOM), ...callee, ...args.flat(), ...entryOf(unit, headerOf(callee)), jump];
  unit.table.set(unit.slotOf(unit.runtime.header('CallFrame')), func);
}

/** The scheduler enters the thunks that have no code. */
function defineCodeless(unit: Unit): void {
  const { runtime } = unit;
  const func = unit.declare('wait', ['pointer']);
  func.body = [
    ...runtime.store('heapPointer', get(HEAP)),
    ...runtime.store('request', runtime.constant('enterRequest')),
    ...runtime.store('argument', get(2)),
    ...HAS_UNWOUND,
  ];
  for (const type of ['BlackHole', 'EagerBlackHole', 'Raise', 'FrozenStack']) {
    unit.table.set(unit.slotOf(runtime.header(type)), func);
  }
}

export function defineShims(unit: Unit): void {
  defineEnterFrame(unit);
  defineCallFrame(unit);
  defineCodeless(unit);
  const { core } = unit.runtime;
  define(coreImport(core, 'extendMemory') as Func, unit.runtime.call('extendHeap', get(0)));
}
