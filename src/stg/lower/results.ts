// How results travel. The last component of a tuple, or a single value, is returned as bits. The others go through
// memory, counted from the end, so that a state token at the front makes no difference.

import { localGet } from '../../wasm/instructions.js';
import { access, type Code } from '../../wasm/mnemonics.js';
import type { Body } from './body.js';
import { Block, type Class, fromBits, PREFIXES, RETURNED, toBits } from './graph.js';
import { inVariable, type Value } from './value.js';

/** The variables of a case that want the components of its scrutinee's result, the last last, and where it goes on. */
export interface Receiver {
  variables: (number | undefined)[];
  next: Block;
  /** Where the case goes for a constructor's tag, so that a result which is known need not be tested. */
  shortCuts?: (tag: number) => Block;
}

/** Where an expression's result goes. Without a receiver it is returned. */
export type Destination = Receiver | undefined;

export function wantedBy({ graph }: Body, destination: Destination): (Class | undefined)[] {
  return destination?.variables.map((variable) => (variable === undefined ? undefined : graph.classes[variable])) ?? [];
}

/** Pointers have an area to themselves, so whatever is read from it is one. */
function addressOf({ unit }: Body, of: Class, fromEnd: number): Code {
  unit.resultCount = Math.max(unit.resultCount, fromEnd);
  return of === 'pointer'
    ? unit.addressIn('results', 4 * (fromEnd - 1))
    : unit.addressIn('unboxedResults', 8 * (fromEnd - 1));
}

/** The code that reads a component of what a call has just returned. */
export function returned(body: Body, of: Class, fromEnd: number): Code {
  return fromEnd ? access(`${PREFIXES[of]}.load`, 0, addressOf(body, of, fromEnd)) : fromBits(of, [localGet(RETURNED)]);
}

/** One value for each that is wanted. Code that gives one of another class can only fail before it comes to that. */
export function conform(body: Body, values: Value[], wanted: (Class | undefined)[]): Value[] {
  return wanted.map((of, index) => {
    const value = values[index + values.length - wanted.length] ?? body.token;
    if (!of || value.of === of) return value;
    body.unit.stop(body.graph, 'a result has the wrong representation');
    body.graph.place(new Block());
    return inVariable(body.graph, body.graph.variable(of), true);
  });
}

/** Ends the current block. `tag` is that of the result's constructor, if it is known. */
export function deliver(body: Body, values: Value[], destination: Destination, tag?: number): void {
  const { graph } = body;
  if (!destination) {
    for (const [index, value] of values.slice(0, -1).entries()) {
      const address = addressOf(body, value.of, values.length - 1 - index);
      graph.emit(access(`${PREFIXES[value.of]}.store`, 0, address, body.read(value)));
    }
    const last = values.at(-1) ?? body.token;
    graph.end({ kind: 'return', code: toBits(last.of, body.read(last)) });
    return;
  }
  const { variables, next, shortCuts } = destination;
  for (const [index, value] of conform(body, values, wantedBy(body, destination)).entries()) {
    const variable = variables[index];
    if (variable !== undefined) graph.assign(variable, body.read(value));
  }
  graph.goto(shortCuts && tag !== undefined ? shortCuts(tag) : next);
}
