// The few functions between compiled code and the runtime, which cannot return two values or make tail calls.

import { coreImport, define } from '../../link/supply.js';
import { block, instruction, localGet, localSet, localTee, VOID } from '../../wasm/instructions.js';
import { access, type Code, op } from '../../wasm/mnemonics.js';
import { addFunction, addLocal, type Func, I32, I64, signature } from '../../wasm/module.js';
import { Op } from '../../wasm/opcodes.js';
import { HEAP, ROOM, signatureFor } from '../lower/graph.js';
import { entryOf, headerOf } from '../lower/objects.js';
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

function defineEnterFrame(unit: Unit): void {
  const { runtime } = unit;
  const func = coreImport(runtime.core, 'enterFrame') as Func;
  func.name = 'enterFrame';
  func.locals = [...func.type.params];
  const heap = addLocal(func, I32);
  const address = runtime.address('heapPointer');
  const outcome = [
    ...access('i32.store', 0, address, get(heap)),
    instruction(Op.else),
    ...access('i32.store', 0, runtime.address('hasUnwound'), 1),
  ];
  define(func, [
    ...access('i32.load', 0, address),
    ...access('i32.load', 0, runtime.address('room')),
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
    ...access('i32.store', 0, runtime.address('heapPointer'), get(HEAP)),
    ...access('i32.store', 0, runtime.address('request'), runtime.constant('enterRequest')),
    ...access('i32.store', 0, runtime.address('argument'), get(2)),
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
  define(coreImport(core, 'extendMemory') as Func, unit.runtime.call('growMemory', get(0)));
}
