// What the collector frees and keeps, and how deep a program may go.

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { build, expectNumbers, numbers, statistics } from './programs.js';
import { runStg, STRESS } from './support.js';

const stg = String.raw;
const MIB = 2 ** 20;
const SMALL_HEAP = { ECRU_MAX_HEAP: '64M' };
const sumTo = (n) => (n * (n + 1)) / 2;

const LONG_WALK = stg`cells = upTo 1# 20000000#; main = \r [s] case total 0# cells of sum -> print sum;`;

test('a top-level list of 20 million cells is freed as it is walked', () => {
  assert.deepEqual(numbers(build(LONG_WALK), SMALL_HEAP), [sumTo(20e6)]);
});

test('a CAF that is kept overflows the heap, which is an exception with a message', () => {
  const { status, stderr } = runStg(build(LONG_WALK, { keepCafs: true }), { env: SMALL_HEAP });
  assert.equal(status, 251);
  assert.match(stderr, /heap overflow/i);
});

test('both halves of a lazily split list of 20 million cells are walked in 64 MiB', () => {
  const module = build(stg`
    split = \r [count list] case count of {
      0# -> (,) [[] list];
      _ -> case list of : x xs -> case -# [count 1#] of fewer ->
        let { pair = split fewer xs } in
        let { rest = case pair of (,) a _ -> a; back = case pair of (,) _ b -> b } in
        let { front = : [x rest] } in (,) [front back]
    };
    main = \r [s] let { cells = upTo 1# 20000000# } in case split 10000000# cells of (,) front back ->
      case total 0# front of first -> case print first of _ -> case total 0# back of second -> print second;`);
  assert.deepEqual(numbers(module, SMALL_HEAP), [sumTo(10e6), sumTo(20e6) - sumTo(10e6)]);
});

const NOISY_CAF = stg`
  noisy = case print 1# of _ -> case +# [1# 1#] of n -> I# [n];
  use = \r [s] case noisy of I# n -> case performGC# [s] of _ -> print n;`;

test('a CAF keeps its value for as long as code can reach it', () => {
  expectNumbers(
    stg`${NOISY_CAF} main = \r [s] case use s of _ -> let { later = \r [s] use s } in
    case newMutVar# [later s] of (# box #) -> case performGC# [s] of _ -> case readMutVar# [box s] of (# f #) -> f s;`,
    [1, 2, 2],
  );
});

test('a CAF that has been reverted is evaluated again', () => {
  expectNumbers(stg`${NOISY_CAF} main = \r [s] case use s of _ -> case revertCAFs# [s] of _ -> use s;`, [1, 2, 1, 2]);
});

const recursion = (depth) => stg`
  down = \r [n] case n of { 0# -> 0#; _ -> case -# [n 1#] of m -> case down m of sum -> +# [sum n] };
  deep = \r [s] case down ${depth}# of sum -> print sum;`;

test('a recursion a million deep succeeds, and so does a chain of a million thunks', () => {
  const module = build(stg`${recursion(1e6)}
    chain = \r [n x] case n of {
      0# -> x;
      _ -> let { y = case x of I# a -> case +# [a n] of b -> I# [b] } in case -# [n 1#] of m -> chain m y
    };
    main = \r [s] case deep s of _ -> let { zero = I# [0#] } in case chain 1000000# zero of I# sum -> print sum;`);
  assert.deepEqual(numbers(module), [sumTo(1e6), sumTo(1e6)]);
});

test('a stack overflow is an exception, after which the program can go on', () => {
  const module = build(stg`${recursion(1e9)}
    main = \r [s] let { handler = \r [e s] case print 7# of _ -> (# () #) } in
      case catch# [deep handler s] of _ -> case down 100# of sum -> case print sum of _ -> deep s;`);
  const { status, stdout, stderr } = runStg(module, { env: { ECRU_MAX_STACK: '4M' } });
  assert.deepEqual([status, stdout], [2, '7\n5050\n']);
  assert.match(stderr, /stack overflow/i);
});

test('adjacent update frames are squeezed, so thunks that stand for each other need no stack', () => {
  const module = build(stg`
    relay = \r [n] case n of { 0# -> I# [5#]; _ -> case -# [n 1#] of m -> let { next = relay m } in next };
    main = \r [s] case relay 5000000# of I# n -> print n;`);
  assert.deepEqual(numbers(module, { ECRU_MAX_STACK: '1M', ...SMALL_HEAP }), [5]);
});

test('an object that no heap has room for is an exception', () => {
  for (const size of ['100000000#', '4611686018427387904#', '-1#']) {
    const module = build(stg`main = \r [s] case newArray# [${size} () s] of (# array #) -> print 1#;`);
    const { status, stdout, stderr } = runStg(module, { env: SMALL_HEAP });
    assert.deepEqual([status, stdout], [251, '']);
    assert.match(stderr, /heap overflow/i);
  }
});

for (const eagerBlackholing of [false, true]) {
  test(`a thunk that needs itself is reported, with ${eagerBlackholing ? 'eager' : 'lazy'} black-holing`, () => {
    const local = stg`main = \r [s] letrec { x = case x of I# n -> case +# [n 1#] of m -> I# [m] } in printInt x;`;
    const global = stg`x = case y of I# n -> I# [n]; y = case x of I# n -> I# [1#]; main = \r [s] printInt x;`;
    const selectors = stg`main = \r [s] letrec { p = (,) [a b]; a = case p of (,) _ y -> y; b = case p of (,) x _ -> x } in
      case performGC# [s] of _ -> printInt a;`;
    for (const source of [local, global, selectors]) {
      for (const env of [{}, STRESS]) {
        const { status, stderr } = runStg(build(source, { eagerBlackholing }), { env });
        assert.equal(status, 1);
        assert.match(stderr, /<<loop>>/);
      }
    }
  });
}

test('old thunks, variables and arrays keep the young objects that they are given', () => {
  expectNumbers(
    stg`
    fill = \r [array n s] case n of {
      5000# -> (# () #);
      _ -> let { x = I# [n] } in case writeArray# [array n x s] of _ -> case +# [n 250#] of m -> fill array m s
    };
    main = \r [s]
      case newArray# [5000# () s] of (# array #) -> case newMutVar# [() s] of (# box #) ->
      case foreign getchar [s] of end -> let { thunk = case *# [end -1000#] of n -> I# [n] } in
      case performGC# [s] of _ -> case thunk of _ ->
      case fill array 0# s of _ -> case *# [end -2000#] of n -> let { x = I# [n] } in case writeMutVar# [box x s] of _ ->
      case performMinorGC# [s] of _ -> let { junk = upTo 1# 99# } in case total 0# junk of _ -> case performMinorGC# [s] of _ ->
      case printInt thunk of _ -> case readMutVar# [box s] of (# y #) -> case printInt y of _ ->
      case readArray# [array 4750# s] of (# z #) -> case printInt z of _ ->
      case unsafeFreezeArray# [array s] of (# frozen #) -> case indexArray# [frozen 500#] of (# w #) -> printInt w;`,
    [1000, 2000, 4750, 500],
  );
});

test('small integers that survive are replaced by shared ones', () => {
  const live = (value) =>
    statistics(
      build(stg`
    fill = \r [n list] case n of {
      0# -> list;
      _ -> case remInt# [n 2#] of bit -> case +# [bit ${value}#] of k -> case -# [n 1#] of m ->
        let { x = I# [k] } in let { longer = : [x list] } in fill m longer
    };
    main = \r [s] case fill 100000# [] of list -> case performGC# [s] of _ -> case total 0# list of sum -> print sum;`),
    ).live;
  assert.ok(live(1000) - live(100) > 1.1 * MIB);
});

test('a pinned array stays where it is, and has its alignment', () => {
  expectNumbers(
    stg`main = \r [s]
    case newAlignedPinnedByteArray# [24# 256# s] of (# bytes #) -> case byteArrayContents# [bytes] of before ->
    case writeIntOffAddr# [before 2# 77# s] of _ -> case performGC# [s] of _ ->
    case byteArrayContents# [bytes] of after -> case -# [after before] of moved -> case print moved of _ ->
    case remInt# [after 256#] of rest -> case print rest of _ -> case readIntArray# [bytes 2# s] of (# n #) -> print n;`,
    [0, 0, 77],
  );
});

test('a weak pointer keeps its value while its key lives, even if the value leads to the key', () => {
  expectNumbers(
    stg`
    report = \r [weak s] case performGC# [s] of _ -> case yield# [s] of _ ->
      case deRefWeak# [weak s] of (# isAlive, _ #) -> print isAlive;
    main = \r [s] case newMutVar# [() s] of (# key #) -> case newMutVar# [key s] of (# inner #) ->
      let { finalizer = \r [s] case print 9# of _ -> (# () #) } in
      case mkWeakNoFinalizer# [inner () s] of (# second #) -> case mkWeak# [key inner finalizer s] of (# first #) ->
      case report first s of _ -> case report second s of _ -> case touch# [key s] of _ ->
      case report first s of _ -> report second s;`,
    [1, 1, 9, 0, 0],
  );
});

test('a stable pointer keeps its object, and a stable name follows its object', () => {
  expectNumbers(
    stg`main = \r [s]
    case upTo 1# 10# of list -> case makeStableName# [list s] of (# before #) -> case makeStablePtr# [list s] of (# held #) ->
    case performGC# [s] of _ -> case deRefStablePtr# [held s] of (# again #) ->
    case makeStableName# [again s] of (# after #) -> case eqStableName# [before after] of same -> case print same of _ ->
    case total 0# again of sum -> print sum;`,
    [1, 55],
  );
});

test('a single-entry thunk that the prelude is given does not hold what it was made from', () => {
  const module = build(stg`main = \r [s] let { cells = upTo 1# 5000000# } in
    let { text = \s [] case total 0# cells of sum -> case print sum of _ -> [] } in
    GHC.IO.Handle.Text.hPutStr2 GHC.IO.Handle.FD.stdout text False s;`);
  assert.deepEqual(numbers(module, SMALL_HEAP), [sumTo(5e6)]);
});
