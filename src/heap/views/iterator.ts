/** What the host's own iterators inherit, with whatever helpers it has. */
const ITERATOR: object = Object.getPrototypeOf(Object.getPrototypeOf([][Symbol.iterator]()));

export const DONE = Symbol('done');

/** Like the iterators of arrays and maps, and unlike a generator, it can go on after a loop has left it. */
export class Steps<T> implements IterableIterator<T> {
  #step: (() => T | typeof DONE) | undefined;

  constructor(step: () => T | typeof DONE) {
    this.#step = step;
  }

  next(): IteratorResult<T, undefined> {
    const value = this.#step ? this.#step() : DONE;
    if (value !== DONE) return { value, done: false };
    this.#step = undefined;
    return { value: undefined, done: true };
  }

  [Symbol.iterator](): this {
    return this;
  }
}

Object.setPrototypeOf(Steps.prototype, ITERATOR);
