// Double# and Float#.

import { type Code, f64, op } from '../../wasm/mnemonics.js';
import { toBits } from '../lower/graph.js';
import { define, definePure } from './primop.js';

const promote = (x: Code): Code => op('f64.promote_f32', x);

for (const [symbol, name, mnemonic] of [
  ['+', 'plus', 'add'],
  ['-', 'minus', 'sub'],
  ['*', 'times', 'mul'],
  ['/', 'divide', 'div'],
]) {
  definePure(`${symbol}##`, 'dd>d', `f64.${mnemonic}`);
  definePure(`${name}Float#`, 'ff>f', `f32.${mnemonic}`);
}
for (const [name, mnemonic] of Object.entries({ negate: 'neg', fabs: 'abs', sqrt: 'sqrt' })) {
  definePure(`${name}Double#`, 'd>d', `f64.${mnemonic}`);
  definePure(`${name}Float#`, 'f>f', `f32.${mnemonic}`);
}
for (const name of 'exp expm1 log log1p sin cos tan asin acos atan sinh cosh tanh asinh acosh atanh'.split(' ')) {
  define(`${name}Double#`, 'd>d', ({ unit }, x) => [unit.runtime.call(`${name}Double`, x)]);
  define(`${name}Float#`, 'f>f', ({ unit }, x) => [
    op('f32.demote_f64', unit.runtime.call(`${name}Double`, promote(x))),
  ]);
}
define('**##', 'dd>d', ({ unit }, x, y) => [unit.runtime.call('powerDouble', x, y)]);
define('powerFloat#', 'ff>f', ({ unit }, x, y) => [
  op('f32.demote_f64', unit.runtime.call('powerDouble', promote(x), promote(y))),
]);

/** What does not fit gives the least Int, as it does on x86. */
function truncate(x: Code): Code {
  return op('select', op('i64.trunc_sat_f64_s', x), -(2n ** 63n), op('f64.lt', x, f64(2 ** 63)));
}

definePure('double2Int#', 'd>w', truncate);
definePure('float2Int#', 'f>w', (x) => truncate(promote(x)));
const truncateToWord = (x: Code): Code =>
  op('select', op('i64.trunc_sat_f64_u', x), truncate(x), op('f64.ge', x, f64(0)));
definePure('double2Word#', 'd>w', truncateToWord);
definePure('float2Word#', 'f>w', (x) => truncateToWord(promote(x)));
definePure('int2Double#', 'w>d', 'f64.convert_i64_s');
definePure('int2Float#', 'w>f', 'f32.convert_i64_s');
definePure('word2Double#', 'w>d', 'f64.convert_i64_u');
definePure('word2Float#', 'w>f', 'f32.convert_i64_u');
definePure('double2Float#', 'd>f', 'f32.demote_f64');
definePure('float2Double#', 'f>d', promote);

const PARTS = ['decodedMantissa', 'decodedExponent'];

define('decodeDouble_Int64#', 'd>(ww)', ({ unit }, x) =>
  PARTS.map((part) => unit.runtime.call(part, toBits('double', x), 52n, 11n)),
);
define('decodeFloat_Int#', 'f>(ww)', ({ unit }, x) =>
  PARTS.map((part) => unit.runtime.call(part, toBits('float', x), 23n, 8n)),
);

// For the prelude's versions of C's functions.
definePure('~roundDouble#', 'd>d', 'f64.nearest');
definePure('~floorDouble#', 'd>d', 'f64.floor');
definePure('~ceilingDouble#', 'd>d', 'f64.ceil');
definePure('~doubleToBits#', 'd>w', 'i64.reinterpret_f64');
definePure('~bitsToDouble#', 'w>d', 'f64.reinterpret_i64');
