// What the codecs of a shared heap's objects have in common.

import { Form } from '../../core/api/typed/layout.js';
import type { Codec } from '../codecs/codec.js';
import type { ObjectCodec, SlotVisitor } from '../codecs/object.js';
import type { SharedMachine } from './machine.js';

export type Numeric = number | bigint;

/** Gives what a number is to become, or undefined to leave it. It may be called again if another thread came first. */
export type Change = (old: Numeric, codec: Codec, where: string) => Numeric | undefined;

export interface SharedObjectCodec extends ObjectCodec {
  /** The address of what `heap.lock` takes. */
  lockOf(object: number): number;

  /** Changes the number that a field's name, an index or a key picks, in one step. Returns what it was. */
  update(object: number, key: unknown, change: Change): Numeric;
}

/** For `fillPlain`: the objects that `convert` is shown last until the end of `holding`. */
export function pinning(machine: SharedMachine, convert: SlotVisitor): SlotVisitor {
  return (codec, slot, where) => {
    if (!codec.target) return convert(codec, slot, where);
    const register = machine.fetch(codec, slot);
    machine.working.push(codec.follow(register), where);
    return convert(codec, register, where);
  };
}

export function requireNumbers(codec: Codec | undefined, where: string): asserts codec is Codec {
  if (codec?.form !== Form.Number) throw new TypeError(`${where}: an atomic operation needs a number`);
}
