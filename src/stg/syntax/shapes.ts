// The types of tree.ts as data, for `validate`.

import { HOST_TYPES } from '../../host/stg/types.js';

type Fields = Record<string, Shape>;

/** One of `test`, `item`, `fields` and `kinds` is given. */
export interface Shape {
  /** What an error calls it. */
  name: string;
  isOptional?: boolean;
  /** For a value with no parts. */
  test?: (value: unknown) => boolean;
  /** For an array. */
  item?: Shape;
  isFilled?: boolean;
  isArity?: boolean;
  /** For an object. */
  fields?: Fields;
  /** For an object whose `kind` says which fields it has. */
  kinds?: Map<unknown, Fields>;
}

/** Every cycle in the grammar passes through one of these. */
export const NESTING_KINDS = new Set<unknown>(['let', 'case', 'cost-centre']);

const optional = (shape: Shape): Shape => ({ ...shape, isOptional: true });
const array = (item: Shape): Shape => ({ name: 'an array', item });
const filled = (shape: Shape): Shape => ({ ...shape, name: 'an array of at least one', isFilled: true });
const arity = (item: Shape): Shape => ({ ...array(item), isArity: true });
const ofType = (type: string): Shape => ({ name: `a ${type}`, test: (value) => typeof value === type });

function union(name: string, kinds: Record<string, Fields>): Required<Pick<Shape, 'name' | 'kinds'>> {
  return { name, kinds: new Map(Object.entries(kinds)) };
}

function oneOf(...words: string[]): Shape {
  return { name: `one of '${words.join("', '")}'`, test: (value) => words.includes(value as string) };
}

const name: Shape = { name: 'a string that is not empty', test: (value) => typeof value === 'string' && value !== '' };
const word: Shape = {
  name: 'a bigint from -2^63 to 2^64 - 1',
  test: (value) => typeof value === 'bigint' && value >= -(2n ** 63n) && value < 2n ** 64n,
};
const representation = optional(oneOf('pointer', 'word', 'double', 'float', 'void'));
const hostTypes = [...new Set(HOST_TYPES.values()), 'value'];

const LITERALS: Record<string, Fields> = {
  word: { value: word },
  double: { value: ofType('number') },
  float: { value: ofType('number') },
  string: { value: { name: 'a Uint8Array', test: (value) => value instanceof Uint8Array } },
  label: { value: name },
};
const ATOMS = { variable: { name }, ...LITERALS };
const variable = union('a variable', { variable: { name } });
const args = arity(union('a variable or a literal', ATOMS));
const construction = { name, args };
const binder: Shape = { name: 'a binder', fields: { name, representation } };

const pattern = union('a pattern', {
  constructor: { name, binders: arity(binder) },
  tuple: { binders: arity(binder) },
  literal: { literal: union('a literal', LITERALS) },
  default: { binder: optional(binder) },
});

const expression = union('an expression', {
  ...ATOMS,
  application: { callee: variable, args: filled(args) },
  construction,
  tuple: { args },
  primop: { name, args },
  foreign: { name, safety: oneOf('unsafe', 'safe', 'interruptible'), args },
});

const closure = {
  update: oneOf('updatable', 'single-entry', 'reentrant'),
  free: optional(array(variable)),
  parameters: arity(binder),
  body: expression,
};

const binding = {
  name,
  value: union('a closure, a construction or a literal', { closure, construction, ...LITERALS }),
  hints: optional(array(representation)),
};

expression.kinds
  .set('let', {
    isRecursive: ofType('boolean'),
    isJoin: ofType('boolean'),
    bindings: filled(array(union('a binding', { binding }))),
    body: expression,
  })
  .set('case', {
    scrutinee: expression,
    binder: optional(binder),
    alternatives: array({ name: 'an alternative', fields: { pattern, body: expression } }),
  })
  .set('cost-centre', { name, body: expression });

const declaration = union('a declaration', {
  binding,
  data: { name, constructors: array({ name: 'a constructor', fields: { name, fields: arity(representation) } }) },
  export: {
    name,
    target: variable,
    parameters: arity(oneOf(...hostTypes)),
    result: oneOf(...hostTypes, 'unit'),
    isAction: ofType('boolean'),
  },
});

export const PROGRAM: Shape = { name: 'an object with `declarations`', fields: { declarations: array(declaration) } };
