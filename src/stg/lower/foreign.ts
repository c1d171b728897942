// Calls to the runtime and to the host.

import { call, localGet } from '../../wasm/instructions.js';
import { access, type Code, op } from '../../wasm/mnemonics.js';
import { type Func, signature } from '../../wasm/module.js';
import type { Foreign } from '../check/resolved.js';
import { StgError } from '../diagnostics.js';
import type { Body } from './body.js';
import { Block, fromBits, RETURNED, TYPES } from './graph.js';
import { inVariable, type Value } from './value.js';

/** A last argument that is a pointer is the state token. */
function hostArguments(node: Foreign, values: Value[]): Value[] {
  const args = values.at(-1)?.of === 'pointer' ? values.slice(0, -1) : values;
  const index = args.findIndex(({ of }) => of === 'pointer');
  if (index < 0) return args;
  const cause = 'a foreign call takes only unboxed values. Pass an object as a stable pointer.';
  throw new StgError(cause, node.args[index].at ? node.args[index] : node);
}

/** If the host has no result yet, the thread waits for it. One that is interrupted, and then resumed, calls again. */
function awaitHost(body: Body, node: Foreign, emitCall: () => void, result: number | undefined): void {
  const { graph, unit } = body;
  const [start, done] = [new Block(), new Block()];
  graph.goto(start);
  graph.openLoop();
  graph.place(start);
  emitCall();
  graph.branch(unit.runtime.call('afterForeignCall', BigInt(node.safety === 'interruptible')), done);
  graph.suspend();
  graph.branch(op('i64.eqz', [localGet(RETURNED)]), start);
  const thread = unit.runtime.load('thread');
  const bits = access('i64.load', unit.runtime.constant('threadWord'), thread);
  if (result !== undefined) graph.assign(result, fromBits(graph.classes[result], bits));
  graph.goto(done);
  graph.closeLoop();
  graph.place(done);
}

/** Emits code, and unwinds and runs it again until the condition that it returns holds. */
function repeatUntil({ graph }: Body, attempt: () => Code): void {
  const [start, done] = [new Block(), new Block()];
  graph.goto(start);
  graph.openLoop();
  graph.place(start);
  graph.branch(attempt(), done);
  graph.suspend();
  graph.goto(start);
  graph.closeLoop();
  graph.place(done);
}

/** The functions of the runtime that use the host's streams. */
const CONSOLE = /\/(putchar|putError|getchar|flushOutput|exitProgram|stopWith|argumentCount|argumentByte)$/;

export function lowerForeign(body: Body, node: Foreign): Value[] {
  const { graph, unit } = body;
  const { target } = node;
  const values = node.args.map((atom) => body.valueOf(atom));
  const args = 'type' in target ? values.slice(0, target.type.params.length) : hostArguments(node, values);
  const result = node.result && graph.variable(node.result.value);
  const type = signature(
    args.map(({ of }) => TYPES[of]),
    node.result ? [TYPES[node.result.value]] : [],
  );
  const func: Func =
    'type' in target ? target : unit.imported(target.module, target.name, type, node.safety !== 'unsafe');
  const { runtime, program } = unit;
  const mustMove = runtime.isParallel && program.isHosted && (func.import || CONSOLE.test(func.name ?? ''));
  const emitCall = (): void => {
    if (mustMove) repeatUntil(body, () => runtime.call('moveToHost'));
    body.withRuntime(() => {
      const code = [...args.flatMap((value) => body.read(value)), call(func)];
      if (result === undefined) graph.emit(code);
      else graph.assign(result, code);
    });
  };
  if (runtime.isParallel && func === runtime.core.function('getchar')) {
    // Another thread of the host reads.
    repeatUntil(body, () => {
      emitCall();
      return op('i64.ne', [localGet(result as number)], BigInt(runtime.constant('noInputYet') | 0));
    });
  } else if (node.safety === 'unsafe') emitCall();
  else awaitHost(body, node, emitCall, result);
  // What the runtime returns may be a thunk, or null. The prelude knows which, and wraps it.
  return result === undefined ? [] : [inVariable(graph, result)];
}
