// Ways to damage an input. Each takes a `Random`, and returns a changed copy.

const BYTES = [0, 1, 2, 0x0b, 0x22, 0x40, 0x5c, 0x7f, 0x80, 0xc0, 0xff];
const RUNS = [
  [0xff, 0xff, 0xff, 0xff, 0x0f],
  [0xff, 0xff, 0xff, 0xff, 0x07],
  [0x80, 0x80, 0x80, 0x80, 0x80, 0x01],
  [0xff, 0xff, 0xff, 0x7f],
];

/** At the edges of the usual types. */
export const NUMBERS = [
  0,
  1,
  -1,
  2,
  3,
  255,
  4096,
  65535,
  65536,
  2 ** 24,
  2 ** 31 - 1,
  -(2 ** 31),
  2 ** 32 - 1,
  2 ** 53,
];

/** Applies `change` once, or now and then a few times. */
export function repeatedly(random, input, change) {
  let changed = change(input);
  while (random.below(3) === 0) changed = change(changed);
  return changed;
}

/** Cuts, repeats, moves or replaces a part of a list. `fresh` gives items to put in place of one. */
export function changeList(random, list, fresh) {
  const at = random.below(list.length + 1);
  const length = 1 + random.below(random.pick([2, 8, 40]));
  const from = random.below(list.length + 1);
  const replace = (count, items) => list.slice(0, at).concat(items, list.slice(at + count));
  return random.pick([
    () => replace(length, []),
    () => replace(0, list.slice(from, from + length)),
    () => replace(length, list.slice(from, from + length)),
    () => replace(0, Array.from({ length: random.pick([1, 1, 30, 3000]) }, () => list.slice(at, at + length)).flat()),
    () => (random.below(4) ? replace(0, fresh(list[at])) : list.slice(0, at)),
    () => replace(1, fresh(list[at])),
    () => replace(1, fresh(list[at])),
    () => replace(1, fresh(list[at])),
  ])();
}

export function changeBytes(random, bytes) {
  const fresh = (old = 0) =>
    random.pick([[old + 1], [old - 1], [old ^ (1 << random.below(8))], [random.pick(BYTES)], random.pick(RUNS)]);
  if (random.below(2)) return Buffer.from(changeList(random, [...bytes], fresh));
  // A change of length moves all that follows, which most formats notice at once.
  const copy = Buffer.from(bytes);
  const at = random.below(copy.length || 1);
  copy.set(fresh(copy[at]).slice(0, copy.length - at), at);
  return copy;
}

const ODD_VALUES = [null, true, '', '__proto__', 'constructor', 'toString', '\ud800', 0.5, [], {}, [[]]];

/** Changes one place in a value that JSON can hold, mostly to another of its values with that type or key. */
export function changeJson(random, value) {
  const top = [structuredClone(value)];
  const places = [[top, 0]];
  for (const [owner, key] of places) {
    if (typeof owner[key] === 'object') for (const inner in owner[key]) places.push([owner[key], inner]);
  }
  const [owner, key] = random.pick(places);
  const old = owner[key];
  const alike = places.map(([other, name]) => other[name]).filter((other) => typeof other === typeof old);
  const namesakes = places.filter(([, name]) => name === key).map(([other]) => other[key]);
  const sources = [alike, alike, namesakes, namesakes, namesakes, NUMBERS, ODD_VALUES];
  const fresh = () => structuredClone(random.pick(random.pick(sources)));
  owner[key] =
    Array.isArray(old) && old.length < 1000 && random.below(2) ? changeList(random, old, () => [fresh()]) : fresh();
  return top[0];
}
