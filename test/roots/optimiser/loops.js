// Kinds of function that index arrays in loops.

import { guarded, Nest, WIDE_COUNTERS } from './nest.js';
import { add, ESCAPES, READS, USES } from './uses.js';
import { block, SCALARS, times } from './writer.js';

const CUTS = ['neither', 'below', 'both'];

/** Statements that use an element of a new array. */
function access(w, nest, { index, length, guard }, uses = USES) {
  return guarded(guard, w.pick(uses)(w, `&${w.array(length)}[${index}]`, nest.eachRound));
}

/** Any nest, with one or two arrays. */
export function nested(w) {
  const nest = new Nest(w, { depth: w.pick([1, 2, 2, 2, 3]) });
  const anyIndex = () => nest.index(nest.anyFactors(), w.pick(CUTS));
  return nest.around([w.oneIn(4) && access(w, nest, anyIndex(), READS), access(w, nest, anyIndex())]);
}

/** `a[i - j] * b[j]` */
export function convolution(w) {
  const nest = new Nest(w, { depth: 2, adjust: () => ({ from: 0, step: 1 }) });
  const factors = w.pick([
    [1, -1],
    [1, -1],
    [-1, 1],
  ]);
  const { index, length, guard } = nest.index(factors, w.pick(['both', 'both', 'below']), 0);
  const [a, b] = [w.array(length), w.array(nest.innermost.count)];
  if (w.oneIn(3)) return nest.around(guarded(guard, w.pick(USES)(w, `&${a}[${index}]`, nest.eachRound)));
  const product = `sum += (uint32_t)${w.at(`&${a}[${index}]`)} * ${w.at(`&${b}[j]`)};`;
  return nest.around(guarded(guard, product, nest.collecting === 2 && w.oneIn(2) && w.collection()));
}

/** `a[year - first]`, read again in each round. */
export function years(w) {
  const adjust = (level) => (level === 1 ? { count: w.between(40, 300), step: 1 } : {});
  const nest = new Nest(w, { depth: 2, collecting: 1, adjust });
  return nest.around(access(w, nest, nest.index([0, 1], w.pick(['both', 'both', 'below'])), w.pick([READS, USES])));
}

/** `&s[i - lag]`, which is not read through in the loop. */
export function lagged(w) {
  const nest = new Nest(w, { depth: 1, adjust: () => ({ isDown: w.oneIn(8) }) });
  const lag = nest.index([1], 'below');
  if (w.oneIn(2)) return nest.around(access(w, nest, lag, ESCAPES));
  const list = w.local('Event *', 'list', 'NULL');
  w.after.push(w.oneIn(2) && w.collection(), `sum += replay(${list});`);
  const body = [
    'Event *event = GC_MALLOC(sizeof *event);',
    guarded(lag.guard, `event->about = &${w.array(lag.length)}[${lag.index}];`),
    `event->next = ${list};`,
    `${list} = event;`,
  ];
  return nest.around(body, w.oneIn(2) && w.collection());
}

/** The pointer runs against the counter, or is measured from the array's end. */
export function reversed(w) {
  const nest = new Nest(w, { depth: w.between(1, 2) });
  const factors = nest.anyFactors();
  if (w.oneIn(2)) return nest.around(access(w, nest, nest.index(factors.with(-1, -1), w.pick(CUTS))));
  const { index, length, guard } = nest.index(factors, w.pick(CUTS));
  const end = w.local(w.pointer, 'end', `${w.array(length)} + ${w.number(length)}`);
  return nest.around(guarded(guard, w.pick(USES)(w, `${end} - (${index}) - 1`, nest.eachRound)));
}

/** Counters start at `from()`, so the offset that brings the index back is as large. */
function startingAt(w, from, counter) {
  const nest = new Nest(w, { depth: w.between(1, 2), counter, adjust: () => ({ from: from() }) });
  return nest.around(access(w, nest, nest.index(nest.anyFactors(), w.pick(CUTS))));
}

/** Two counters of 10^8, each with a factor of 5, still fit in an int. */
export const far = (w) => startingAt(w, () => w.between(1, 100) * 10 ** w.between(2, 6));

export const wide = (w) => startingAt(w, () => w.between(1, 999) * 2 ** w.pick([0, 12, 24, 33]), w.pick(WIDE_COUNTERS));

/**
 * Rounds of an inner loop that is long and simple enough to be vectorised. `position` counts its trips from 0, and
 * `anyIndex` returns what `Nest.index` does.
 */
function vectorNest(w) {
  const rounds = { count: w.between(2, 4), step: 1, isDown: w.oneIn(6) };
  const inner = { count: w.between(17, 70), step: 1, isDown: w.oneIn(6) };
  const nest = new Nest(w, { depth: 2, collecting: 1, adjust: (level) => [rounds, inner][level] });
  const position = `j - ${nest.number(nest.innermost.from)}`;
  const linear = () => nest.index([w.pick([0, 0, 1, -1]), w.pick([1, 1, 1, -1, 2])], 'neither');
  // A guard that depends on the inner counter stops the vectoriser. This one is moved out of the inner loop.
  const laggedRow = () => {
    const skipped = w.between(1, rounds.count - 1);
    const lag = nest.number(nest.loops[0].from + skipped);
    const index = `(i - ${lag}) * ${nest.number(inner.count)} + (${position})`;
    return { index, length: (rounds.count - skipped) * inner.count, guard: `i >= ${lag}` };
  };
  return { nest, position, anyIndex: () => w.either(linear, laggedRow) };
}

export function vectorised(w) {
  w.element = w.pick(SCALARS);
  const { nest, position, anyIndex } = vectorNest(w);
  const { index, length, guard } = anyIndex();
  const sources = times(w.between(1, 2), () => `&${w.array(length)}[${index}]`);
  if (w.oneIn(2))
    return nest.around(
      guarded(
        guard,
        sources.map((source) => add(w, source)),
      ),
    );
  const { count } = nest.innermost;
  const target = w.array(count);
  nest.eachRound.push(`sum += digest(${target}, ${count * w.element.bytes});`);
  return nest.around(guarded(guard, `${target}[${position}] = ${sources.map((source) => w.at(source)).join(' ^ ')};`));
}

/** Vectors of addresses fill a table, which in the end has the only references. */
export function addresses(w) {
  const { nest, position, anyIndex } = vectorNest(w);
  const { count } = nest.innermost;
  const { index, length, guard } = w.oneIn(4) ? nest.index([0, 1], 'below') : anyIndex();
  const table = w.memory('void *', count);
  const slot = `${table}[${position}]`;
  // The spare element keeps the object's own start out of the table.
  const address = `&${w.array(length + 1)}[${index}] + 1`;
  const drain = `sum = sum * 31 + drain(${table}, ${count});`;
  const stores =
    guard && w.oneIn(2) ? `${slot} = ${guard} ? ${address} : NULL;` : guarded(guard, `${slot} = ${address};`);
  w.after.push(w.collection(), drain);
  if (w.oneIn(3)) {
    const shift = `${table}[n] = ${table}[n] ? (${w.pointer})${table}[n] - 1 : NULL;`;
    w.after.splice(-1, 0, block(`for (int n = 0; n < ${w.number(count)}; n++)`, shift), w.collection());
  }
  return nest.around(stores, [w.oneIn(2) && drain, w.collection()]);
}
