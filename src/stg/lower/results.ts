// How results travel. The last component of a tuple, or a single value, is returned as bits. The others go through
// memory, counted from the end, so that a state token at the front makes no difference.

import { localGet } from '../../wasm/instructions.js';
import { access, type Code } from '../../wasm/mnemonics.js';
import type { Body } from './body.js';
import { type Block, type Class, fromBits, PREFIXES, RETURNED, toBits } from './graph.js';
import type { Value } from './value.js';

/** The variables of a case that want the components of its scrutinee's result, the last last, and where it goes on. */
export interface Receiver {
  variables: (number | undefined)[];
  next: Block;
}

/** Where an expression's result goes. Without a receiver it is returned. */
export type Destination = Receiver | undefined;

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

/** Ends the current block. */
export function deliver(body: Body, values: Value[], destination: Destination): void {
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
  const { variables, next } = destination;
  for (const [index, variable] of variables.entries()) {
    if (variable === undefined) continue;
    const value = values[index + values.length - variables.length] ?? body.token;
    if (value.of !== graph.classes[variable]) {
      body.unit.stop(graph, 'a thunk gave a value where an unboxed one was expected');
      return;
    }
    graph.assign(variable, body.read(value));
  }
  graph.goto(next);
}
