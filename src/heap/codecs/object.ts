// The types whose values have identity.

import type { Form } from '../../core/api/typed/layout.js';
import { wrongType } from '../errors.js';
import type { Machine } from '../machine.js';
import { difference, labelOf } from '../schema/compare.js';
import type { ObjectType } from '../schema/types.js';
import { addressOf, codecOf, isView, type ObjectView } from '../views/view.js';
import { Codec } from './codec.js';
import { Copy } from './copy.js';

export type SlotVisitor = (codec: Codec, slot: number, where: string) => unknown;

export abstract class ObjectCodec extends Codec {
  declare readonly type: ObjectType;
  /** For a variant, its union. */
  whole: ObjectCodec = this;
  /** How many of its objects have views that outlast scopes. */
  lastingViews = 0;
  /** Whether no slot of its objects leads to another. */
  isLeaf = false;
  readonly label: string;

  constructor(machine: Machine, type: ObjectType, form: Form) {
    super(machine, type, form);
    this.target = this;
    this.label = labelOf(type);
  }

  /** Allocates the object for a plain value, with nothing in it. */
  abstract create(value: object, where: string): number;

  /** Copies a plain value's contents to its object, which is pinned. */
  abstract fill(object: number, value: object, where: string, copy?: Copy): void;

  abstract newView(object: number, where: string): ObjectView;

  /** An object's plain counterpart, with nothing in it. */
  abstract newPlain(object: number): object;

  /** Gives the counterpart what `convert` makes of each slot; for a collection, of the first `most`. */
  abstract fillPlain(object: number, plain: object, convert: SlotVisitor, where: string, most: number): void;

  /** Visits the slots that hold references, other than a map's keys. `visit` must not allocate. */
  abstract visitReferences(object: number, visit: SlotVisitor): void;

  /** Returns a fact about an allocated object's own structure that does not hold, if there is one. */
  abstract check(object: number): string | undefined;

  /** The slot that a field's name, an index or a key picks, if there is one. It is only for reading, at once. */
  slotOf(_object: number, _key: unknown): [Codec, number] | undefined {
    return undefined;
  }

  stage(value: unknown, where: string, copy?: Copy): number {
    if (typeof value !== 'object' || value === null) throw wrongType(where, this.label, value);
    if (isView(value)) return this.objectOf(value, where);
    return copy ? copy.add(this, value, where) : this.copyIn(value, where);
  }

  /** Always makes a new object. */
  copyIn(value: object, where: string): number {
    const { working } = this.machine;
    const mark = working.length;
    try {
      if (this.isLeaf) {
        const object = this.create(value, where);
        working.push(object, where);
        this.fill(object, value, where);
        this.machine.keep(object);
        return object;
      }
      const copy = new Copy();
      const object = copy.add(this, value, where);
      copy.finish();
      this.machine.keep(object);
      return object;
    } finally {
      working.cut(mark);
    }
  }

  /** The address of a view that must be of this type and this heap. */
  objectOf(view: ObjectView, where: string): number {
    const other = codecOf(view).whole;
    if (other === this) return addressOf(view, where);
    this.machine.requireOwn(other, where);
    const detail = other.label === this.label && difference(this.type, other.type, where, 'the view');
    throw new TypeError(
      `${where}: expected ${this.label}, but got a view of ${detail ? `another: ${detail}` : other.label}`,
    );
  }

  read(slot: number, where: string): ObjectView {
    return this.machine.scopes.view(this, this.machine.word(slot), where);
  }
}

/** Checks that plain data for a collection can be iterated. */
export function requireIterable(codec: ObjectCodec, value: object, where: string): void {
  if (!(Symbol.iterator in value)) throw wrongType(where, `${codec.label}, or something iterable`, value);
}
