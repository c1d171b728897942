// Calls to functions and jumps to join points.

import { localSet } from '../../wasm/instructions.js';
import type { Call, Closure } from '../check/resolved.js';
import type { Body } from './body.js';
import type { Target } from './graph.js';
import { returned } from './results.js';
import type { Value } from './value.js';

/** The call that remains to be made, after any that must come first. */
export function targetOf(body: Body, { callee, args }: Call): Target {
  const { graph, lowering, unit } = body;
  const values = args.map((atom) => body.valueOf(atom));
  if (body.centre) unit.counters.bequeath(graph, body.read(body.centre));
  const parameters = callee.function?.parameters;
  if (!parameters || values.length < parameters.length) return unknownTarget(body, body.named(callee), values);

  unit.counters.tick(graph, 'calls to known functions');
  const entry = lowering.closures.entryOf(callee, body.owner);
  const passed = new Set(entry.parameters);
  const given = values.filter((_, index) => passed.has(parameters[index]));
  const code = [...(entry.takesSelf ? [body.named(callee)] : []), ...given].flatMap((value) => body.read(value));
  graph.current.reach.edges.push(entry.reach);
  if (values.length === parameters.length) return { code, callee: entry.func, fails: callee.fails };
  graph.call({ code, callee: entry.func });
  return unknownTarget(body, body.held('pointer', returned(body, 'pointer', 0)), values.slice(parameters.length));
}

export function unknownTarget(body: Body, callee: Value, args: Value[]): Target {
  const shape = args.map(({ of }) => of);
  return body.lowering.applications.target(
    body.graph,
    body.read(callee),
    shape,
    args.map((value) => body.read(value)),
  );
}

/** Returns false for a call that is no jump. `isTail` says whether its result is the function's. */
export function tryJump(body: Body, { callee, args }: Call, isTail: boolean): boolean {
  const jump = body.jumps.get(callee);
  if (!jump) return false;
  const { parameters } = callee.value as Closure;
  if (!callee.joinContext && (!isTail || args.length !== parameters.length)) return false;
  const moves = parameters.flatMap((parameter, index) => {
    const [from, to] = [body.valueOf(args[index]), parameter.uses > 0 ? body.named(parameter).variable : undefined];
    return to === undefined || to === from.variable ? [] : [{ from, to }];
  });
  // All are read before any is written.
  body.graph.emit(moves.flatMap(({ from }) => body.read(from)));
  body.graph.emit(moves.map(({ to }) => localSet(to)).reverse());
  body.graph.goto(jump);
  return true;
}
