// Allocating closures and constructors.

import { type Closure, type Construction, Global, type Let, type Name } from '../check/resolved.js';
import { StgError } from '../diagnostics.js';
import { measure } from '../simplify/measure.js';
import type { Body } from './body.js';
import { capture } from './closures.js';
import { type Layout, tagOf, VALUE_TAG } from './layout.js';
import { pointerAt, writeObject } from './objects.js';
import { standardForm } from './standard-forms.js';
import { inVariable, type Value } from './value.js';

/** Past this much, a run of allocations is given a new check, so that a small nursery can hold it. */
const MOST_RUN_BYTES = 4096;

/** The runtime has room for one request of this size, whatever the nursery's. */
const MOST_GROUP_BYTES = 8 << 20;

/** A function is copied for its thunks if it is no larger than this, and they need hold no more constants than this. */
const MOST_DELAYED_SIZE = 100;
const MOST_CONSTANTS = 1;

interface Plan {
  what: string;
  info: number;
  layout: Layout;
  tag: number;
  fields: Value[];
}

function planConstruction(body: Body, { made, args }: Construction): Plan {
  const fields = args.map((atom) => body.valueOf(atom));
  return { what: 'constructors', ...body.lowering.statics.describe(made), tag: tagOf(made.tag), fields };
}

/** For a thunk that only calls a small known function. */
function planDelayedCall(body: Body, { isUpdatable, body: call }: Closure): Plan | undefined {
  const { lowering, unit, owner } = body;
  if (!isUpdatable || call.kind !== 'call' || unit.options.profile || unit.options.ticky) return undefined;
  const { callee, args } = call;
  const closure = callee.function;
  if (closure?.parameters.length !== args.length || callee.fails) return undefined;
  if (measure(callee, closure, MOST_DELAYED_SIZE).size > MOST_DELAYED_SIZE) return undefined;
  const { parameters, reach } = lowering.closures.entryOf(callee, owner);
  const passed = args.filter((_, index) => parameters.includes(closure.parameters[index]));
  const fields = [
    ...(callee instanceof Global ? [] : [body.named(callee)]),
    ...passed.map((atom) => body.valueOf(atom)),
  ];
  if (fields.filter(({ variable }) => variable === undefined).length > MOST_CONSTANTS) return undefined;
  body.graph.current.reach.edges.push(reach);
  return { ...lowering.closures.delayedCall(callee, owner), what: 'thunks', tag: 0, fields };
}

function planClosure(body: Body, name: Name, closure: Closure): Plan {
  const { lowering, owner, centre } = body;
  const delayed = planDelayedCall(body, closure);
  if (delayed) return delayed;
  const form = standardForm(lowering, closure);
  if (form) return { ...form, what: 'thunks', tag: 0, fields: form.fields.map((field) => body.named(field)) };
  const environment = capture(closure, (free) => body.named(free), centre !== undefined);
  const fields = [...environment.captured.map((free) => body.named(free)), ...(centre ? [centre] : [])];
  const info = lowering.closures.describe(name, owner, environment);
  body.graph.current.reach.edges.push(lowering.closures.entryOf(name).reach);
  const [what, tag] = name.isThunk ? ['thunks', 0] : ['functions', VALUE_TAG];
  return { what, info, layout: environment.layout, tag, fields };
}

function makeRoom({ graph }: Body): void {
  if (!graph.run || graph.run.bytes > MOST_RUN_BYTES) graph.check();
}

/** A constructor whose fields are all constants is static. */
function staticConstruction(body: Body, { made, args }: Construction): Value | undefined {
  const fields = args.map((atom) => body.valueOf(atom));
  if (fields.some((field) => field?.constant === undefined)) return undefined;
  const value = body.lowering.statics.reserve(made);
  body.lowering.statics.fill(value, made, fields);
  return value;
}

function write(body: Body, { info, layout, fields }: Plan, offset: number): void {
  writeObject(
    body.graph,
    offset,
    info,
    layout,
    fields.map((field) => body.read(field)),
  );
}

export function construct(body: Body, node: Construction): Value {
  const shared = staticConstruction(body, node);
  if (shared) return shared;
  makeRoom(body);
  const plan = planConstruction(body, node);
  const offset = body.allocate(plan.what, plan.layout.bytes);
  write(body, plan, offset);
  return body.held('pointer', pointerAt(offset, plan.tag), true);
}

/** All of a group have their addresses before any is written. */
export function lowerLet(body: Body, { names }: Let): void {
  const { graph } = body;
  const dynamic = names.filter((name) => {
    const shared = name.value?.kind === 'construction' ? staticConstruction(body, name.value) : undefined;
    if (shared) body.known.set(name, shared);
    return !shared && name.uses > 0;
  });
  if (dynamic.length === 0) return;
  makeRoom(body);
  for (const name of dynamic) body.known.set(name, inVariable(graph, graph.variable('pointer'), !name.isThunk));
  const plans = dynamic.map((name) =>
    name.value?.kind === 'construction'
      ? planConstruction(body, name.value)
      : planClosure(body, name, name.value as Closure),
  );
  const offsets = plans.map(({ what, layout, tag }, index) => {
    const offset = body.allocate(what, layout.bytes);
    graph.assign(body.named(dynamic[index]).variable as number, pointerAt(offset, tag));
    return offset;
  });
  if ((graph.run?.bytes ?? 0) > MOST_GROUP_BYTES) {
    throw new StgError(`these bindings take more than ${MOST_GROUP_BYTES >> 20} MiB`, names[0].origin);
  }
  for (const [index, plan] of plans.entries()) write(body, plan, offsets[index]);
}
