// Arrays: see src/core/api/typed/arrays.ts.

import { At, Form, MOST_ROWS, SHAPE_COUNT_SHIFT } from '../../core/api/typed/layout.js';
import type { Machine } from '../machine.js';
import type { ArrayType } from '../schema/types.js';
import { ArrayView } from '../views/array.js';
import { Elements } from '../views/elements.js';
import type { Codec, Staged } from './codec.js';
import type { Copy } from './copy.js';
import { ObjectCodec, requireIterable, type SlotVisitor } from './object.js';

export const isIndex = (key: unknown): key is number => typeof key === 'number' && key >>> 0 === key;

export const tooLong = (where: string): Error => new RangeError(`${where}: an array may have ${MOST_ROWS} elements`);

export class ArrayCodec extends ObjectCodec {
  declare readonly type: ArrayType;
  element!: Codec;
  shape = 0;

  constructor(machine: Machine, type: ArrayType) {
    super(machine, type, Form.Array);
  }

  override link(codecOf: (part: unknown) => Codec): void {
    this.element = codecOf(this.type.value);
    this.isLeaf = !this.element.target;
    this.shape = this.element.slotBytes | (Number(this.element.isReference) << SHAPE_COUNT_SHIFT);
  }

  sizeOf(array: number): number {
    return this.machine.word(array + At.Length);
  }

  rowOf(array: number, index: number): number {
    return this.machine.word(array + At.First) + index;
  }

  slotAt(array: number, index: number): number {
    return this.machine.row(array, this.rowOf(array, index), this.element.slotBytes);
  }

  override slotOf(array: number, key: unknown): [Codec, number] | undefined {
    return isIndex(key) && key < this.sizeOf(array) ? [this.element, this.slotAt(array, key)] : undefined;
  }

  /** Makes room for elements, which the caller puts at once. May collect. */
  open(array: number, index: number, count: number, incoming: number, where: string): void {
    if (this.sizeOf(array) + count > MOST_ROWS) throw tooLong(where);
    this.machine.granted(this.machine.core.insertElements(array, this.shape, index, count, incoming), where);
  }

  append(array: number, staged: Staged, where: string): void {
    const index = this.sizeOf(array);
    this.open(array, index, 1, this.element.incoming(staged), where);
    this.element.put(this.slotAt(array, index), staged);
  }

  remove(array: number, index: number, count: number): void {
    this.machine.core.removeElements(array, this.shape, index, count);
  }

  create(value: object, where: string): number {
    requireIterable(this, value, where);
    return this.machine.granted(this.machine.core.newArray(), where);
  }

  fill(array: number, value: object, where: string, copy?: Copy): void {
    for (const item of value as Iterable<unknown>) this.append(array, this.element.stage(item, where, copy), where);
  }

  newView(array: number, where: string): ArrayView {
    return new ArrayView(this, array, where);
  }

  elementsFor(view: ArrayView, where: string): Elements {
    return new Elements(view, this, where);
  }

  newPlain(): unknown[] {
    return [];
  }

  fillPlain(array: number, plain: object, convert: SlotVisitor, where: string, most: number): void {
    const count = Math.min(this.sizeOf(array), most);
    for (let index = 0; index < count; index++) {
      (plain as unknown[]).push(convert(this.element, this.slotAt(array, index), where));
    }
  }

  visitReferences(array: number, visit: SlotVisitor): void {
    const count = this.element.isReference ? this.sizeOf(array) : 0;
    for (let index = 0; index < count; index++) visit(this.element, this.slotAt(array, index), this.label);
  }

  check(array: number): string | undefined {
    return this.machine.fault(this.machine.core.checkArray(array, this.shape));
  }

  empty(): unknown[] {
    return [];
  }
}
