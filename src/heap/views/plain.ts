// From views to plain data.

import type { ObjectCodec, SlotVisitor } from '../codecs/object.js';
import { wrongType } from '../errors.js';
import type { Plain } from '../schema/infer.js';
import { addressOf, codecOf, isView } from './view.js';

/**
 * A deep copy of what a view shows, as objects, arrays, Maps and Sets, with its sharing and its cycles. It needs no
 * scope. A value that is no object comes back as it is, so the result of a map's `get` may be passed.
 */
export function toPlain<V>(view: V): Plain<V> {
  if (typeof view !== 'object' || view === null || ArrayBuffer.isView(view)) return view as Plain<V>;
  if (!isView(view)) throw wrongType('toPlain', 'a view', view);
  const copies = new Map<number, { codec: ObjectCodec; plain: object }>();
  const copyOf = (codec: ObjectCodec, object: number): object => {
    let copy = copies.get(object);
    if (!copy) {
      copy = { codec, plain: codec.newPlain(object) };
      copies.set(object, copy);
    }
    return copy.plain;
  };
  const convert: SlotVisitor = (codec, slot, where) => {
    if (!codec.target) return codec.read(slot, where);
    const object = codec.follow(slot);
    return object === 0 ? null : copyOf(codec.target, object);
  };
  const { whole } = codecOf(view);
  const result = copyOf(whole, addressOf(view, whole.label));
  whole.machine.holding(() => {
    for (const [object, { codec, plain }] of copies) {
      codec.fillPlain(object, plain, convert, codec.label, Number.POSITIVE_INFINITY);
    }
  });
  return result as Plain<V>;
}
