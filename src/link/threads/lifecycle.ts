// Tells the core, through core/api/c/threads/lifecycle.ts, of each step in the life of one of Emscripten's threads.

import { call, globalSet, i32, instruction, localGet, localTee, plain, when } from '../../wasm/instructions.js';
import {
  addFunction,
  addLocal,
  type Func,
  type Global,
  I32,
  type Instruction,
  type Module,
} from '../../wasm/module.js';
import { isCall, Op } from '../../wasm/opcodes.js';
import type { Core } from '../core.js';
import { STACK_MARGIN } from '../layout.js';
import { argumentsOf, type Boundary } from './boundary.js';
import { type Runtime, unknownRuntime } from './runtime.js';

const EAGAIN = 6;

export interface Context {
  module: Module;
  core: Core;
  runtime: Runtime;
  boundary: Boundary;
  spillTop: Global;
  stackHigh: Global;
  stackPointer: Global;
}

const useIdleSpillStack = ({ core, spillTop }: Context): Instruction[] => [
  i32(core.address('idleSpillStack')),
  globalSet(spillTop),
];

/** The argument of a new thread passes through the host, so its record keeps it. */
export function recordCreation({ module, core, boundary }: Context): void {
  const spawn = module.functions.find((func) => func.import?.name === '__pthread_create_js');
  if (!spawn) throw unknownRuntime('import __pthread_create_js');
  const wrapper = boundary.exitThrough(spawn);
  const [handle, argument] = [0, 3];
  const record = [localGet(handle), localGet(argument), call(core.function('threadIsCreated')), ...plain(Op.i32Eqz)];
  const result = addLocal(wrapper, I32);
  wrapper.body = [
    ...[...record, ...when([i32(EAGAIN), instruction(Op.return)]), ...wrapper.body, localTee(result)],
    ...[...when([localGet(handle), call(core.function('threadIsFreed'))]), localGet(result)],
  ];
}

/**
 * A thread ends where Emscripten clears its thread pointer. Soon after, a joiner may free its stack, so the calls that
 * follow must spill nothing there. Returns those calls.
 */
export function recordExit(context: Context): Set<Instruction> {
  const { exit, threadPointer } = context.runtime;
  const clears = ({ op, ref }: Instruction): boolean => op === Op.globalSet && ref === threadPointer;
  const isSetter = ({ op, ref }: Instruction): boolean => op === Op.call && (ref as Func).body.some(clears);
  const position = exit.body.findIndex((next) => clears(next) || isSetter(next)) + 1;
  if (!position) throw unknownRuntime('_emscripten_thread_exit that ecru knows');
  const tail = exit.body.slice(position);
  exit.body = [
    ...[localGet(0), call(context.core.function('threadHasResult')), ...exit.body.slice(0, position)],
    ...[call(context.core.function('threadEnds')), ...useIdleSpillStack(context), ...tail],
  ];
  return new Set(tail.filter(({ op }) => isCall(op)));
}

/** For the exports that mark a step, what the host calls in their place. */
export function lifecycleExports(context: Context): Map<Func, Func> {
  const { module, core, runtime, boundary, spillTop, stackHigh } = context;
  const tell = (name: string): Instruction => call(core.function(name));
  const around = (func: Func, before: Instruction[], after: Instruction[]): [Func, Func] => {
    const body = [...before, ...argumentsOf(func.type), call(boundary.entryTo(func)), ...after];
    const wrapper = addFunction(module, `ecru:thread:${func.name}`, func.type, body);
    boundary.frameless.add(wrapper);
    return [func, wrapper];
  };
  const high = (): Instruction => localGet(0);
  const low = (): Instruction[] => [localGet(1), i32(STACK_MARGIN), ...plain(Op.i32Add)];
  const betweenThreads = (code: Instruction[]): Instruction[] => [
    tell('isMutator'),
    ...plain(Op.i32Eqz),
    ...when(code),
  ];
  const start = [
    ...[...low(), globalSet(spillTop), high(), globalSet(stackHigh), high(), globalSet(context.stackPointer)],
    ...[call(runtime.self), ...low(), high(), tell('threadStarts')],
  ];
  const [, initTls] = around(runtime.initTls, [], []);
  const tls = addLocal(initTls, I32);
  initTls.body.push(localTee(tls), tell('threadHasTls'), localGet(tls));
  const named = [localGet(0), localGet(3), tell('threadIsNamed')];
  return new Map([
    around(runtime.init, [...betweenThreads(useIdleSpillStack(context)), ...named], []),
    around(runtime.setStackLimits, [], betweenThreads(start)),
    [runtime.initTls, initTls],
    around(runtime.freeData, [localGet(0), tell('threadIsFreed')], []),
    around(runtime.crashed, [tell('threadCrashes')], []),
  ]);
}
