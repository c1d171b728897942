// How `console.log` and `JSON.stringify` see a view: as they would its plain counterpart.

import type { SlotVisitor } from '../codecs/object.js';
import { toPlain } from './plain.js';
import { addressOf, codecOf, hasExpired, type ObjectView } from './view.js';

interface InspectOptions {
  maxArrayLength?: number | null;
}

type Inspect = (value: unknown, options: object) => string;

const printing = new Set<ObjectView>();

const readSlot: SlotVisitor = (codec, slot, where) => codec.read(slot, where);

/** Reads only as much of a collection as will be shown. What is in it stays a view, and prints itself. */
function print(view: ObjectView, options: InspectOptions, inspect: Inspect): string {
  const codec = codecOf(view);
  const object = addressOf(view, codec.label);
  const plain = codec.newPlain(object);
  const most = options.maxArrayLength ?? Number.POSITIVE_INFINITY;
  codec.machine.holding(() => codec.fillPlain(object, plain, readSlot, codec.label, most));
  if ('name' in codec.type) return `${codec.label} ${inspect(plain, options)}`;
  const size = (codec as typeof codec & { sizeOf(object: number): number }).sizeOf(object);
  if (Array.isArray(plain)) {
    // Setting the length would have the engine allocate all of it.
    if (size > plain.length && plain.length === most) plain[size - 1] = undefined;
    return inspect(plain, options);
  }
  const text = inspect(Object.defineProperty(plain, 'size', { value: size }), options);
  return `${codec.type.kind === 'weakMap' ? 'Weak' : ''}${text.replace(/\(\d+\)/, `(${size})`)}`;
}

function inspectView(this: ObjectView, depth: number | null, options: InspectOptions, inspect: Inspect): string {
  const { label, machine } = codecOf(this);
  if (hasExpired(this)) return `[expired view of ${label}]`;
  if (printing.has(this)) return '[Circular]';
  if (depth !== null && depth < 0) return `[${label}]`;
  printing.add(this);
  try {
    return machine.scopes.run(() => print(this, { ...options, depth } as InspectOptions, inspect));
  } finally {
    printing.delete(this);
  }
}

/** For the prototypes of views. */
export const PRINTING: PropertyDescriptorMap = {
  [Symbol.for('nodejs.util.inspect.custom')]: { value: inspectView },
  toJSON: {
    value(this: ObjectView): unknown {
      return toPlain(this);
    },
    configurable: true,
  },
};
