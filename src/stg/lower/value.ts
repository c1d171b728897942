// What a name stands for while a function is lowered: a variable, or a constant.

import { localGet } from '../../wasm/instructions.js';
import { type Code, codeOf, f32, f64 } from '../../wasm/mnemonics.js';
import type { Class, Graph } from './graph.js';
import type { Reach } from './reach.js';

export interface Value {
  of: Class;
  variable?: number;
  constant?: number | bigint;
  /** For a pointer, whether it is known to have a tag. */
  isEvaluated: boolean;
  /** For a static object. */
  reach?: Reach;
}

export function inVariable(graph: Graph, variable: number, isEvaluated = false): Value {
  return { of: graph.classes[variable], variable, isEvaluated };
}

export function constant(of: Class, value: number | bigint, reach?: Reach): Value {
  return { of, constant: value, isEvaluated: of !== 'pointer' || Number(value) % 4 !== 0, reach };
}

/** The code that reads a value, for use in the current block. */
export function read(graph: Graph, value: Value): Code {
  if (value.reach) graph.current.reach.edges.push(value.reach);
  if (value.variable !== undefined) return [localGet(value.variable)];
  if (value.of === 'double') return f64(value.constant as number);
  return value.of === 'float' ? f32(value.constant as number) : codeOf(value.constant as number | bigint);
}
