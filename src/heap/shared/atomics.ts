// `heap.atomics`.

import type { Codec } from '../codecs/codec.js';
import { wrongType } from '../errors.js';
import { objectOf } from '../handles.js';
import { codecOf, type ObjectView } from '../views/view.js';
import type { HeapAtomics } from './interfaces.js';
import type { SharedMachine } from './machine.js';
import type { Change, Numeric, SharedObjectCodec } from './objects.js';

/** It is given two numbers, or two bigints. */
type Operator = (old: number, operand: number) => number;

const isFloat = ({ type }: Codec): boolean => type.kind === 'f32' || type.kind === 'f64';

export function atomicsOf(machine: SharedMachine): HeapAtomics {
  const update = (name: string, view: unknown, key: unknown, change: Change): Numeric => {
    const [, object] = objectOf(machine, view, name);
    return (codecOf(view as ObjectView) as SharedObjectCodec).update(object, key, change);
  };

  const arithmetic = (name: string, operator: Operator) => (view: unknown, key: unknown, operand: unknown) =>
    update(name, view, key, (old, _codec, where) => {
      if (typeof operand !== typeof old) throw wrongType(where, `a ${typeof old}`, operand);
      return operator(old as number, operand as number);
    });

  const bitwise = (name: string, operator: Operator) => (view: unknown, key: unknown, operand: unknown) =>
    update(name, view, key, (old, codec, where) => {
      if (isFloat(codec)) throw new TypeError(`${where}: \`${name}\` needs an integer, and this is ${codec.type.kind}`);
      const result = operator(old as number, codec.stage(operand, where) as number);
      return codec.type.kind === 'u32' ? result >>> 0 : result;
    });

  return Object.freeze({
    add: arithmetic('add', (old, operand) => old + operand),
    sub: arithmetic('sub', (old, operand) => old - operand),
    and: bitwise('and', (old, operand) => old & operand),
    or: bitwise('or', (old, operand) => old | operand),
    xor: bitwise('xor', (old, operand) => old ^ operand),
    exchange: (view: unknown, key: unknown, value: unknown) =>
      update('exchange', view, key, (_old, codec, where) => codec.stage(value, where)),
    compareExchange: (view: unknown, key: unknown, expected: unknown, value: unknown) =>
      update('compareExchange', view, key, (old, codec, where) => {
        const given = codec.stage(expected, where);
        const wanted = codec.type.kind === 'f32' ? Math.fround(given as number) : given;
        const staged = codec.stage(value, where);
        return old === wanted || Object.is(old, wanted) ? staged : undefined;
      }),
  }) as HeapAtomics;
}
