// A primop that is compiled in place. Those that may wait or collect are written in STG, in the prelude.

import { type Code, op } from '../../wasm/mnemonics.js';
import type { Rep } from '../check/resolved.js';
import type { Body } from '../lower/body.js';
import type { Value } from '../lower/value.js';

export interface Primop {
  /** A letter for each: word, double, float, pointer, state token, or `u` for a pointer that is evaluated. */
  parameters: string;
  results: string;
  isTuple: boolean;
  returns: boolean;
  /** Only the prelude may use it. */
  isPrivate: boolean;
  /** Adds its effects to the body, and returns the code for each result. It is not given state tokens. */
  emit(body: Body, args: Value[]): Code[];
  /** For a comparison: its truth, as an i32. */
  test?: (...args: Code[]) => Code;
}

export const PRIMOPS = new Map<string, Primop>();

const REPS: Record<string, Rep> = { w: 'word', d: 'double', f: 'float' };

export function repOfLetter(letter: string): Rep {
  return REPS[letter] ?? 'pointer';
}

/**
 * `names` have spaces between them, and a `~` before each that is private. `type` is like `ww>w`, `us>(p)` for a
 * tuple, or `>!` for one that does not return.
 */
export function defineSpecial(names: string, type: string, emit: Primop['emit'], test?: Primop['test']): void {
  const [parameters, result] = type.split('>');
  const shape = { parameters, results: result.replace(/\W/g, ''), isTuple: result[0] === '(', returns: result !== '!' };
  for (const name of names.split(' '))
    PRIMOPS.set(name.replace('~', ''), { ...shape, isPrivate: name[0] === '~', emit, test });
}

/** Each argument's code only reads a variable or a constant, so it may be used more than once. */
export function define(names: string, type: string, emit: (body: Body, ...args: Code[]) => Code[]): void {
  defineSpecial(names, type, (body, args) => emit(body, ...args.map((value) => body.read(value))));
}

/** For one that only has effects. */
export function defineEffect(names: string, parameters: string, emit: (body: Body, ...args: Code[]) => Code): void {
  define(names, `${parameters}>()`, (body, ...args) => {
    body.graph.emit(emit(body, ...args));
    return [];
  });
}

/** For one with one result and no effects. A string is the instruction that it is. */
export function definePure(names: string, type: string, code: string | ((...args: Code[]) => Code)): void {
  define(names, type, (_, ...args) => [typeof code === 'string' ? op(code, ...args) : code(...args)]);
}

export function defineTest(names: string, parameters: string, code: string | ((...args: Code[]) => Code)): void {
  const test = typeof code === 'string' ? (...args: Code[]): Code => op(code, ...args) : code;
  defineSpecial(
    names,
    `${parameters}>w`,
    (body, args) => [widen(test(...args.map((value) => body.read(value))))],
    test,
  );
}

export const widen = (value: Code): Code => op('i64.extend_i32_u', value);
export const narrow = (value: Code): Code => op('i32.wrap_i64', value);
