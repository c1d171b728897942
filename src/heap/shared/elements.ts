// The changes that the view of a shared array makes. Each is one call of the core, which another thread completes if
// this one ends in it. Whatever it depends on is read under the same guard.

import { ARRAY_GUARD, MOST_ROWS, Refusal } from '../../core/api/typed/layout.js';
import { tooLong } from '../codecs/arrays.js';
import type { Staged } from '../codecs/codec.js';
import { outOfRange } from '../errors.js';
import { Elements } from '../views/elements.js';
import type { SharedArrayCodec } from './arrays.js';

/** The index that `putElement` takes for the end. */
const END = -1;

export class SharedElements extends Elements {
  declare readonly codec: SharedArrayCodec;

  override get(index: number): unknown {
    return this.at(index < 0 ? MOST_ROWS : index);
  }

  override at(index: number): unknown {
    return this.codec.fetch(this.array, index) ? this.readFetched() : undefined;
  }

  override reading<T>(body: () => T): T {
    return this.codec.machine.guarded(this.array + ARRAY_GUARD, false, body);
  }

  override set(index: number, value: unknown): void {
    if (!this.offer(Math.min(index, MOST_ROWS), this.codec.element.stage(value, this.where), MOST_ROWS)) {
      throw outOfRange(this.where, `an index from 0 to ${this.length}`, index);
    }
  }

  override push(value: unknown): number {
    const length = this.append(this.codec.element.stage(value, this.where), MOST_ROWS);
    if (length === 0) throw tooLong(this.where);
    return length;
  }

  /** Returns the new length, or 0 if the array has `most` elements. */
  append(staged: Staged, most: number): number {
    return this.offer(END, staged, most);
  }

  override insert(start: number, values: unknown[]): number {
    return this.withStaged(values, (staged) =>
      this.writing(() => {
        this.replace(this.position(start), 0, staged);
        return this.length;
      }),
    );
  }

  override remove(isLast: boolean): unknown {
    const { codec, array, where } = this;
    const { machine } = codec;
    if (codec.element.target) {
      // An element that has been taken must not be lost for want of a view.
      if (machine.scopes.depth === 0) return this.writing(() => this.removeUnseen(isLast));
      machine.viewed.makeRoom(where);
    }
    return machine.core.takeElement(array, codec.shape, isLast, codec.content) ? this.readFetched() : undefined;
  }

  override splice(start: number, count: number, values: unknown[]): unknown[] {
    return this.withStaged(values, (staged) =>
      this.writing(() => {
        const from = this.position(start);
        const removed = Array.from({ length: Math.min(count, this.length - from) }, (_, at) => this.get(from + at));
        this.replace(from, removed.length, staged);
        return removed;
      }),
    );
  }

  override fill(value: unknown, start: number, end: number): void {
    const span = (): number => Math.max(this.position(end) - this.position(start), 0);
    const { holdsBytes } = this;
    for (let isDone = false; !isDone; ) {
      isDone = this.withStaged(Array(holdsBytes ? span() + 1 : 1).fill(value), (staged) =>
        this.writing(() => {
          const count = span();
          if (holdsBytes && count > staged.length) return false;
          this.replace(this.position(start), count, staged.slice(0, count), count);
          return true;
        }),
      );
    }
  }

  override resize(length: number): void {
    const { codec, where, holdsObjects } = this;
    if (length > MOST_ROWS) throw tooLong(where);
    this.working(() => {
      const { working } = codec.machine;
      const mark = working.length;
      const empty = (): Staged => codec.element.stage(codec.element.empty(where, []), where);
      const change = (): boolean => {
        const from = this.length;
        if (length <= from) this.replace(length, from - length, []);
        else if (!holdsObjects) this.replace(from, 0, [empty()], length - from);
        else if (length - from > working.length - mark) return false;
        else this.replaceFrom(from, 0, length - from, working.slotAt(mark), 4);
        return true;
      };
      while (!this.writing(change)) while (working.length - mark < length - this.length) this.pinned(empty());
    });
  }

  override reverse(): void {
    this.writing(() => this.replace(0, this.length, this.takeAll().reverse()));
  }

  /** `compare` runs under no guard. What is added meanwhile goes last, and what is removed stays so. */
  override sort(compare: (one: unknown, other: unknown) => number): void {
    this.codec.machine.scopes.run(() =>
      this.working(() => {
        const items = this.reading(() =>
          this.takeAll().map((staged, at) => ({ value: this.get(at), staged: this.pinned(staged), rank: 0 })),
        );
        for (const [rank, item] of items.toSorted((a, b) => compare(a.value, b.value)).entries()) item.rank = rank;
        this.writing(() => {
          const now = this.takeAll();
          const ranks = ranksIn(now, items);
          const order = now.map((_, at) => at).sort((a, b) => ranks[a] - ranks[b]);
          this.replace(
            0,
            now.length,
            order.map((at) => now[at]),
          );
        });
      }),
    );
  }

  /** An idle thread must not hold what it stored last. */
  protected override working<T>(body: () => T): T {
    return this.codec.machine.holding(body);
  }

  private readFetched(): unknown {
    const { element, machine } = this.codec;
    return element.read(machine.fetched(element), this.where);
  }

  /** With no scope, the element is read first, which throws unless it is null or has a view. */
  private removeUnseen(isLast: boolean): unknown {
    const value = this.at(isLast ? -1 : 0);
    if (value !== undefined) this.replace(isLast ? this.length - 1 : 0, 1, []);
    return value;
  }

  private offer(index: number, staged: Staged, most: number): number {
    const { machine, element, shape, content } = this.codec;
    machine.give(element, staged);
    const length = machine.core.putElement(this.array, shape, index, content, most);
    if (length === Refusal.HeapFull) throw machine.full(this.where);
    return length === Refusal.OutOfRange ? 0 : length;
  }

  private writing<T>(body: () => T): T {
    return this.codec.machine.guarded(this.array + ARRAY_GUARD, true, body);
  }

  /** It and the next two need the guard. */
  private takeAll(): Staged[] {
    return Array.from({ length: this.length }, (_, at) => this.take(at));
  }

  /** If `count` is more than there are values, there is one, which is repeated. */
  private replace(start: number, removed: number, staged: Staged[], count: number = staged.length): void {
    const { machine, element } = this.codec;
    const { slotBytes } = element;
    const values = machine.scratch(staged.length * slotBytes, this.where);
    for (let at = 0; at < staged.length; at++) machine.deposit(values + at * slotBytes, element, staged[at]);
    this.replaceFrom(start, removed, count, values, count > staged.length ? 0 : slotBytes);
  }

  private replaceFrom(start: number, removed: number, count: number, values: number, step: number): void {
    const { machine, shape } = this.codec;
    if (this.length - removed + count > MOST_ROWS) throw tooLong(this.where);
    machine.granted(machine.core.spliceElements(this.array, shape, start, removed, count, values, step), this.where);
  }
}

/** The rank that each of an array's elements had when it was last read; for a new one, more than any. */
function ranksIn(now: Staged[], items: { staged: Staged; rank: number }[]): number[] {
  if (items.every(({ staged }, at) => Object.is(staged, now[at]))) return now.map((_, at) => items[at]?.rank ?? at);
  const ranks = new Map<Staged, number[]>();
  for (const { staged, rank } of items.toReversed()) if (!ranks.get(staged)?.push(rank)) ranks.set(staged, [rank]);
  return now.map((staged) => ranks.get(staged)?.pop() ?? items.length);
}
