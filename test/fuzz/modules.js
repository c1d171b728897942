// Damages modules. Most changes to their bytes would be caught by the engine, so most are made to their parts.

import { decode } from '../../dist/wasm/decode.js';
import { encode } from '../../dist/wasm/encode.js';
import { zero } from '../../dist/wasm/instructions.js';
import { Op } from '../../dist/wasm/opcodes.js';
import { changeBytes, changeJson, changeList, NUMBERS, repeatedly } from './mutate.js';

const ODD_NAMES = ['__proto__', 'a\nb', '_initialize', '_start', 'memory', 'sbrk', 'malloc', 'GC_free'];

function jsonIn(bytes) {
  try {
    return JSON.parse(Buffer.from(bytes));
  } catch {
    return [];
  }
}

function changePart(random, module) {
  const { functions, globals, exports, data, memories, customs } = module;
  const number = () => random.pick(NUMBERS) | 0;
  const one = (list) => random.pick(list) ?? {};
  const constantIn = (code) => one(code.filter(({ op }) => op === Op.i32Const));
  const defined = one(functions.filter((func) => !func.import));
  const imported = one(functions.flatMap((func) => func.import ?? []));
  const [names, exported] = [functions, exports].map((list) => list.flatMap(({ name }) => name ?? []));
  const name = () => random.pick(random.pick([names.concat(''), exported.concat(''), ODD_NAMES]));
  const insert = (...code) => defined.body.splice(random.below(defined.body.length + 1), 0, ...code);
  const changes = [
    () => Object.assign(one(exports), { name: name() }),
    () => exports.push({ ...one(exports), name: exports.splice(random.below(exports.length), 1)[0]?.name ?? '' }),
    () => exports.splice(random.below(exports.length), 1),
    () => exports.push({ name: name(), kind: 'function', func: one(functions) }),
    () => exports.push({ name: name(), kind: 'global', global: one(globals) }),
    () => Object.assign(imported, random.below(4) ? { name: name() } : { module: name() }),
    () => Object.assign(one(functions), { name: name() }),
    () => Object.assign(one(globals), random.pick([{ mutable: true }, { import: { module: 'env', name: name() } }])),
    () => Object.assign(constantIn(globals.flatMap(({ init }) => init)), { a: number() }),
    () => Object.assign(constantIn(data.flatMap(({ offset }) => offset ?? [])), { a: number() }),
    () => Object.assign(one(data), { offset: undefined }),
    () => Object.assign(memories[0], { [random.pick(['initial', 'maximum'])]: random.pick([0, 1, 300, 65536]) }),
    () =>
      Object.assign(
        memories[0],
        random.pick([{ shared: true, maximum: 65536 }, { import: { module: 'env', name: 'memory' } }]),
      ),
    () => Object.assign(module, { start: one(functions) }),
    () => Object.assign(module, { [random.pick(['data', 'elements', 'customs', 'exports'])]: [] }),
    () => customs.map((custom) => Object.assign(custom, { bytes: changeBytes(random, custom.bytes) })),
    () => {
      for (const custom of customs.filter(({ name }) => /^ecru:(interface|signatures)$/.test(name))) {
        custom.bytes = Buffer.from(JSON.stringify(changeJson(random, jsonIn(custom.bytes))));
      }
    },
    () => Object.assign(constantIn(defined.body), { a: number() }),
    () =>
      Object.assign(defined, {
        body: changeList(random, defined.body, () => [one(one(functions).body)].filter(({ op }) => op)),
      }),
    // Code that nothing reaches has rules of its own.
    () =>
      insert({ op: Op.unreachable }, ...defined.body.filter(({ op }) => op === Op.call).slice(0, 2), {
        op: Op.unreachable,
      }),
    () => insert({ op: Op.unreachable }),
  ];
  random.pick(changes)();
  return module;
}

/** With functions that return zeroes at once, since damaged code may rightly run for ever. */
export function hollow(bytes) {
  const module = decode(bytes);
  for (const func of module.functions) func.body = func.type.results.map(zero);
  return encode(module);
}

export function changeModule(random, bytes) {
  if (random.below(4) === 0) return changeBytes(random, bytes);
  const changed = encode(repeatedly(random, decode(bytes), (module) => changePart(random, module)));
  if (random.below(4)) return changed;
  // The engine does not look at the names, which come last.
  const names = Math.max(Buffer.from(changed).lastIndexOf('\x04name'), 0);
  return Buffer.concat([changed.subarray(0, names), changeBytes(random, changed.subarray(names))]);
}

export const isClear = ({ name, message }) => name === 'InputError' && !/\p{Cc}/u.test(message);
