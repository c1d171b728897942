// The views of structs and variants. Each type has a class, with an accessor for each field.

import type { ObjectCodec } from '../codecs/object.js';
import type { RecordCodec } from '../codecs/records.js';
import { TAG } from '../schema/types.js';
import { PRINTING } from './printing.js';
import { addressAs, ObjectView } from './view.js';

export function recordViewClass(record: RecordCodec): new (codec: ObjectCodec, object: number) => ObjectView {
  const RecordView = class extends ObjectView {};
  const { prototype } = Object.defineProperty(RecordView, 'name', { value: record.label });
  Object.defineProperties(prototype, PRINTING);
  if (record.variant) {
    const { kind } = record.variant;
    const where = `${record.label}.${TAG}`;
    Object.defineProperty(prototype, TAG, {
      enumerable: true,
      get(this: ObjectView): string {
        addressAs(this, record, where);
        return kind;
      },
      set(): never {
        throw new TypeError(`${where}: a value cannot change its variant. Store a new value in its place.`);
      },
    });
  }
  for (const field of record.fields) {
    Object.defineProperty(prototype, field.name, { enumerable: true, ...record.accessorFor(field) });
  }
  // Only a name that is no field gets this far, so the proxy costs the fields nothing.
  const set = (_target: object, name: string | symbol): never => {
    throw new TypeError(`${record.name}.${String(name)}: there is no such field`);
  };
  Object.setPrototypeOf(prototype, new Proxy({}, { set }));
  return RecordView;
}
