// The lists of roots in the core's memory. An object in one stays alive, and stays where it is.

import type { Pins } from '../core/api/typed/layout.js';
import type { Machine } from './machine.js';

// The fields of the core's vectors.
const LENGTH = 4;
const CAPACITY = 8;

/** A stack of roots. */
export class PinList {
  length = 0;
  protected start = 0;
  private capacity = 0;
  private readonly vector: number;

  constructor(
    protected readonly machine: Machine,
    private readonly list: Pins,
  ) {
    this.vector = machine.core.pinsOf(list);
    this.grow('create');
  }

  at(index: number): number {
    return this.machine.word(this.start + 4 * index);
  }

  /** It never collects. */
  push(object: number, where: string): void {
    if (this.length === this.capacity) this.grow(where);
    const { data } = this.machine;
    data.setUint32(this.start + 4 * this.length, object, true);
    data.setUint32(this.vector + LENGTH, ++this.length, true);
  }

  cut(length: number): void {
    this.length = length;
    this.machine.data.setUint32(this.vector + LENGTH, length, true);
  }

  private grow(where: string): void {
    const { machine } = this;
    machine.granted(machine.core.growPins(this.list), where);
    this.start = machine.word(this.vector);
    this.capacity = machine.word(this.vector + CAPACITY);
  }
}

/** Roots that come and go in any order. */
export class PinTable extends PinList {
  private readonly vacant: number[] = [];
  private readonly dropped = new FinalizationRegistry<number>((place) => this.remove(place));

  /** Returns the number of its place. */
  add(object: number, where: string): number {
    const place = this.vacant.pop();
    if (place === undefined) this.push(object, where);
    else this.set(place, object);
    return place ?? this.length - 1;
  }

  set(place: number, object: number): void {
    this.machine.data.setUint32(this.start + 4 * place, object, true);
  }

  remove(place: number): void {
    this.set(place, 0);
    if (this.vacant.push(place) < this.length) return;
    this.vacant.length = 0;
    this.cut(0);
  }

  /** Removes a root some time after JavaScript has collected its owner. */
  removeAfter(owner: object, place: number): void {
    this.dropped.register(owner, place);
  }
}
