// Nests of counted loops, and indices that are linear in their counters. From these an optimiser makes a pointer that
// starts outside the array, such as `a - k`, and hoists it above the loops that collect.

import { block, times } from './writer.js';

const COUNTERS = ['int', 'int', 'int', 'unsigned', 'size_t', 'ptrdiff_t', 'int64_t', 'uint64_t'];
export const WIDE_COUNTERS = ['int64_t', 'uint64_t'];

/** The most trips of each loop that collects, by how many such loops there are. It bounds a function's collections. */
const MOST_TRIPS = [0, 12, 5, 3];

export class Nest {
  /** Statements for the end of the innermost loop that collects. */
  eachRound = [];

  /**
   * There are `depth` loops, and the collection lies inside the outer `collecting` of them. `adjust` is given the
   * number of each loop, and returns any of its `from`, `count`, `step` and `isDown` that must not be left to chance.
   */
  constructor(w, { depth, collecting = w.between(1, depth), counter = w.pick(COUNTERS), adjust = () => ({}) }) {
    this.w = w;
    this.counter = counter;
    this.collecting = collecting;
    this.loops = times(depth, (level) => ({
      name: 'ijl'[level],
      from: w.oneIn(3) ? w.between(1, 300) : 0,
      count: level < collecting ? w.between(3, MOST_TRIPS[collecting]) : w.between(5, level === 2 ? 20 : 40),
      step: w.oneIn(5) ? w.between(2, 4) : 1,
      isDown: w.oneIn(3),
      ...adjust(level),
    }));
  }

  get innermost() {
    return this.loops.at(-1);
  }

  number(value) {
    return this.w.number(value, this.counter);
  }

  /** Factors for `index`: the innermost counter always has a part in it. */
  anyFactors() {
    const { w, loops } = this;
    return loops.map((loop) => w.pick([1, 1, 1, -1, -1, w.between(2, 5), -2, loop === this.innermost ? 1 : 0]));
  }

  /** The values of the sum of each counter times its factor, in ascending order. */
  #values(factors) {
    let sums = [0];
    for (const [level, { from, count, step }] of this.loops.entries())
      sums = [...new Set(sums.flatMap((sum) => times(count, (trip) => sum + factors[level] * (from + trip * step))))];
    return sums.sort((a, b) => a - b);
  }

  /**
   * Returns an `index` that is that sum plus an offset, the `length` of an array for it, and the `guard` that it needs
   * to stay inside. `cut` says at which ends it would leave: 'neither', 'below' or 'both'. `first` is the sum for which
   * the index is 0.
   */
  index(factors, cut, first) {
    const { w } = this;
    const values = this.#values(factors);
    const middle = values.length >> 1;
    first ??= cut === 'neither' ? values[0] - w.below(3) : values[w.between(1, middle)];
    const last = cut === 'both' ? Math.max(first, values[w.between(middle, values.length - 1)]) : values.at(-1);
    const length = last - first + 1;

    const terms = this.loops.map(({ name }, level) => {
      const size = Math.abs(factors[level]);
      return { sign: factors[level], text: size > 1 ? `${name} * ${this.number(size)}` : name };
    });
    if (first) terms.splice(w.below(terms.length + 1), 0, { sign: -first, text: this.number(Math.abs(first)) });
    const plus = terms.filter(({ sign }) => sign > 0).map(({ text }) => text);
    const minus = terms.filter(({ sign }) => sign < 0).map(({ text }) => text);
    const [above, below] = [plus, minus].map((texts) => texts.join(' + ') || '0');
    const index = [above, ...minus].join(' - ');

    if (cut === 'neither') return { index, length };
    if (cut === 'below') return { index, length, guard: `${above} >= ${below}` };
    const limit = this.number(length);
    // For unsigned counters a negative index wraps round, and fails the comparison with the limit.
    const guard = w.pick([
      `${index} >= 0 && ${index} < ${limit}`,
      `${above} >= ${below} && ${above} < ${below} + ${limit}`,
      `(uint64_t)(${index}) < (uint64_t)${limit}`,
    ]);
    return { index, length, guard };
  }

  #head({ name, from, count, step, isDown }) {
    const { w, counter } = this;
    const last = from + (count - 1) * step;
    // A loop with constant bounds and few trips is unrolled, which leaves nothing to hoist.
    const far = (value) => (count < 30 && !w.oneIn(8) ? w.unknown(value, counter) : this.number(value));
    const near = from === 0 ? '0' : this.number(from);
    const by = step === 1 ? '1' : this.number(step);
    const isSigned = !/^(u|size)/.test(counter);
    if (isDown && isSigned && (step > 1 || w.oneIn(2)))
      return `for (${counter} ${name} = ${far(last)}; ${name} >= ${near}; ${name} -= ${by})`;
    if (isDown && step === 1) return `for (${counter} ${name} = ${far(last + 1)}; ${name}-- > ${near};)`;
    const [comparison, limit] = w.pick([
      ['<', last + 1],
      ['<', last + 1],
      ['<=', last],
      ['!=', last + step],
    ]);
    return `for (${counter} ${name} = ${near}; ${name} ${comparison} ${far(limit)}; ${name} += ${by})`;
  }

  /** The loops around `body`, with a `collection` in them. */
  around(body, collection = this.w.collection()) {
    const { w } = this;
    return this.loops.reduceRight((inner, loop, level) => {
      const round = [inner, this.eachRound];
      const lines = level !== this.collecting - 1 ? inner : w.oneIn(4) ? [round, collection] : [collection, round];
      // Unrolled loops are slow to compile, so only some may be.
      return [!w.oneIn(4) && '#pragma clang loop unroll(disable)', block(this.#head(loop), lines)];
    }, body);
  }
}

export const guarded = (guard, ...lines) => (guard ? block(`if (${guard})`, lines) : lines);
