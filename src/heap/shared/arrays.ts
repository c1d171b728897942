// The arrays of a shared heap.

import { ARRAY_GUARD, InGuard } from '../../core/api/typed/layout.js';
import { ArrayCodec, isIndex } from '../codecs/arrays.js';
import type { Codec } from '../codecs/codec.js';
import type { SlotVisitor } from '../codecs/object.js';
import { outOfRange } from '../errors.js';
import type { ArrayView } from '../views/array.js';
import { slotContent } from './core.js';
import { SharedElements } from './elements.js';
import type { SharedMachine } from './machine.js';
import { type Change, type Numeric, pinning, requireNumbers, type SharedObjectCodec } from './objects.js';

export class SharedArrayCodec extends ArrayCodec implements SharedObjectCodec {
  declare readonly machine: SharedMachine;
  content = 0;

  override link(codecOf: (part: unknown) => Codec): void {
    super.link(codecOf);
    this.content = slotContent(this.element);
  }

  override elementsFor(view: ArrayView, where: string): SharedElements {
    return new SharedElements(view, this, where);
  }

  /** Returns whether there is such an element. A negative index counts from the end. */
  fetch(array: number, index: number): boolean {
    return (index | 0) === index && this.machine.core.fetchElement(array, this.shape, index, this.content) !== 0;
  }

  override slotOf(array: number, key: unknown): [Codec, number] | undefined {
    return isIndex(key) && this.fetch(array, key) ? [this.element, this.machine.fetched(this.element)] : undefined;
  }

  override fillPlain(array: number, plain: object, convert: SlotVisitor, where: string, most: number): void {
    const { machine } = this;
    machine.guarded(array + ARRAY_GUARD, false, () =>
      super.fillPlain(array, plain, pinning(machine, convert), where, most),
    );
  }

  lockOf(array: number): number {
    return array + ARRAY_GUARD + InGuard.Lock;
  }

  update(array: number, key: unknown, change: Change): Numeric {
    const { machine, element, label } = this;
    requireNumbers(element, label);
    return machine.guarded(array + ARRAY_GUARD, true, () => {
      if (!this.slotOf(array, key)) throw outOfRange(label, `an index below ${this.sizeOf(array)}`, key);
      const old = element.read(machine.fetched(element), label) as Numeric;
      const value = change(old, element, label);
      if (value === undefined) return old;
      machine.give(element, element.stage(value, label));
      machine.core.putElement(array, this.shape, key as number, this.content, 0);
      return old;
    });
  }
}
