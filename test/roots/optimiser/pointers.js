// Kinds of function that compute with pointers: they choose between them, step them, subtract, round and tag them.

import { guarded, Nest } from './nest.js';
import { load, READS, USES } from './uses.js';
import { block, SCALARS } from './writer.js';

/**
 * A nest that uses the address that `form` returns. That is given an `index` and the `length` of arrays that it stays
 * inside, and the nest. In some functions the address is held across a collection first.
 */
function inNest(w, form) {
  const nest = new Nest(w, { depth: w.pick([1, 2, 2]) });
  const { index, length, guard } = nest.index(nest.anyFactors(), w.pick(['neither', 'below', 'below', 'both']));
  const body = [
    `${w.pointer}p = ${form(index, length, nest)};`,
    nest.collecting === nest.loops.length && w.oneIn(3) && w.collection(),
    w.pick(USES)(w, 'p', nest.eachRound),
  ];
  return nest.around(guarded(guard, body));
}

export const select = (w) =>
  inNest(w, (index, length, nest) => {
    const [a, b] = [w.array(length), w.array(length)];
    const condition = () =>
      w.either(
        () => w.unknown(w.below(2)),
        () => `${w.pick(nest.loops).name} & 1`,
        () => 'i % 3',
      );
    return w.either(
      () => `&(${condition()} ? ${a} : ${b})[${index}]`,
      () => `${condition()} ? &${a}[${index}] : &${b}[${index}]`,
      () => `${condition()} ? &${a}[${index}] : &${b}[${w.number(w.below(length))}]`,
      () => {
        nest.eachRound.push(`${w.pointer}other = ${a};`, `${a} = ${b};`, `${b} = other;`);
        return `&${a}[${index}]`;
      },
    );
  });

/** The lesser or the greater of two pointers. */
export const extreme = (w) =>
  inNest(w, (index, length) => {
    const a = w.array(length);
    const p = `&${a}[${index}]`;
    const against = (bound) => `${p} ${w.pick(['<', '>', '<=', '>='])} ${bound} ? ${p} : ${bound}`;
    if (w.oneIn(3)) return against(`&${a}[${w.number(length - 1)} - (${index})]`);
    const bound = w.local(w.pointer, 'bound', `${a} + ${w.number(w.below(length))}`);
    return w.oneIn(2) ? against(bound) : `${bound} = ${against(bound)}`;
  });

/** A pointer that moves by steps of 1 to 3, and starts again in each round. */
export function cursor(w) {
  const isInner = w.oneIn(2);
  const length = w.between(12, isInner ? 16 : 60);
  const a = w.array(length);
  const [start, end] = [`${a} + ${w.number(w.between(1, 3))}`, `${a} + ${w.number(length)}`];
  const step = w.either(
    () => w.number(w.between(1, 3)),
    () => `1 + ${w.at('p - 1')} % 3`,
    () => '1 + sum % 3',
  );
  const eachRound = [];
  const use = (address) => w.pick(USES)(w, address, eachRound);
  const visit = (address) => [isInner && w.collection(), use(address)];
  const walk = w.either(
    () =>
      block(`for (${w.pointer}p = ${start}; ${end} - p >= 3; p += ${step})`, visit(w.pick(['p', 'p - 1', 'p + 2']))),
    () => block(`for (${w.pointer}p = ${end}; p - ${a} > 3; p -= ${step})`, visit(w.pick(['p - 1', 'p - 3']))),
    () =>
      block(`for (${w.pointer}p = ${start}, *q = ${end}; q - p > 3; p += ${step})`, 'q--;', visit(w.pick(['p', 'q']))),
    () => block(`for (${w.pointer}p = ${start}; p != ${end}; p++)`, visit(`${end} - (p - ${a})`)),
    () => {
      const first = w.between(1, 5000);
      const loop = `for (int left = ${w.unknown(first + length)}; left > ${w.number(first)}; left--)`;
      return [`${w.pointer}p = ${end};`, block(loop, 'p--;', visit('p'))];
    },
    () => {
      const behind = w.between(1, isInner ? 4 : 30);
      const lag = w.number(behind);
      const loop = `for (int at = 0; at < ${w.unknown(length + behind)}; at += ${w.pick(['1 + sum % 3', w.unknown(2)])})`;
      return block(loop, isInner && w.collection(), guarded(`at >= ${lag}`, use(`&${a}[at - ${lag}]`)));
    },
    () => {
      // One array is walked for the position alone, which is then used in the other.
      const guide = w.array(length + 4);
      const lag = w.number(w.between(1, 4));
      const loop = `for (${w.pointer}p = ${guide} + 1; p - ${guide} < ${w.unknown(length)}; p += ${step})`;
      return block(
        loop,
        isInner && w.collection(),
        guarded(`p - ${guide} >= ${lag}`, use(`&${a}[p - ${guide} - ${lag}]`)),
      );
    },
  );
  const rounds = w.unknown(w.between(1, isInner ? 2 : 5));
  return block(`for (int round = 0; round < ${rounds}; round++)`, !isInner && w.collection(), walk, eachRound);
}

/** `new + (p - old)`, of which an optimiser may keep only `new - old`. */
export function rebase(w) {
  const length = w.between(4, 12);
  const indexed = () =>
    inNest(w, (index, length) => {
      const old = w.array(length);
      return `${w.array(length)} + (${w.pick([`&${old}[${index}]`, `(${w.pointer})advance(&${old}[${index}], 0)`])} - ${old})`;
    });
  const walking = () => {
    const [old, young] = [w.array(length), w.array(length)];
    const [from, to] = [old, young].map((array) => `(char *)${array}`);
    const moved = w.pick([`${young} + (p - ${old})`, `(${w.pointer})(${to} + ((char *)p - ${from}))`]);
    const next = w.pick(['p++', 'p = advance(p, sizeof *p)']);
    const head = `for (${w.pointer}p = ${old}; p < ${old} + ${w.unknown(length)}; ${next})`;
    return block(head, w.collection(), w.oneIn(2) && load(w, 'p'), w.pick(USES)(w, moved, []));
  };
  const growing = () => {
    const old = w.array(length);
    const p = w.local(w.pointer, 'p', `${old} + ${w.number(w.between(1, length))}`);
    w.after.push(w.collection(), load(w, `${p} - 1`));
    return block(
      `for (int round = 0; round < ${w.unknown(w.between(1, 4))}; round++)`,
      `${w.pointer}young = ${w.make(length)};`,
      w.oneIn(2) && w.collection(),
      `${p} = young + (${p} - ${old});`,
      `${old} = young;`,
      w.oneIn(2) && [w.collection(), w.pick(READS)(w, `${p} - 1`)],
    );
  };
  return w.either(indexed, walking, walking, growing);
}

/** The integer `address`, rounded down to a multiple of `unit`. */
function roundDown(w, address, unit) {
  const size = `(uintptr_t)${w.number(unit)}`;
  const byDivision = [`${address} / ${size} * ${size}`, `${address} - ${address} % ${size}`];
  if (unit & (unit - 1)) return w.pick(byDivision);
  const shift = () => w.number(Math.log2(unit));
  return w.either(
    () => w.pick(byDivision),
    () => w.pick([`${address} & ~(${size} - 1)`, `${address} & -${size}`]),
    () => `${address} >> ${shift()} << ${shift()}`,
  );
}

export function rounding(w) {
  const down = () => {
    w.element = w.pick(SCALARS);
    return inNest(
      w,
      (index, length) => `(${w.pointer})(${roundDown(w, `(uintptr_t)&${w.array(length)}[${index}]`, 8)})`,
    );
  };
  // How far this moves depends on where the object lies, so the data is written afterwards.
  const up = () => {
    w.element = SCALARS[0];
    const unit = w.pick([16, 24, 64, 100, 256]);
    const nest = new Nest(w, { depth: w.between(1, 2) });
    const { index, length, guard } = nest.index(nest.anyFactors(), w.pick(['neither', 'both']));
    const aligned = `(${w.pointer})(${roundDown(w, `((uintptr_t)${w.array(length + unit)} + ${unit - 1})`, unit)})`;
    w.before.push(`fill(${aligned}, ${length}, 1);`, w.oneIn(2) && w.collection());
    const array = w.oneIn(2) ? w.local(w.pointer, 'aligned', aligned) : `(${aligned})`;
    return nest.around(guarded(guard, w.pick(USES)(w, `&${array}[${index}]`, nest.eachRound)));
  };
  return w.either(down, up);
}

/** A tag in the low bits, which leaves the address inside its element. */
export function tagged(w) {
  w.element = w.pick(SCALARS.filter(({ bytes }) => bytes >= 4));
  const tag = w.between(1, 3);
  const withTag = (address) => `((uintptr_t)${address} ${w.pick(['|', '+', '^'])} ${w.number(tag)})`;
  const without = (value) =>
    `(${w.pointer})(${value} ${w.either(
      () => '& ~(uintptr_t)3',
      () => `${w.pick(['-', '^'])} ${w.number(tag)}`,
    )})`;
  const array = () =>
    inNest(w, (index, length) => `${without(w.local('uintptr_t', 'tagged', withTag(w.array(length))))} + (${index})`);
  const element = () =>
    inNest(w, (index, length) => without(`(uintptr_t)same_bits${withTag(`&${w.array(length)}[${index}]`)}`));
  const passed = () => {
    const nest = new Nest(w, { depth: w.between(1, 2) });
    const { index, length, guard } = nest.index(nest.anyFactors(), w.pick(['below', 'both']));
    return nest.around(guarded(guard, `sum = sum * 31 + peek_untagged((uintptr_t)&${w.array(length)}[${index}] | 1);`));
  };
  const stored = () => {
    const slot = `${w.memory('uintptr_t', 1)}[0]`;
    return [`${slot} = ${withTag(w.array(4))};`, w.collection(), load(w, without(slot)), `${slot} = 0;`];
  };
  return w.either(array, array, element, passed, stored);
}
