// Kinds of function that hold a tagged union by value across a collection. A member that the value does not have at
// run time, but that the code might change, makes the optimiser split the pointers at that member's edges.

import { block, times } from './writer.js';

/** Members that overlay the pointers, each with a change to it. */
const NARROW = [
  ['bool truth', (as) => `${as}.truth = !${as}.truth;`],
  ['bool truth', (as) => `${as}.truth = !${as}.truth;`],
  ['uint8_t letter', (as) => `${as}.letter ^= 32;`],
  ['uint16_t small', (as) => `${as}.small += 3;`],
  ['int16_t sign', (as) => `${as}.sign /= 2;`],
  ['struct { uint8_t red, green, blue; } colour', (as) => `${as}.colour.green = ${as}.colour.blue;`],
  ['struct { uint16_t low, high; } halves', (as) => `${as}.halves.high++;`],
  ['struct { uint8_t skip[5]; bool flag; } late', (as) => `${as}.late.flag = !${as}.late.flag;`],
  ['struct { unsigned low : 3, high : 9; } fields', (as) => `${as}.fields.high++;`],
];

const WIDE = [
  ['uint64_t bits', (as) => `${as}.bits += 5;`],
  ['int64_t integer', (as) => `${as}.integer /= 3;`],
  ['double number', (as) => `${as}.number *= 2;`],
  ['float single', (as) => `${as}.single = -${as}.single;`],
];

/** The tag of a value that has pointers. The other members are numbered from 1. */
const POINTERS = 0;

/** Declares the type, and the helpers that make a value in memory and read through one. */
function declareValue(w, pointerCount, members) {
  const type = w.global('Value');
  const names = times(pointerCount, (index) => `p${index}`);
  const pointers = `struct { ${names.map((name) => `${w.pointer}${name};`).join(' ')} } to;`;
  const declarations = members.map(([declaration]) => `${declaration};`);
  // Clang gives a union the type of its first member among the most aligned, so the order matters.
  declarations.splice(w.below(members.length + 1), 0, pointers);
  const fields = [`${w.pick(['int', 'int', 'uint8_t'])} tag;`, `union { ${declarations.join(' ')} } as;`];
  w.outside.push(`typedef struct { ${(w.oneIn(3) ? fields.reverse() : fields).join(' ')} } ${type};`);
  const targets = names.map((name) => `value->as.to.${name} = ${w.make(4)} + ${w.pick([0, 0, 1, 3])};`);
  const create = w.helper('void', 'create', `${type} *value`, `value->tag = zero + ${POINTERS};`, targets);
  const reads = names.map((name) => `peek(value->as.to.${name})`).join(' + 256 * ');
  return { type, create, read: w.helper('uint32_t', 'read', `const ${type} *value`, `return ${reads};`) };
}

function byValue(w, pointerCount, candidates) {
  const members = [...new Map(candidates)];
  const { type, create, read } = declareValue(w, pointerCount, members);
  const memory = w.memory(type, 2);
  const [source, target] = [`${memory}[0]`, `${memory}[1]`];
  const changes = (value) =>
    members.map(([, change], index) => `if (${value}.tag == ${index + 1}) ${change(`${value}.as`)}`);
  const forget = `wipe(&${source}, sizeof(${type}));`;

  const take = w.either(
    () => [`${type} v = ${source};`, forget],
    () => [`${type} v;`, `memcpy(&v, &${source}, sizeof v);`, forget],
    () =>
      `${type} v = ${w.helper(type, 'take', `${type} *from`, `${type} v = *from;`, 'wipe(from, sizeof v);', 'return v;')}(&${source});`,
  );
  const hold = w.either(
    () => [w.collection(), changes('v')],
    () => [w.collection(), changes('v')],
    () => [changes('v'), w.collection()],
    () => block(`for (int i = 0; i < ${w.unknown(w.between(1, 3))}; i++)`, w.collection(), changes('v')),
    () => [
      `${type} other = ${target};`,
      w.collection(),
      changes('v'),
      `if (${w.unknown(0)}) v = other;`,
      w.collection(),
    ],
  );
  const give = w.either(
    () => `${target} = v;`,
    () => `${target} = v;`,
    () =>
      `${w.helper('void', 'give', `${type} *to, ${type} v`, w.collection(), changes('v'), '*to = v;')}(&${target}, v);`,
  );
  return [
    `${create}(&${source});`,
    take,
    hold,
    give,
    w.oneIn(2) && w.collection(),
    `sum = ${read}(&${target});`,
    `wipe(&${target}, sizeof(${type}));`,
  ];
}

const some = (w, members) => times(w.between(1, 2), () => w.pick(members));

export const splitUnion = (w) => byValue(w, 1, some(w, NARROW));

/** What is left of two pointers after the first byte is seven bytes, which are not aligned. */
export const splitPair = (w) => byValue(w, w.pick([2, 2, 3]), some(w, NARROW));

export const wideUnion = (w) => byValue(w, w.between(1, 2), [w.pick(WIDE), ...times(w.below(2), () => w.pick(NARROW))]);
