// The view of an array, with the methods of JavaScript's own.

import type { ArrayCodec } from '../codecs/arrays.js';
import { outOfRange, requireFunction, wrongType } from '../errors.js';
import type { Elements } from './elements.js';
import { DONE, Steps } from './iterator.js';
import { PRINTING } from './printing.js';
import { ObjectView } from './view.js';

type Visitor = (value: unknown, index: number, view: ArrayView) => unknown;

const integerOf = (value: unknown): number => Math.trunc(Number(value)) || 0;

/** The index that a property's name stands for, or -1. */
function indexNamed(name: string | symbol): number {
  const index = typeof name === 'string' ? Number(name) >>> 0 : 0;
  return String(index) === name ? index : -1;
}

const endOf = (value: unknown): number => (value === undefined ? Number.POSITIVE_INFINITY : integerOf(value));

function compareAsText(one: unknown, other: unknown): number {
  const [first, second] = [String(one), String(other)];
  return first < second ? -1 : Number(first > second);
}

export class ArrayView extends ObjectView {
  readonly #elements: Elements;

  constructor(codec: ArrayCodec, array: number, where: string) {
    super(codec, array);
    this.#elements = codec.elementsFor(this, where);
  }

  // Only a name that is no method gets as far as this proxy.
  static {
    const indexer: ProxyHandler<object> = {
      get(target, name, view: ArrayView): unknown {
        const index = indexNamed(name);
        return index < 0 ? Reflect.get(target, name, view) : view.#elements.get(index);
      },
      set(_target, name, value, view: ArrayView): boolean {
        const index = indexNamed(name);
        if (index < 0) throw outOfRange(view.#elements.where, 'an index', name);
        view.#elements.set(index, value);
        return true;
      },
    };
    Object.defineProperties(ArrayView.prototype, PRINTING);
    Object.setPrototypeOf(ArrayView.prototype, new Proxy({}, indexer));
  }

  get length(): number {
    return this.#elements.length;
  }

  set length(length: number) {
    const refusal = typeof length === 'number' ? outOfRange : wrongType;
    if (!Number.isInteger(length) || length < 0) throw refusal(`${this.#elements.where}.length`, 'a length', length);
    this.#elements.resize(length);
  }

  /** The first index at which `test` is true, or -1. As in an array, elements that are added meanwhile are left out. */
  #search(given: unknown, test: (value: unknown, index: number) => unknown): number {
    const elements = this.#elements;
    requireFunction(elements.where, given);
    for (let index = 0, end = elements.length; index < end; index++) {
      const value = elements.get(index);
      if (value === undefined) break;
      if (test(value, index)) return index;
    }
    return -1;
  }

  #iterate<T>(convert: (value: unknown, index: number) => T): Steps<T> {
    let index = 0;
    return new Steps(() => {
      const value = this.#elements.get(index);
      return value === undefined ? DONE : convert(value, index++);
    });
  }

  /** An object that is looked for has a view already, so those of the others need not outlast the search. */
  #locate(matches: (value: unknown) => boolean, start: number, step: number): number {
    const elements = this.#elements;
    const search = (): number => {
      const { length } = elements;
      const first = step > 0 ? elements.position(start) : start < 0 ? length + start : Math.min(start, length - 1);
      for (let index = first; index >= 0 && index < length; index += step) {
        if (matches(elements.get(index))) return index;
      }
      return -1;
    };
    return elements.codec.machine.scopes.run(() => elements.reading(search));
  }

  at(index: number): unknown {
    return this.#elements.at(integerOf(index));
  }

  push(...values: unknown[]): number {
    const elements = this.#elements;
    return values.length === 1 ? elements.push(values[0]) : elements.insert(Number.POSITIVE_INFINITY, values);
  }

  pop(): unknown {
    return this.#elements.remove(true);
  }

  shift(): unknown {
    return this.#elements.remove(false);
  }

  unshift(...values: unknown[]): number {
    return this.#elements.insert(0, values);
  }

  splice(...given: unknown[]): unknown[] {
    const count = given.length === 1 ? Number.POSITIVE_INFINITY : Math.max(integerOf(given[1]), 0);
    return this.#elements.splice(integerOf(given[0]), count, given.slice(2));
  }

  fill(value: unknown, start?: number, end?: number): this {
    this.#elements.fill(value, integerOf(start), endOf(end));
    return this;
  }

  reverse(): this {
    this.#elements.reverse();
    return this;
  }

  sort(compare: (one: unknown, other: unknown) => number = compareAsText): this {
    requireFunction(this.#elements.where, compare);
    this.#elements.sort(compare);
    return this;
  }

  slice(start?: number, end?: number): unknown[] {
    return this.#elements.slice(integerOf(start), endOf(end));
  }

  concat(...values: unknown[]): unknown[] {
    return this.slice().concat(...values.map((value) => (value instanceof ArrayView ? value.slice() : value)));
  }

  join(separator?: string): string {
    return this.slice().join(separator);
  }

  override toString(): string {
    return this.join();
  }

  includes(wanted: unknown, start?: number): boolean {
    return this.#locate((value) => value === wanted || Object.is(value, wanted), integerOf(start), 1) >= 0;
  }

  indexOf(wanted: unknown, start?: number): number {
    return this.#locate((value) => value === wanted, integerOf(start), 1);
  }

  lastIndexOf(wanted: unknown, ...start: unknown[]): number {
    return this.#locate((value) => value === wanted, start.length > 0 ? integerOf(start[0]) : -1, -1);
  }

  findIndex(test: Visitor): number {
    return this.#search(test, (value, index) => test(value, index, this));
  }

  find(test: Visitor): unknown {
    let last: unknown;
    const index = this.#search(test, (value, at) => {
      last = value;
      return test(value, at, this);
    });
    return index < 0 ? undefined : last;
  }

  some(test: Visitor): boolean {
    return this.findIndex(test) >= 0;
  }

  every(test: Visitor): boolean {
    return this.#search(test, (value, index) => !test(value, index, this)) < 0;
  }

  forEach(visit: Visitor): void {
    this.#search(visit, (value, index) => void visit(value, index, this));
  }

  map(convert: Visitor): unknown[] {
    const results: unknown[] = [];
    this.#search(convert, (value, index) => void results.push(convert(value, index, this)));
    return results;
  }

  flatMap(convert: Visitor): unknown[] {
    return this.map(convert).flatMap((result) => (result instanceof ArrayView ? result.slice() : result));
  }

  filter(test: Visitor): unknown[] {
    const results: unknown[] = [];
    this.#search(test, (value, index) => void (test(value, index, this) && results.push(value)));
    return results;
  }

  reduce(add: (total: unknown, value: unknown, index: number, view: this) => unknown, ...initial: unknown[]): unknown {
    if (initial.length + this.length === 0) throw new TypeError(`${this.#elements.where}: there is nothing to reduce`);
    let [total] = initial;
    this.#search(add, (value, index) => {
      total = index + initial.length === 0 ? value : add(total, value, index, this);
    });
    return total;
  }

  keys(): Steps<number> {
    let index = 0;
    return new Steps(() => (index < this.#elements.length ? index++ : DONE));
  }

  values(): Steps<unknown> {
    return this.#iterate((value) => value);
  }

  entries(): Steps<[number, unknown]> {
    return this.#iterate((value, index) => [index, value]);
  }

  [Symbol.iterator](): Steps<unknown> {
    return this.values();
  }
}
