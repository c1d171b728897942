// Kinds of function in which the only reference is a word of memory that points into an object, or just past its end.
// No collection happens while the address is in pieces or out of line, since the source would then be hiding it.

import { times } from './writer.js';

/** Statements that set the `void *p` to `offset` bytes into the array `a`. */
function derive(w, bytes, offset) {
  const count = () => w.number(offset);
  return w.either(
    () => `p = a + ${count()};`,
    () => `p = a + ${count()};`,
    () => `p = a + ${w.number(bytes)} - ${w.number(bytes - offset)};`,
    () => `p = (void *)((uintptr_t)a + ${count()});`,
    () => `p = (void *)(uintptr_t)((uint64_t)(uintptr_t)a + ${w.number(offset, 'int64_t')});`,
    () => `p = ${w.pick(['advance', 'advance_indirectly'])}(a, ${count()});`,
    () => `p = (uint8_t *)memchr(a + ${offset - 1}, a[${offset - 1}], ${w.unknown(1)}) + 1;`,
    () => [`for (int i = 0; i < ${w.unknown(offset)}; i++) a += *a != 0;`, 'p = a;'],
    () => `p = ${w.unknown(1)} ? a + ${count()} : a;`,
  );
}

/** Statements after which `p` is what it was. */
const DETOURS = [
  'p = last_of(2, (void *)0, p);',
  'p = advance_indirectly(p, 0);',
  'p = span_of(p).address;',
  'p = address_of((Span){0, p});',
  'p = (void *)(uintptr_t)same_bits((uintptr_t)p);',
  'p = (void *)(uintptr_t)(same_bits((uint64_t)(uintptr_t)p << SPARE_BITS) >> SPARE_BITS);',
  'p = (void *)(uintptr_t)(Box){.number = same_number((Box){.bits = (uintptr_t)p}.number)}.bits;',
  'parked = p; p = NULL; churn(); p = parked; parked = NULL;',
];

const eachByte = (w) => `for (size_t i = 0; i < ${w.pick(['sizeof p', 'sizeof p + zero'])}; i++)`;

/** Statements that put `p` in the `void **slot`. */
const STORES = [
  () => '*slot = p;',
  () => '*slot = p;',
  () => 'put(slot, p);',
  () => 'put_indirectly(slot, p);',
  () => '__atomic_store_n(slot, p, __ATOMIC_SEQ_CST);',
  () => 'memcpy(slot, &p, sizeof p);',
  () => 'memcpy(slot, &p, sizeof p + zero);',
  (w) => `${eachByte(w)} ((volatile uint8_t *)slot)[i] = ((uint8_t *)&p)[i];`,
  (w) => `${eachByte(w)} ((uint8_t *)slot)[i] = (uintptr_t)p >> 8 * i;`,
  () => ['uintptr_t word = (uintptr_t)p;', 'memcpy(slot, &word, sizeof word);'],
  () => ['uint64_t bits = (uintptr_t)p;', 'memcpy(slot, &bits, sizeof bits);'],
  () => ['void *four[4] = {p, p, p, p};', 'memcpy(slot, four, sizeof four);'],
  () => 'for (int i = 0; i < 4 + zero; i++) slot[i] = p;',
];

/** The widest store above writes this many slots. */
const SLOT_COUNT = 4;

/** Statements that copy the slots at `from` to `to`. */
const MOVES = [
  (to, from) => `${to}[0] = ${from}[0];`,
  (to, from) => `memcpy(${to}, ${from}, ${SLOT_COUNT} * sizeof(void *));`,
  (to, from) => `memmove(${to}, ${from}, sizeof(void *) + zero);`,
  (to, from) => `for (size_t i = 0; i < sizeof(void *); i++) ((volatile char *)${to})[i] = ((char *)${from})[i];`,
  (to, from) => `${to}[0] = last_of(1, ${from}[0]);`,
];

function onlyReference(w, bytes, firstOffset) {
  let offset = firstOffset;
  let slots = w.memory('void *', SLOT_COUNT);
  const forget = () => `wipe(${slots}, ${SLOT_COUNT} * sizeof(void *));`;

  const move = () => {
    const to = w.memory('void *', SLOT_COUNT);
    const lines = [w.pick(MOVES)(to, slots), forget()];
    slots = to;
    return lines;
  };
  const shift = () => {
    const [from, to] = [offset, w.between(1, bytes)];
    offset = to;
    return `${slots}[0] = (char *)${slots}[0] ${to < from ? '-' : '+'} ${w.number(Math.abs(to - from))};`;
  };
  const grow = () => {
    const to = w.local('void **', 'grown', `GC_MALLOC(${SLOT_COUNT} * sizeof(void *))`);
    const lines = [`${to}[0] = ${slots}[0];`, forget(), `${to} = GC_REALLOC(${to}, ${w.pick([100, 3000])});`];
    slots = to;
    return lines;
  };

  // A helper's frame is gone by the time of the collection, and so are the copies that it made on the way.
  const making = [
    `uint8_t *a = make(${bytes}, ${w.below(100)});`,
    'void *p;',
    derive(w, bytes, offset),
    times(w.below(3), () => w.pick(DETOURS)),
    w.pick(STORES)(w),
  ];
  const first = `${w.helper('void', 'store', 'void **slot', w.takeInputs(), making)}(${slots});`;
  const steps = times(w.below(3), () => [w.either(move, move, shift, grow), w.collection()]);
  return [first, w.collection(), steps, `sum = digest((char *)${slots}[0] - ${w.number(offset)}, ${bytes});`, forget()];
}

/** Some objects fill their cells but for a byte, and some have several blocks. */
const anySize = (w) => w.pick([w.between(9, 200), 8 * w.between(2, 32), 8 * w.between(2, 32) - 1, 2048, 4096, 9000]);

export function interior(w) {
  const bytes = anySize(w);
  return onlyReference(w, bytes, w.between(1, bytes - 1));
}

export function pastTheEnd(w) {
  const bytes = anySize(w);
  return onlyReference(w, bytes, bytes);
}
