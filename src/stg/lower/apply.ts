// Calls to unknown functions. A function's shape is the list of its parameters' representations. If the shape is that of
// the arguments, the call goes straight to the function's code. Otherwise it goes to the slow entry for those arguments,
// which evaluates the function, and applies it to too many or to too few.
//
// A partial application is a function like any other, with code of its own for each shape that it can have.

import { block, i32, instruction, localGet } from '../../wasm/instructions.js';
import { access, type Code, op } from '../../wasm/mnemonics.js';
import { I32, type Instruction, signature } from '../../wasm/module.js';
import { Op } from '../../wasm/opcodes.js';
import { Block, type Class, fromBits, type Graph, RETURNED, signatureFor, type Target, toBits } from './graph.js';
import { operandName, pointerNames } from './info-names.js';
import { HEADER_BYTES, layOut, VALUE_TAG } from './layout.js';
import { entryOf, evaluate, headerOf, pointerAt, readField, tagBits, writeObject } from './objects.js';
import type { Unit } from './unit.js';

type Shape = readonly Class[];

/** A slow entry for more arguments than this applies them in groups. */
const MOST_AT_ONCE = 6;

const MISMATCH =
  'a value that is no function was called, or a function was given arguments of the wrong representation';

function keyOf(shape: Shape): string {
  return shape.map((each) => each[0]).join('');
}

export class Applications {
  private readonly numbers = new Map<string, number>();
  /** The shapes that some closure has. */
  private readonly functions = new Map<string, Shape>();
  /** For each slow entry, where it finds its table of partial applications by the function's shape. */
  private readonly entries = new Map<string, { shape: Shape; table: Instruction }>();

  constructor(private readonly unit: Unit) {}

  private numberOf(shape: Shape): number {
    const key = keyOf(shape);
    if (!this.numbers.has(key)) this.numbers.set(key, this.numbers.size + 1);
    return this.numbers.get(key) as number;
  }

  /** For the info table of a function. */
  shapeOf(parameters: Shape): number {
    this.functions.set(keyOf(parameters), parameters);
    return this.numberOf(parameters);
  }

  private hasShape(header: Code, shape: Shape): Code {
    return op('i32.eq', access('i32.load', this.unit.runtime.constant('infoShape'), header), this.numberOf(shape));
  }

  private direct(callee: Code, header: Code, shape: Shape, args: Code[]): Target {
    return {
      code: [...callee, ...args.flat(), ...entryOf(this.unit, header)],
      callee: signatureFor(['pointer', ...shape]),
    };
  }

  target(graph: Graph, callee: Code, shape: Shape, args: Code[]): Target {
    this.unit.counters.tick(graph, 'calls to unknown functions');
    const slow = this.slowEntry(shape);
    const header = graph.variable('raw');
    const own = [localGet(header)];
    // The header of an updated thunk is no info table.
    const ifTagged = [...headerOf(callee), instruction(Op.else), i32(slow)];
    graph.assign(header, [...tagBits(callee), ...block(Op.if, signature([], [I32]), ifTagged)]);
    return this.direct(callee, op('select', own, slow, this.hasShape(own, shape)), shape, args);
  }

  /** Returns an info table that has the code. */
  private slowEntry(shape: Shape): number {
    const { unit } = this;
    return unit.once(`apply ${keyOf(shape)}`, () => {
      const entry = unit.declare(`apply:${keyOf(shape)}`, ['pointer', ...shape]);
      unit.queue.push(() => this.defineSlowEntry(unit.define(entry, ['pointer', ...shape]), shape));
      return unit.addInfo({
        type: 'Function',
        name: entry.name as string,
        layout: { bytes: HEADER_BYTES, pointers: 0 },
        entry,
      });
    });
  }

  private defineSlowEntry(graph: Graph, shape: Shape): void {
    const { unit } = this;
    const [callee, ...args] = graph.parameters.map((variable) => [localGet(variable)]);
    graph.check().needsRoom = true;
    unit.counters.tick(graph, 'slow entries');
    evaluate(unit, graph, graph.parameters[0]);
    const header = graph.hold('raw', headerOf(callee));
    const applyRest = (count: number): void => {
      const result = graph.hold('pointer', fromBits('pointer', [localGet(RETURNED)]));
      graph.end({ kind: 'tail', ...this.target(graph, result, shape.slice(count), args.slice(count)) });
    };
    for (let count = shape.length; count > 0; count = shape.length > MOST_AT_ONCE ? 0 : count - 1) {
      const other = new Block();
      graph.branch(op('i32.eqz', this.hasShape(header, shape.slice(0, count))), other);
      const target = this.direct(callee, header, shape.slice(0, count), args.slice(0, count));
      if (count === shape.length) graph.end({ kind: 'tail', ...target });
      else {
        graph.call(target);
        applyRest(count);
      }
      graph.place(other);
    }
    if (shape.length > MOST_AT_ONCE) {
      graph.call(this.target(graph, callee, shape.slice(0, MOST_AT_ONCE), args.slice(0, MOST_AT_ONCE)));
      applyRest(MOST_AT_ONCE);
      return;
    }
    const table = i32(0);
    this.entries.set(keyOf(shape), { shape, table });
    const number = access('i32.load', unit.runtime.constant('infoShape'), header);
    const info = graph.hold('raw', access('i32.load', 0, op('i32.add', op('i32.shl', number, 2), [table])));
    const mismatch = new Block();
    graph.branch(op('i32.eqz', info), mismatch);
    const layout = layOut(['pointer', ...shape]);
    const offset = graph.allocate(layout.bytes);
    unit.counters.allocated(graph, 'partial applications', layout.bytes, unit.counters.inherited);
    writeObject(graph, offset, info, layout, [callee, ...args]);
    graph.end({ kind: 'return', code: toBits('pointer', pointerAt(offset, VALUE_TAG)) });
    graph.place(mismatch);
    unit.stop(graph, MISMATCH);
  }

  /** The info table for a function of the shape `whole` that has been given `count` arguments. */
  private partialApplication(whole: Shape, count: number): number {
    const { unit } = this;
    const rest = whole.slice(count);
    const entry = unit.declare(`partial:${keyOf(whole.slice(0, count))}+${keyOf(rest)}`, ['pointer', ...rest]);
    const graph = unit.define(entry, ['pointer', ...rest]);
    const [self, ...later] = graph.parameters.map((variable) => [localGet(variable)]);
    const layout = layOut(['pointer', ...whole.slice(0, count)]);
    const [field, ...earlier] = layout.classes.map((_, index) => readField(self, VALUE_TAG, layout, index));
    const callee = graph.hold('pointer', field);
    graph.end({ kind: 'tail', ...this.direct(callee, headerOf(callee), whole, [...earlier, ...later]) });
    const named = { name: 'partial application', fields: pointerNames(layout, operandName) };
    return unit.addInfo({ type: 'PartialApplication', ...named, layout, shape: this.shapeOf(rest), entry });
  }

  /** Runs once all other code has been lowered. The shapes that it adds are visited as it goes. */
  finish(): void {
    const made: [table: Instruction, number: number, info: number][] = [];
    for (const [key, whole] of this.functions) {
      for (let count = 1; count < whole.length && count <= MOST_AT_ONCE; count++) {
        const entry = this.entries.get(key.slice(0, count));
        if (entry) made.push([entry.table, this.numberOf(whole), this.partialApplication(whole, count)]);
      }
    }
    for (const { table } of this.entries.values()) table.a = this.unit.data.allocate(4 * (this.numbers.size + 1));
    for (const [table, number, info] of made) this.unit.data.set(table.a + 4 * number, info);
  }
}
