// The changes that an array's view makes. Each stages all its values first, so one that throws has changed nothing, and
// asks for the array's address and length only afterwards, when the program's code has finished running.

import { Form } from '../../core/api/typed/layout.js';
import type { ArrayCodec } from '../codecs/arrays.js';
import type { Staged } from '../codecs/codec.js';
import { Copy } from '../codecs/copy.js';
import { NullableCodec } from '../codecs/nullable.js';
import { outOfRange } from '../errors.js';
import { addressOf, type ObjectView } from './view.js';

export class Elements {
  constructor(
    private readonly view: ObjectView,
    readonly codec: ArrayCodec,
    readonly where: string,
  ) {}

  get array(): number {
    return addressOf(this.view, this.where);
  }

  get length(): number {
    return this.codec.sizeOf(this.array);
  }

  /** `index` is an integer. */
  get(index: number): unknown {
    const { codec, array } = this;
    return index >= 0 && index < codec.sizeOf(array)
      ? codec.element.read(codec.slotAt(array, index), this.where)
      : undefined;
  }

  /** The same, but a negative index counts from the end. */
  at(index: number): unknown {
    return this.get(index < 0 ? index + this.length : index);
  }

  /** An integer that counts from the end if it is negative, brought within the array. */
  position(index: number): number {
    const { length } = this;
    return index < 0 ? Math.max(length + index, 0) : Math.min(index, length);
  }

  /** Runs `body`, which has none of the program's code in it, while the array stays as it is. */
  reading<T>(body: () => T): T {
    return body();
  }

  slice(start: number, end: number): unknown[] {
    return this.reading(() => {
      const from = this.position(start);
      return Array.from({ length: this.position(end) - from }, (_, at) => this.get(from + at));
    });
  }

  set(index: number, value: unknown): void {
    const staged = this.codec.element.stage(value, this.where);
    const { length } = this;
    if (index > length) throw outOfRange(this.where, `an index from 0 to ${length}`, index);
    if (index === length) this.codec.append(this.array, staged, this.where);
    else this.put(index, staged);
  }

  /** Each of these two returns the new length. */
  push(value: unknown): number {
    const staged = this.codec.element.stage(value, this.where);
    this.codec.append(this.array, staged, this.where);
    return this.length;
  }

  insert(start: number, values: unknown[]): number {
    this.splice(start, 0, values);
    return this.length;
  }

  /** Takes the first or the last element out, and returns it. */
  remove(isLast: boolean): unknown {
    const index = isLast ? this.length - 1 : 0;
    const value = this.get(index);
    if (value !== undefined) this.codec.remove(this.array, index, 1);
    return value;
  }

  /** Replaces `count` elements, or as many as there are. Returns them. */
  splice(start: number, count: number, values: unknown[]): unknown[] {
    return this.withStaged(values, (staged) => {
      const from = this.position(start);
      const removed = Array.from({ length: Math.min(count, this.length - from) }, (_, at) => this.get(from + at));
      const growth = staged.length - removed.length;
      if (growth > 0) this.codec.open(this.array, from, growth, 0, this.where);
      if (growth < 0) this.codec.remove(this.array, from, -growth);
      for (let at = 0; at < staged.length; at++) this.put(from + at, staged[at]);
      return removed;
    });
  }

  fill(value: unknown, start: number, end: number): void {
    const { holdsBytes } = this;
    const from = this.position(start);
    const to = this.position(end);
    this.withStaged(Array(holdsBytes ? Math.max(to - from, 1) : 1).fill(value), (staged) => {
      const last = Math.min(to, this.length);
      for (let at = from; at < last; at++) this.put(at, staged[holdsBytes ? at - from : 0]);
    });
  }

  /** Bytes can be pinned and changed, so `fill` gives each element its own. */
  protected get holdsBytes(): boolean {
    const { element } = this.codec;
    return (element instanceof NullableCodec ? element.value : element).form === Form.Bytes;
  }

  /** No other empty value takes any room. */
  protected get holdsObjects(): boolean {
    const { element } = this.codec;
    return element.target !== undefined && !(element instanceof NullableCodec);
  }

  resize(length: number): void {
    const { codec, where } = this;
    const from = this.length;
    if (length <= from) {
      if (length < from) codec.remove(this.array, length, from - length);
    } else if (this.holdsObjects) {
      try {
        while (this.length < length) this.push(codec.element.empty(where, []));
      } catch (error) {
        this.resize(from);
        throw error;
      }
    } else {
      const staged = codec.element.stage(codec.element.empty(where, []), where);
      codec.open(this.array, from, length - from, 0, where);
      for (let at = from; at < length; at++) this.put(at, staged);
    }
  }

  reverse(): void {
    for (let low = 0, high = this.length - 1; low < high; low++, high--) {
      const staged = this.take(low);
      this.put(low, this.take(high));
      this.put(high, staged);
    }
  }

  sort(compare: (one: unknown, other: unknown) => number): void {
    this.codec.machine.scopes.run(() =>
      this.working(() => {
        const items = Array.from({ length: this.length }, (_, at) => ({
          value: this.get(at),
          staged: this.pinned(this.take(at)),
        }));
        items.sort((one, other) => compare(one.value, other.value));
        const count = Math.min(items.length, this.length);
        for (let at = 0; at < count; at++) this.put(at, items[at].staged);
      }),
    );
  }

  protected take(index: number): Staged {
    return this.codec.element.take(this.codec.slotAt(this.array, index));
  }

  private put(index: number, staged: Staged): void {
    this.codec.element.put(this.codec.slotAt(this.array, index), staged);
  }

  /** What `pinned` is given meanwhile stays alive and in place. */
  protected working<T>(body: () => T): T {
    const { working } = this.codec.machine;
    const mark = working.length;
    try {
      return body();
    } finally {
      working.cut(mark);
    }
  }

  protected pinned(staged: Staged): Staged {
    if (this.codec.element.isReference) this.codec.machine.working.push(staged as number, this.where);
    return staged;
  }

  protected withStaged<T>(values: unknown[], use: (staged: Staged[]) => T): T {
    return this.working(() => {
      const copy = new Copy();
      const staged = values.map((value) => this.pinned(this.codec.element.stage(value, this.where, copy)));
      copy.finish();
      return use(staged);
    });
  }
}
