type Numbers = Uint8Array | Uint32Array | Float64Array;

/** A list of numbers that lies outside JavaScript's heap, so that it can have tens of millions. */
export class Column<T extends Numbers> {
  length = 0;
  /** Replaced when the column grows. */
  values: T;

  constructor(private readonly Values: new (length: number) => T) {
    this.values = new Values(256);
  }

  /** Returns the new value's index. */
  push(value: number): number {
    if (this.length === this.values.length) {
      const larger = new this.Values(2 * this.length);
      larger.set(this.values);
      this.values = larger;
    }
    this.values[this.length] = value;
    return this.length++;
  }

  get all(): T {
    return this.values.subarray(0, this.length) as T;
  }
}
