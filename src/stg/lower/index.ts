// Lowers a checked program to graphs and static data.

import { localGet } from '../../wasm/instructions.js';
import { access } from '../../wasm/mnemonics.js';
import type { Closure, Global, Name } from '../check/resolved.js';
import { Applications } from './apply.js';
import type { Lowering } from './body.js';
import { Closures, capture } from './closures.js';
import { VALUE_TAG } from './layout.js';
import { returnEvaluated } from './objects.js';
import { Reach } from './reach.js';
import { Statics } from './statics.js';
import type { Unit } from './unit.js';
import { constant, type Value } from './value.js';

export interface Lowered extends Lowering {
  cafStart: number;
  cafEnd: number;
}

function isCaf({ value, isThunk }: Global): boolean {
  return isThunk && (value as Closure).isUpdatable;
}

/** Gives a top-level binding its address. */
function place({ unit, statics, closures }: Lowering, global: Global): Value {
  const { value } = global;
  if (value?.kind === 'construction') return statics.reserve(value.made);
  if (value?.kind !== 'closure') return statics.constant(value as Exclude<typeof value, undefined>);
  const entry = closures.entryOf(global);
  const environment = capture(value, () => constant('pointer', 0), false);
  const address = unit.data.allocate(isCaf(global) ? unit.runtime.constant('cafBytes') : environment.layout.bytes);
  unit.queue.push(() => {
    const info = closures.describe(global, global.text, environment);
    unit.data.set(address, info);
    if (isCaf(global)) unit.data.set(address + unit.runtime.constant('cafInfo'), info);
  });
  if (!isCaf(global)) return constant('pointer', address + (global.isThunk ? 0 : VALUE_TAG), entry.reach);
  const reach = Object.assign(new Reach(), { object: address, isCaf: true });
  return constant('pointer', address, reach);
}

/** An indirection is entered like any thunk. */
function defineIndirection(unit: Unit): void {
  const func = unit.declare('indirection', ['pointer']);
  const graph = unit.define(func, ['pointer']);
  returnEvaluated(unit, graph, access('i32.load', 4, [localGet(graph.parameters[0])]));
  unit.table.set(unit.slotOf(unit.runtime.header('Indirection')), func);
}

export function lower(unit: Unit): Lowered {
  const globals = new Map<Name, Value>();
  const lowering = { unit, statics: new Statics(unit), applications: new Applications(unit), globals } as Lowering;
  lowering.closures = new Closures(lowering);
  const { program, data, queue } = unit;
  const cafStart = data.allocate(0);
  for (const global of program.globals.filter(isCaf)) globals.set(global, place(lowering, global));
  const cafEnd = data.end;
  for (const global of program.globals) if (!isCaf(global)) globals.set(global, place(lowering, global));
  for (const global of program.globals) {
    if (global.value?.kind !== 'construction') continue;
    const { statics } = lowering;
    const fields = global.value.args.map((atom) =>
      atom.kind === 'name' ? (globals.get(atom.name) as Value) : statics.constant(atom),
    );
    statics.fill(globals.get(global) as Value, global.value.made, fields);
  }
  defineIndirection(unit);
  for (const action of queue) action();
  lowering.applications.finish();
  return { ...lowering, cafStart, cafEnd };
}
