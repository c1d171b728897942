// What a function does with the address of an element. Each use returns statements that make the checksum depend on
// the element. A use that keeps addresses adds to `eachRound` the statements that let go of them again, since while
// one is kept the object cannot be lost.

const mix = (value) => `sum = sum * 31 + ${value};`;

export const load = (w, address) => mix(w.at(address));

/** Unlike `load`, this can be vectorised. */
export const add = (w, address) => `sum += ${w.at(address)};`;

export const update = (w, address) => mix(`(${w.at(address)} += ${w.between(1, 9)}u)`);

export const pass = (w, address) =>
  w.pick([
    mix(`peek(${address})`),
    mix(`peek(&${w.at(address)})`),
    mix(`peek(advance_indirectly(${address}, 0))`),
    mix(`peek(address_of((Span){0, ${address}}))`),
    mix(`peek((void *)(uintptr_t)same_bits((uintptr_t)(${address})))`),
  ]);

export function store(w, address, eachRound) {
  const table = w.memory('void *', 'SLOTS');
  const count = w.local('unsigned', 'count', '0');
  const drain = mix(`drain(${table}, SLOTS)`);
  if (w.oneIn(2)) eachRound.push(drain);
  w.after.push(w.collection(), drain);
  return `${table}[${w.pick([`${count}++ % SLOTS`, count])}] = ${address};`;
}

export function giveBack(w, address) {
  w.returnsAddress = true;
  return `if (${w.local('int', 'left', w.unknown(w.below(3)))}-- == 0) return ${address};`;
}

/** Only the last address is read through, after the loops. */
export function remember(w, address) {
  const last = w.local(w.pointer, 'last', 'NULL');
  w.after.push(w.collection(), `if (${last}) ${load(w, last)}`);
  return `${last} = ${address};`;
}

export const READS = [load, load, add, update];
export const ESCAPES = [pass, store, giveBack, remember];
export const USES = [...READS, ...ESCAPES];
