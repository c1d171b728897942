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
    this.vector = machine.core.pinsOf(list) >>> 0;
    this.grow('create');
  }

  at(index: number): number {
    return this.machine.word(this.start + 4 * index);
  }

  /** Good until the next `push`. */
  slotAt(index: number): number {
    return this.start + 4 * index;
  }

  /** After this, the next `push` cannot fail. */
  makeRoom(where: string): void {
    if (this.length === this.capacity) this.grow(where);
  }

  /** It never collects. */
  push(object: number, where: string): void {
    if (this.length === this.capacity) this.grow(where);
    const { machine } = this;
    machine.setWord(this.start + 4 * this.length, object);
    machine.setWord(this.vector + LENGTH, ++this.length);
  }

  cut(length: number): void {
    this.length = length;
    this.machine.setWord(this.vector + LENGTH, length);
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
    if (place === undefined) this.push(0, where);
    this.set(place ?? this.length - 1, object);
    return place ?? this.length - 1;
  }

  set(place: number, object: number): void {
    this.machine.setWord(this.slotAt(place), object);
    this.machine.publishPins();
  }

  remove(place: number): void {
    this.machine.publishPins();
    this.machine.setWord(this.slotAt(place), 0);
    if (this.vacant.push(place) < this.length) return;
    this.vacant.length = 0;
    this.cut(0);
  }

  /** Removes a root some time after JavaScript has collected its owner. */
  removeAfter(owner: object, place: number): void {
    this.dropped.register(owner, place);
  }
}
