// Int#, Word#, Char# and Addr#, which all have 64 bits; and the narrower integers, which are kept extended to 64.

import { type Code, op } from '../../wasm/mnemonics.js';
import { define, definePure, defineTest, widen } from './primop.js';

const same = (x: Code): Code => x;
const masked = (x: Code, bits: number): Code => (bits === 64 ? x : op('i64.and', x, (1n << BigInt(bits)) - 1n));
const extended = (x: Code, bits: number): Code => op(`i64.extend${bits}_s`, x);
const signOf = (x: Code): Code => op('i64.shr_s', x, 63n);

definePure('+# plusWord# plusAddr#', 'ww>w', 'i64.add');
definePure('-# minusWord# minusAddr#', 'ww>w', 'i64.sub');
definePure('*# timesWord#', 'ww>w', 'i64.mul');
definePure('quotInt#', 'ww>w', 'i64.div_s');
definePure('remInt#', 'ww>w', 'i64.rem_s');
definePure('quotWord#', 'ww>w', 'i64.div_u');
definePure('remWord# remAddr#', 'ww>w', 'i64.rem_u');
definePure('andI# and#', 'ww>w', 'i64.and');
definePure('orI# or#', 'ww>w', 'i64.or');
definePure('xorI# xor#', 'ww>w', 'i64.xor');
definePure('uncheckedIShiftL# uncheckedShiftL#', 'ww>w', 'i64.shl');
definePure('uncheckedIShiftRA#', 'ww>w', 'i64.shr_s');
definePure('uncheckedIShiftRL# uncheckedShiftRL#', 'ww>w', 'i64.shr_u');
definePure('notI# not#', 'w>w', (x) => op('i64.xor', x, -1n));
definePure('negateInt#', 'w>w', (x) => op('i64.sub', 0n, x));
definePure('int2Word# word2Int# chr# ord# addr2Int# int2Addr#', 'w>w', same);

for (const [name, sign] of [
  ['quotRemInt#', 's'],
  ['quotRemWord#', 'u'],
]) {
  define(name, 'ww>(ww)', ({ graph }, x, y) => {
    const quotient = graph.hold('word', op(`i64.div_${sign}`, x, y));
    return [quotient, op('i64.sub', x, op('i64.mul', quotient, y))];
  });
}

const RELATIONS = { eq: '==', ne: '/=', lt: '<', le: '<=', gt: '>', ge: '>=' };
for (const [relation, symbol] of Object.entries(RELATIONS)) {
  const test = (sign: string): string => `i64.${relation}${relation === 'eq' || relation === 'ne' ? '' : sign}`;
  const names = (...types: string[]): string => types.map((type) => `${relation}${type}#`).join(' ');
  defineTest(`${symbol}# ${names('Int8', 'Int16')}`, 'ww', test('_s'));
  defineTest(names('Word', 'Char', 'Addr', 'Word8', 'Word16'), 'ww', test('_u'));
  defineTest(`${symbol}##`, 'dd', `f64.${relation}`);
  defineTest(names('Float'), 'ff', `f32.${relation}`);
}
defineTest('eqStablePtr#', 'ww', 'i64.eq');

define('addIntC#', 'ww>(ww)', (_, x, y) => {
  const sum = op('i64.add', x, y);
  return [sum, op('i64.shr_u', op('i64.and', op('i64.xor', sum, x), op('i64.xor', sum, y)), 63n)];
});
define('subIntC#', 'ww>(ww)', (_, x, y) => {
  const difference = op('i64.sub', x, y);
  return [difference, op('i64.shr_u', op('i64.and', op('i64.xor', x, y), op('i64.xor', x, difference)), 63n)];
});
const carry = (x: Code, y: Code): Code => widen(op('i64.lt_u', op('i64.add', x, y), x));
define('addWordC#', 'ww>(ww)', (_, x, y) => [op('i64.add', x, y), carry(x, y)]);
define('plusWord2#', 'ww>(ww)', (_, x, y) => [carry(x, y), op('i64.add', x, y)]);
define('subWordC#', 'ww>(ww)', (_, x, y) => [op('i64.sub', x, y), widen(op('i64.lt_u', x, y))]);

/** The upper half of an unsigned product, from the products of the halves. */
function productHigh(hold: (value: Code) => Code, x: Code, y: Code): Code {
  const upper = (value: Code): Code => op('i64.shr_u', value, 32n);
  const [xLow, xHigh, yLow, yHigh] = [masked(x, 32), upper(x), masked(y, 32), upper(y)].map(hold);
  const middle = hold(op('i64.add', op('i64.mul', xHigh, yLow), upper(op('i64.mul', xLow, yLow))));
  const other = op('i64.add', op('i64.mul', xLow, yHigh), masked(middle, 32));
  return op('i64.add', op('i64.add', op('i64.mul', xHigh, yHigh), upper(middle)), upper(other));
}

/** Whether a signed product needs its upper half, that half, and the lower. */
function signedProduct(hold: (value: Code) => Code, x: Code, y: Code): Code[] {
  const correction = op('i64.add', op('i64.and', signOf(x), y), op('i64.and', signOf(y), x));
  const high = hold(op('i64.sub', productHigh(hold, x, y), correction));
  const low = op('i64.mul', x, y);
  return [widen(op('i64.ne', high, signOf(low))), high, low];
}

define('timesWord2#', 'ww>(ww)', ({ graph }, x, y) => [
  productHigh((value) => graph.hold('word', value), x, y),
  op('i64.mul', x, y),
]);
define('timesInt2#', 'ww>(www)', ({ graph }, x, y) => signedProduct((value) => graph.hold('word', value), x, y));
define('mulIntMayOflo#', 'ww>w', ({ graph }, x, y) =>
  signedProduct((value) => graph.hold('word', value), x, y).slice(0, 1),
);
define('quotRemWord2#', 'www>(ww)', ({ graph, unit }, high, low, divisor) => {
  const quotient = graph.hold('word', unit.runtime.call('wideQuotient', high, low, divisor));
  return [quotient, op('i64.sub', low, op('i64.mul', quotient, divisor))];
});

for (const bits of [8, 16, 32, 64]) {
  const names = (name: string): string => `${name}${bits}#${bits === 64 ? ` ${name}#` : ''}`;
  const width = BigInt(bits);
  definePure(names('popCnt'), 'w>w', (x) => op('i64.popcnt', masked(x, bits)));
  definePure(names('clz'), 'w>w', (x) => op('i64.sub', op('i64.clz', masked(x, bits)), 64n - width));
  definePure(names('ctz'), 'w>w', (x) => op('i64.ctz', op('i64.or', x, 1n << width)));
  define(names('bitReverse'), 'w>w', ({ unit }, x) => [unit.runtime.call('reverseBits', x, 1n, width)]);
  if (bits > 8)
    define(names('byteSwap'), 'w>w', ({ unit }, x) => [unit.runtime.call('reverseBits', x, 8n, width / 8n)]);
  define(names('pdep'), 'ww>w', ({ unit }, x, mask) => [unit.runtime.call('depositBits', x, masked(mask, bits))]);
  define(names('pext'), 'ww>w', ({ unit }, x, mask) => [unit.runtime.call('extractBits', x, masked(mask, bits))]);
  if (bits === 64) continue;
  definePure(`narrow${bits}Int#`, 'w>w', (x) => extended(x, bits));
  definePure(`narrow${bits}Word#`, 'w>w', (x) => masked(x, bits));
}

for (const bits of [8, 16]) {
  for (const [type, fit, sign] of [
    [`Int${bits}`, extended, 's'],
    [`Word${bits}`, masked, 'u'],
  ] as const) {
    const fitted = (mnemonic: string, x: Code, y: Code): Code => fit(op(`i64.${mnemonic}`, x, y), bits);
    const operations = { plus: 'add', sub: 'sub', times: 'mul', quot: `div_${sign}`, rem: `rem_${sign}` };
    for (const [name, mnemonic] of Object.entries(operations))
      definePure(`${name}${type}#`, 'ww>w', (x, y) => fitted(mnemonic, x, y));
    define(`quotRem${type}#`, 'ww>(ww)', (_, x, y) => [fitted(operations.quot, x, y), fitted(operations.rem, x, y)]);
    definePure(`narrow${type}#`, 'w>w', (x) => fit(x, bits));
    definePure(`extend${type}#`, 'w>w', same);
  }
  definePure(`negateInt${bits}#`, 'w>w', (x) => extended(op('i64.sub', 0n, x), bits));
  definePure(`notWord${bits}#`, 'w>w', (x) => masked(op('i64.xor', x, -1n), bits));
}
