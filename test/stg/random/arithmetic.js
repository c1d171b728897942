// The pure primops of random programs: what each takes and gives, and what it computes.
//
// In a signature `i` is a word, `d` a double and `f` a float. `s` is a word from 0 to 63, and `p` a positive word.
// A word is a signed BigInt.

const unsigned = (word) => BigInt.asUintN(64, word);
const flag = (truth) => (truth ? 1n : 0n);
const bits = (word) => unsigned(word).toString(2);
const COMPARISONS = [
  ['==', 'eq', (a, b) => flag(a === b)],
  ['/=', 'ne', (a, b) => flag(a !== b)],
  ['<', 'lt', (a, b) => flag(a < b)],
  ['<=', 'le', (a, b) => flag(a <= b)],
  ['>', 'gt', (a, b) => flag(a > b)],
  ['>=', 'ge', (a, b) => flag(a >= b)],
];
const FIELD_OPERATIONS = [
  ['+', 'plus', (a, b) => a + b],
  ['-', 'minus', (a, b) => a - b],
  ['*', 'times', (a, b) => a * b],
];

const TABLE = [
  ...COMPARISONS.flatMap(([symbol, word, compare]) => [
    [`${symbol}#`, 'ii:i', compare],
    [`${word}Word#`, 'ii:i', (a, b) => compare(unsigned(a), unsigned(b))],
    [`${symbol}##`, 'dd:i', compare],
    [`${word}Float#`, 'ff:i', compare],
  ]),
  ...FIELD_OPERATIONS.flatMap(([symbol, word, operate]) => [
    [`${symbol}#`, 'ii:i', operate],
    [`${word}Word#`, 'ii:i', operate],
    [`${symbol}##`, 'dd:d', operate],
    [`${word}Float#`, 'ff:f', operate],
  ]),
  ...[8, 16, 32].flatMap((width) => [
    [`narrow${width}Int#`, 'i:i', (a) => BigInt.asIntN(width, a)],
    [`narrow${width}Word#`, 'i:i', (a) => BigInt.asUintN(width, a)],
  ]),
  ['negateInt#', 'i:i', (a) => -a],
  ['quotInt#', 'ip:i', (a, b) => a / b],
  ['remInt#', 'ip:i', (a, b) => a % b],
  ['quotWord#', 'ip:i', (a, b) => unsigned(a) / b],
  ['remWord#', 'ip:i', (a, b) => unsigned(a) % b],
  ['quotRemInt#', 'ip:ii', (a, b) => [a / b, a % b]],
  ['addIntC#', 'ii:ii', (a, b) => [a + b, flag(a + b !== BigInt.asIntN(64, a + b))]],
  ['subIntC#', 'ii:ii', (a, b) => [a - b, flag(a - b !== BigInt.asIntN(64, a - b))]],
  ['timesWord2#', 'ii:ii', (a, b) => [(unsigned(a) * unsigned(b)) >> 64n, a * b]],
  ['andI#', 'ii:i', (a, b) => a & b],
  ['orI#', 'ii:i', (a, b) => a | b],
  ['xor#', 'ii:i', (a, b) => a ^ b],
  ['notI#', 'i:i', (a) => ~a],
  ['uncheckedIShiftL#', 'is:i', (a, b) => a << b],
  ['uncheckedIShiftRA#', 'is:i', (a, b) => a >> b],
  ['uncheckedShiftRL#', 'is:i', (a, b) => unsigned(a) >> b],
  ['popCnt#', 'i:i', (a) => BigInt(bits(a).replaceAll('0', '').length)],
  ['clz#', 'i:i', (a) => BigInt(a === 0n ? 64 : 64 - bits(a).length)],
  ['int2Word#', 'i:i', (a) => a],
  ['int2Double#', 'i:d', Number],
  ['word2Double#', 'i:d', (a) => Number(unsigned(a))],
  ['int2Float#', 'p:f', Number],
  ['/##', 'dd:d', (a, b) => a / b],
  ['negateDouble#', 'd:d', (a) => -a],
  ['fabsDouble#', 'd:d', Math.abs],
  ['sqrtDouble#', 'd:d', Math.sqrt],
  ['double2Float#', 'd:f', (a) => a],
  ['divideFloat#', 'ff:f', (a, b) => a / b],
  ['negateFloat#', 'f:f', (a) => -a],
  ['sqrtFloat#', 'f:f', Math.sqrt],
  ['float2Double#', 'f:d', (a) => a],
];

const ROUNDINGS = { i: (word) => BigInt.asIntN(64, word), d: (double) => double, f: Math.fround };

/** `compute` returns an array if there are several results. */
export const ARITHMETIC = new Map(
  TABLE.map(([name, signature, operate]) => {
    const [operands, results] = signature.split(':');
    const round = ROUNDINGS[results[0]];
    const compute = (...args) => (results.length > 1 ? operate(...args).map(round) : round(operate(...args)));
    return [name, { name, operands, results, compute }];
  }),
);
