// GHC says which primops there are, and what each of the numeric ones gives.

import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { test } from 'node:test';
import { loadPrelude } from '../../dist/stg/prelude.js';
import { PRIMOPS } from '../../dist/stg/primops/index.js';
import { PRINT } from './programs.js';
import { buildStg, needs, runStg, temp, write } from './support.js';

const WORDS = [0n, 1n, -1n, 7n, -128n, 255n, 32767n, 0x123456789abcdefn, -(2n ** 63n), 2n ** 63n - 1n, 2n ** 32n];
const REALS = ['0.0', '1.0', '-1.0', '0.3', '-2.5', '17.125', '1.0e-40', '1.0e18'];

const ABSENT =
  /^compact|ArrayArray|IOPort|BCO|CCS|ThreadAllocation|CFinalizer|ToAny|anyTo|[cC]losure|ApStack|ApUpd|getSpark|Binary|^wait/;

/** For each type: its values, and Haskell that makes one from an Int or a Double, and an Int from one. */
const integral = (make, take, fit = (n) => n) => ({ values: WORDS.map(fit), make, take });
const narrow = (type, bits, isSigned) =>
  integral(
    (x) => `(narrow${type}# ${isSigned ? x : `(int2Word# ${x})`})`,
    (x) => (isSigned ? `I# (extend${type}# ${x})` : `I# (word2Int# (extend${type}# ${x}))`),
    (n) => (isSigned ? BigInt.asIntN(bits, n) : BigInt.asUintN(bits, n)),
  );
const TYPES = {
  'Int#': integral(String, (x) => `I# ${x}`),
  'Word#': integral(
    (x) => `(int2Word# ${x})`,
    (x) => `I# (word2Int# ${x})`,
  ),
  'Char#': integral(
    (x) => `(chr# ${x})`,
    (x) => `I# (ord# ${x})`,
    (n) => BigInt.asUintN(20, n),
  ),
  'Int8#': narrow('Int8', 8, true),
  'Int16#': narrow('Int16', 16, true),
  'Word8#': narrow('Word8', 8, false),
  'Word16#': narrow('Word16', 16, false),
  'Double#': { values: REALS, suffix: '##', make: String, take: (x) => `bits (D# ${x})` },
  'Float#': {
    values: REALS,
    suffix: '#',
    make: (x) => `(double2Float# ${x})`,
    take: (x) => `bits (D# (float2Double# ${x}))`,
  },
};

function ghcPrimops() {
  const text = execFileSync('ghc', ['-XMagicHash', '-e', 'import GHC.Prim', '-e', ':browse GHC.Prim'], {
    encoding: 'utf8',
  });
  return Array.from(text.replace(/\n +/g, ' ').matchAll(/^\(?(\S+#)\)? :: (.*)$/gm), ([, name, type]) => ({
    name,
    type,
  })).filter(({ name, type }) => !/\dX\d|DoubleX|FloatX|^(realWorld|void|proxy|nullAddr)#/.test(name + type));
}

/** Arguments for which GHC leaves the result open. */
function isUndefined(name, args) {
  if (name === 'quotRemWord2#') return BigInt.asUintN(64, args[0]) >= BigInt.asUintN(64, args[2]);
  if (/^(quot|rem)/.test(name)) return args[1] === 0n || (args[1] === -1n && args[0] < -1n);
  if (name === 'decodeDouble_2Int#') return args[0] === '0.0';
  const width = /^(?:pdep|pext|bitReverse|byteSwap)(8|16|32)#/.exec(name)?.[1];
  if (width) return args.some((n) => n !== BigInt.asUintN(width, n));
  if (/Shift/.test(name)) return args[1] < 0n || args[1] > 63n;
  return /2Word#/.test(name) && String(args[0]).startsWith('-') && !name.startsWith('int');
}

const product = ([first, ...rest]) => (first ? first.flatMap((x) => product(rest).map((xs) => [x, ...xs])) : [[]]);

function numericPrimops() {
  return ghcPrimops().flatMap(({ name, type }) => {
    const parameters = type.split(' -> ');
    const results = parameters
      .pop()
      .replace(/^\(# | #\)$/g, '')
      .split(', ');
    // The last may give any number but 0 for an overflow.
    if (![...parameters, ...results].every((each) => each in TYPES) || name === 'mulIntMayOflo#') return [];
    const calls = product(parameters.map((each) => TYPES[each].values)).filter((args) => !isUndefined(name, args));
    return [{ name, parameters, results, calls }];
  });
}

const tupleOf = (names) => (names.length > 1 ? `(# ${names.join(', ')} #)` : names[0]);

/** It reads the number of a primop and its arguments from each line. */
function haskellFor(primops) {
  const equations = primops.map(({ name, parameters, results }, index) => {
    const patterns = parameters.map((type, at) => `(read -> ${TYPES[type].suffix ? 'D#' : 'I#'} a${at})`);
    const args = parameters.map((type, at) => TYPES[type].make(`a${at}`));
    const names = results.map((_, at) => `r${at}`);
    const boxed = results.map((type, at) => TYPES[type].take(names[at]));
    return ` ${index ? ',' : '['} \\[${patterns}] -> case ( ${name} ) ${args.join(' ')} of ${tupleOf(names)} -> [${boxed}]`;
  });
  return `{-# LANGUAGE MagicHash, UnboxedTuples, ViewPatterns #-}
import GHC.Exts
import GHC.Float
bits :: Double -> Int
bits = fromIntegral . castDoubleToWord64
main = interact (unlines . concatMap (\\(n : args) -> map show ((primops !! read n) args)) . map words . lines)
primops :: [[String] -> [Int]]
primops =
${equations.join('\n')}
 ]
`;
}

/** Each type's values are a list, which loops go through. */
function stgFor(primops) {
  const lists = Object.entries(TYPES).map(([type, { values, suffix = '#' }]) => {
    const name = type.slice(0, -1);
    const cases = values.map((value, at) => `${at}# -> ${value}${suffix}`);
    return `value${name} = \\r [n] case n of { ${cases.join('; ')} };`;
  });
  const functions = primops.map(({ name, parameters, results }, index) => {
    const reads = parameters.map(
      (type, at) => `case foreign getchar [s] of n -> case value${type.slice(0, -1)} n of a${at} ->`,
    );
    const names = results.map((_, at) => `r${at}`);
    const prints = results.map(
      (type, at) => `case print${TYPES[type].suffix ? type.slice(0, -1) : ''} ${names[at]} of _ ->`,
    );
    const args = parameters.map((_, at) => `a${at}`).join(' ');
    return `${index}# -> ${reads.join(' ')} case ${name} [${args}] of ${tupleOf(names)} -> ${prints.join(' ')} main s`;
  });
  return `${PRINT}${lists.join('\n')}
    printFloat = \\r [x] case float2Double# [x] of y -> printDouble y;
    printDouble = \\r [x] case newByteArray# [8# void#] of (# bytes #) ->
      case writeDoubleArray# [bytes 0# x void#] of _ -> case readIntArray# [bytes 0# void#] of (# n #) -> print n;
    main = \\r [s] case foreign getchar [s] of high -> case foreign getchar [s] of low ->
      case *# [high 256#] of upper -> case +# [upper low] of number ->
      case number of { ${functions.join(';\n')}; _ -> (# () #) };`;
}

/** C's library and ours may round a transcendental function differently. */
function agree(name, type, ours, theirs) {
  // GHC leaves anything in the upper bits.
  if (name === 'bitReverse16#') return BigInt(ours) === BigInt.asUintN(16, BigInt(theirs));
  if (ours === theirs || !TYPES[type].suffix) return ours === theirs;
  const [x, y] = new Float64Array(BigInt64Array.of(BigInt(ours), BigInt(theirs)).buffer);
  if (Number.isNaN(x) || Number.isNaN(y)) return Number.isNaN(x) && Number.isNaN(y);
  const error = Math.abs(x - y) / Math.abs(y);
  return /^(a?(sin|cos|tan)|exp|log|power|\*\*)/.test(name) && error < (type === 'Float#' ? 3e-7 : 5e-16);
}

test('every numeric primop gives what it does in GHC', needs('ghc'), () => {
  const primops = numericPrimops();
  assert.ok(primops.length > 200);
  const calls = primops.flatMap((primop, index) => primop.calls.map((args) => ({ ...primop, index, args })));
  execFileSync('ghc', ['-v0', '-O0', write('Primops.hs', haskellFor(primops)), '-o', temp('primops')]);
  const input = calls.map(({ index, args }) => `${index} ${args.join(' ')}\n`).join('');
  const expected = execFileSync(temp('primops'), { input, encoding: 'utf8' }).split('\n');
  const stdin = calls.flatMap(({ index, parameters, args }) => [
    ...[index >> 8, index & 255],
    ...args.map((value, at) => TYPES[parameters[at]].values.indexOf(value)),
  ]);
  const { stdout, stderr } = runStg(buildStg(stgFor(primops)), { stdin: Buffer.from(stdin) });
  assert.equal(stderr, '');
  const actual = stdout.split('\n');
  const faults = calls
    .flatMap((call) => call.results.map((type) => ({ ...call, type })))
    .flatMap(({ name, type, args }, line) =>
      agree(name, type, actual[line], expected[line]) ? [] : `${name} ${args}: ${actual[line]}, not ${expected[line]}`,
    );
  assert.deepEqual(faults.slice(0, 20), []);
});

test('the only primops of GHC that are absent are those that the manual names', needs('ghc'), () => {
  const inPrelude = new Set(loadPrelude().flatMap(({ declarations }) => declarations.map(({ name }) => name)));
  const absent = ghcPrimops().filter(({ name }) => !PRIMOPS.has(name) && !inPrelude.has(`Primop.${name}`));
  const unexpected = absent.filter(({ name }) => !ABSENT.test(name));
  assert.deepEqual(
    unexpected.map(({ name }) => name),
    [],
  );
});
