// Byte arrays and addresses. As in GHC, nothing checks an index.

import { access, type Code, op } from '../../wasm/mnemonics.js';
import type { Body } from '../lower/body.js';
import { VALUE_TAG } from '../lower/layout.js';
import { define, defineEffect, definePure, narrow, widen } from './primop.js';

/** For each type of element: its letter, the logarithm of its size, and the instructions that read and write it. */
const ELEMENTS: [names: string, letter: string, shift: number, load: string, store: string][] = [
  ['Char Word8', 'w', 0, 'i64.load8_u', 'i64.store8'],
  ['Int8', 'w', 0, 'i64.load8_s', 'i64.store8'],
  ['Word16', 'w', 1, 'i64.load16_u', 'i64.store16'],
  ['Int16', 'w', 1, 'i64.load16_s', 'i64.store16'],
  ['WideChar Word32', 'w', 2, 'i64.load32_u', 'i64.store32'],
  ['Int32', 'w', 2, 'i64.load32_s', 'i64.store32'],
  ['Int Word Int64 Word64 Addr StablePtr', 'w', 3, 'i64.load', 'i64.store'],
  ['Float', 'f', 2, 'f32.load', 'f32.store'],
  ['Double', 'd', 3, 'f64.load', 'f64.store'],
];

/** From a pointer to an array, to its first element. */
export function elementsOffset({ unit }: Body): number {
  return unit.runtime.constant('elements') - VALUE_TAG;
}

/** From a pointer to an object of the runtime's, to the word after its header. */
export const FIRST_FIELD = 4 - VALUE_TAG;

export function indexed(base: Code, index: Code, shift: number): Code {
  return op('i32.add', base, shift ? op('i32.shl', narrow(index), shift) : narrow(index));
}

function inArray(body: Body, array: Code, offset: Code): Code {
  return op('i32.add', indexed(array, offset, 0), elementsOffset(body));
}

for (const [names, letter, shift, load, store] of ELEMENTS) {
  for (const name of names.split(' ')) {
    for (const [suffix, base, scale] of [
      [`${name}Array#`, 'u', shift],
      [`Word8ArrayAs${name}#`, 'u', 0],
      [`${name}OffAddr#`, 'w', shift],
    ] as const) {
      const at = (body: Body, mnemonic: string, start: Code, index: Code, ...value: Code[]): Code =>
        base === 'u'
          ? access(mnemonic, elementsOffset(body), indexed(start, index, scale), ...value)
          : access(mnemonic, 0, indexed(narrow(start), index, scale), ...value);
      define(`index${suffix}`, `${base}w>${letter}`, (body, start, index) => [at(body, load, start, index)]);
      define(`read${suffix}`, `${base}ws>(${letter})`, (body, start, index) => [at(body, load, start, index)]);
      defineEffect(`write${suffix}`, `${base}w${letter}s`, (body, start, index, value) =>
        at(body, store, start, index, value),
      );
    }
  }
}

const lengthOf = (array: Code): Code => widen(access('i32.load', FIRST_FIELD, array));
const kinds = ['ByteArray', 'MutableByteArray', 'Array', 'MutableArray', 'SmallArray', 'SmallMutableArray'];
definePure(kinds.map((kind) => `sizeof${kind}#`).join(' '), 'u>w', lengthOf);
definePure('getSizeofMutableByteArray# getSizeofSmallMutableArray#', 'us>(w)', lengthOf);
defineEffect('shrinkMutableByteArray# shrinkSmallMutableArray#', 'uws', (_, array, length) =>
  access('i32.store', FIRST_FIELD, array, narrow(length)),
);
definePure('unsafeFreezeByteArray#', 'us>(u)', (array) => array);
define('byteArrayContents#', 'u>w', (body, array) => [widen(op('i32.add', array, elementsOffset(body)))]);
define('isByteArrayPinned# isMutableByteArrayPinned#', 'u>w', ({ unit }, array) => [
  unit.runtime.call('isPinned', array),
]);

const copy = ({ unit }: Body, to: Code, from: Code, count: Code): Code =>
  unit.runtime.call('copyBytes', to, from, narrow(count));
defineEffect('copyByteArray# copyMutableByteArray#', 'uwuwws', (body, source, from, target, to, count) =>
  copy(body, inArray(body, target, to), inArray(body, source, from), count),
);
defineEffect('copyByteArrayToAddr# copyMutableByteArrayToAddr#', 'uwwws', (body, source, from, address, count) =>
  copy(body, narrow(address), inArray(body, source, from), count),
);
defineEffect('copyAddrToByteArray#', 'wuwws', (body, address, target, to, count) =>
  copy(body, inArray(body, target, to), narrow(address), count),
);
defineEffect('setByteArray#', 'uwwws', (body, array, offset, count, byte) =>
  body.unit.runtime.call('fillBytes', inArray(body, array, offset), narrow(byte), narrow(count)),
);
define('compareByteArrays#', 'uwuww>w', (body, one, first, other, second, count) => [
  body.unit.runtime.call('compareBytes', inArray(body, one, first), inArray(body, other, second), narrow(count)),
]);

// Threads are never switched inside a primop. Several capabilities take the runtime's lock for each of these, since an
// array may not have the alignment that wasm's atomics need.

/** Stores what `change` makes of the word at an address, and returns the word. */
function exchange({ graph, unit: { runtime } }: Body, address: Code, change?: (old: Code) => Code): Code[] {
  if (runtime.isParallel) graph.emit(runtime.call('lockRuntime'));
  const old = graph.hold('word', access('i64.load', 0, address));
  if (change) graph.emit(access('i64.store', 0, address, change(old)));
  if (runtime.isParallel) graph.emit(runtime.call('unlockRuntime'));
  return [old];
}

const intAt = (body: Body, array: Code, index: Code): Code =>
  op('i32.add', indexed(array, index, 3), elementsOffset(body));
const swapIf = (expected: Code, value: Code) => (old: Code) => op('select', value, old, op('i64.eq', old, expected));

define('atomicReadIntArray#', 'uws>(w)', (body, array, index) => exchange(body, intAt(body, array, index)));
define('atomicWriteIntArray#', 'uwws>()', (body, array, index, value) =>
  exchange(body, intAt(body, array, index), () => value).slice(1),
);
define('casIntArray#', 'uwwws>(w)', (body, array, index, expected, value) =>
  exchange(body, intAt(body, array, index), swapIf(expected, value)),
);
for (const name of ['Add', 'Sub', 'And', 'Nand', 'Or', 'Xor']) {
  const combine = (x: Code, y: Code): Code =>
    name === 'Nand' ? op('i64.xor', op('i64.and', x, y), -1n) : op(`i64.${name.toLowerCase()}`, x, y);
  define(`fetch${name}IntArray#`, 'uwws>(w)', (body, array, index, value) =>
    exchange(body, intAt(body, array, index), (old) => combine(old, value)),
  );
}
define('atomicCasAddrAddr# atomicCasWordAddr#', 'wwws>(w)', (body, address, expected, value) =>
  exchange(body, narrow(address), swapIf(expected, value)),
);
define('atomicExchangeAddrAddr# atomicExchangeWordAddr#', 'wws>(w)', (body, address, value) =>
  exchange(body, narrow(address), () => value),
);

for (const level of [0, 1, 2, 3]) {
  defineEffect(`prefetchByteArray${level}# prefetchMutableByteArray${level}#`, 'uws', () => []);
  defineEffect(`prefetchAddr${level}#`, 'wws', () => []);
  defineEffect(`prefetchValue${level}#`, 'ps', () => []);
}
