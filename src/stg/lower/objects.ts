// Allocating, reading and evaluating heap objects.

import { localGet } from '../../wasm/instructions.js';
import { access, type Code, type Operand, op } from '../../wasm/mnemonics.js';
import type { Func } from '../../wasm/module.js';
import { Block, fromBits, type Graph, HEAP, PREFIXES, RETURNED, signatureFor, type Target, toBits } from './graph.js';
import { type Layout, TAG_MASK } from './layout.js';
import type { Unit } from './unit.js';

/** The address, with a tag, of what `Graph.allocate` has given room for. */
export function pointerAt(offset: number, tag: number): Code {
  return op('i32.add', [localGet(HEAP)], offset + tag);
}

export function writeObject(graph: Graph, offset: number, info: Operand, layout: Layout, fields: Code[]): void {
  const heap = [localGet(HEAP)];
  graph.emit(access('i32.store', offset, heap, info));
  for (const [index, field] of fields.entries()) {
    graph.emit(access(`${PREFIXES[layout.classes[index]]}.store`, offset + layout.offsets[index], heap, field));
  }
}

/** `tag` is the one that the pointer is known to have. */
export function readField(pointer: Code, tag: number, layout: Layout, index: number): Code {
  return access(`${PREFIXES[layout.classes[index]]}.load`, layout.offsets[index] - tag, pointer);
}

/** Reads all that the thunk which has been entered holds, into new variables. */
export function loadFields(graph: Graph, layout: Layout): number[] {
  return layout.classes.map((of, index) => {
    const variable = graph.variable(of);
    graph.assign(variable, readField([localGet(graph.parameters[0])], 0, layout, index));
    return variable;
  });
}

export function tagBits(pointer: Code): Code {
  return op('i32.and', pointer, TAG_MASK);
}

export function headerOf(pointer: Code): Code {
  return access('i32.load', 0, op('i32.and', pointer, ~TAG_MASK));
}

/** The index in the table of an object's code. */
export function entryOf(unit: Unit, header: Code): Code {
  return op('i32.shr_u', header, unit.runtime.constant('infoShift'));
}

/** The number of an evaluated value's constructor. */
export function constructorTagOf(unit: Unit, pointer: Code): Code {
  return access('i32.load16_u', unit.runtime.constant('infoTag'), headerOf(pointer));
}

/** Goes to `done`, with the value in the variable, unless a thunk must be entered. Returns the call that enters it. */
function skipIfEvaluated(unit: Unit, graph: Graph, variable: number, done: Block): Target {
  const pointer = [localGet(variable)];
  graph.branch(tagBits(pointer), done);
  const thunk = graph.hold('pointer', pointer);
  graph.assign(variable, access('i32.load', 0, thunk));
  graph.branch(tagBits(pointer), done);
  unit.counters.tick(graph, 'thunks entered');
  return { code: [...thunk, ...entryOf(unit, pointer)], callee: signatureFor(['pointer']) };
}

/** Replaces the pointer in a variable with its value. */
export function evaluate(unit: Unit, graph: Graph, variable: number): void {
  const done = new Block();
  const target = skipIfEvaluated(unit, graph, variable, done);
  // Not that it is rare, but then only this path saves the values that are in registers.
  graph.current.isRare = true;
  graph.call({ ...target, entersThunk: true });
  graph.assign(variable, fromBits('pointer', [localGet(RETURNED)]));
  graph.goto(done);
  graph.place(done);
}

/** A function that only evaluates its argument. */
export function evaluator(unit: Unit): Func {
  return unit.once('evaluate', () => {
    const graph = unit.define(unit.declare('evaluate', ['pointer']), ['pointer']);
    returnEvaluated(unit, graph, [localGet(graph.parameters[0])]);
    return graph.func;
  });
}

export function returnEvaluated(unit: Unit, graph: Graph, pointer: Code): void {
  const done = new Block();
  const variable = graph.variable('pointer');
  graph.assign(variable, pointer);
  graph.end({ kind: 'tail', ...skipIfEvaluated(unit, graph, variable, done) });
  graph.place(done);
  graph.end({ kind: 'return', code: toBits('pointer', [localGet(variable)]) });
}
