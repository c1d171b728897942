// Calls, closures and frames, and the counters that show how they were made.

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { build, expectNumbers, numbers, statistics } from './programs.js';
import { runStg } from './support.js';

const stg = String.raw;
const range = (length) => Array.from({ length }, (_, index) => index);

/** Passes a value through a variable, so that the compiler cannot know it. */
const HIDE = stg`hide = \r [x] case newMutVar# [x void#] of (# box #) -> case readMutVar# [box void#] of (# y #) -> y;`;

/** The table with this heading, as the figures of each row by its name. */
function table(source, options, heading) {
  const { status, stderr } = runStg(build(source, options));
  assert.equal(status, 0, stderr);
  const rows = stderr
    .split(/^(?= +(?:microseconds|entries|count) )/m)
    .find((part) => part.split('\n')[0].endsWith(heading));
  return Object.fromEntries(
    Array.from(rows.matchAll(/^((?: +\d+)+) {2}(.*)$/gm), ([, figures, name]) => [
      name,
      figures.trim().split(/ +/).map(Number),
    ]),
  );
}

test('an unknown function takes its arguments in any groups, whatever their representations', () => {
  const args = ['one', '2#', '3.0##', 'one', '5.0#', '6#', 'one', '8#'];
  const calls = [[8], [1, 7], [7, 1], [3, 2, 3], [1, 1, 1, 1, 1, 1, 1, 1], [5, 3]].map((groups) => {
    const rest = [...args];
    const steps = groups.map((count) => `case f ${rest.splice(0, count).join(' ')} of f ->`);
    return `case hide digits of f -> ${steps.join(' ')} case printInt f of _ ->`;
  });
  expectNumbers(
    stg`${HIDE} one = I# [1#];
    push = \r [n digit] case *# [n 10#] of m -> +# [m digit];
    digits = \r [a b c d] let { more = \r [e f g h]
      case a of I# n -> case push n b of n -> case double2Int# [c] of c -> case push n c of n ->
      case d of I# d -> case push n d of n -> case float2Int# [e] of e -> case push n e of n -> case push n f of n ->
      case g of I# g -> case push n g of n -> case push n h of n -> I# [n] } in more;
    main = \r [s] ${calls.join('\n')} (# () #);`,
    calls.map(() => 12315618),
  );
});

test('calling what is no function stops the program with a message', () => {
  const { status, stderr } = runStg(build(stg`${HIDE} main = \r [s] case hide () of f -> f 1#;`));
  assert.equal(status, 1);
  assert.match(stderr, /a value that is no function was called/);
});

test('an updatable thunk runs once, and a single-entry thunk each time', () => {
  const twice = (flag) =>
    stg`${HIDE} main = \r [s] let { x = \\${flag} [] case print 1# of _ -> () } in
    case hide x of _ -> case hide x of _ -> (# () #);`.replace('\\\\', '\\');
  expectNumbers(twice('u'), [1]);
  expectNumbers(twice('s'), [1, 1]);
});

test('a closure holds only its free variables, and not itself', () => {
  const source = stg`${HIDE} main = \r [s] case foreign getchar [s] of a -> case foreign getchar [s] of unused ->
    letrec { f = \r [n] case n of { 0# -> a; _ -> case f 0# of m -> +# [m m] } } in case hide f of g -> g 1#;`;
  const events = table(source, { ticky: true }, 'event');
  const without = table(stg`main = \r [s] (# () #);`, { ticky: true }, 'event');
  assert.equal(events['functions allocated'][1] - without['functions allocated'][1], 4 + 8);
});

test('a self tail call is a loop, and other tail calls need no stack', () => {
  const module = build(stg`${HIDE}
    count = \r [n] case n of { 0# -> 0#; _ -> case -# [n 1#] of m -> count m };
    bounce = \r [f n] case n of { 0# -> 0#; _ -> case -# [n 1#] of m -> f f m };
    main = \r [s] case count 10000000# of _ -> case hide bounce of f -> case f f 10000000# of n -> print n;`);
  assert.ok(statistics(module, { ECRU_MAX_STACK: '64K' }).allocated < 4096);
});

test('frames with hundreds of live values survive collections', () => {
  const names = range(150).map((n) => `x${n}`);
  const making = names.map((name, n) => `case upTo ${n}# ${n + 1}# of ${name} -> case total 0# ${name} of ${name}n ->`);
  const using = names.map((name) => `case total sum ${name} of sum -> case +# [sum ${name}n] of sum ->`);
  expectNumbers(stg`main = \r [s] ${making.join('\n')} case 0# of sum -> ${using.join('\n')} print sum;`, [
    2 * 150 * 150,
  ]);
});

test('a frame is resumed in the middle of loops of any depth', () => {
  for (const depth of [1, 2, 4, 6]) {
    let body = `case upTo 1# 3# of list -> case total sum list of sum -> loop${depth} i${depth} sum`;
    for (let level = depth; level > 0; level--) {
      const exit = level > 1 ? `loop${level - 1} i${level - 1} sum` : 'print sum';
      body = stg`joinrec { loop${level} = \r [left sum] case left of {
        0# -> case upTo 1# 1# of list -> case total sum list of sum -> ${exit};
        _ -> case -# [left 1#] of i${level} -> ${body} } } in loop${level} 2# sum`;
    }
    expectNumbers(stg`main = \r [s] case 0# of sum -> ${body};`, [6 * 2 ** depth + 2 ** depth - 1]);
  }
});

test('join points that jump to each other are resumed too', () => {
  expectNumbers(
    stg`main = \r [s] joinrec {
      even = \r [n sum] case n of { 0# -> print sum; _ -> case upTo 1# n of list -> case total sum list of sum -> odd n sum };
      odd = \r [n sum] case upTo 1# 1# of list -> case total sum list of sum -> case -# [n 1#] of m ->
        case remInt# [m 2#] of { 0# -> even m sum; _ -> odd m sum }
    } in case foreign getchar [s] of { 0# -> even 5# 0#; _ -> odd 5# 0# };`,
    [10 + 3 + 5],
  );
});

test('inlining leaves alone a branch that would be ill-typed, and is never taken', () => {
  const module = build(stg`
    next = \r [n] +# [n 1#];
    either = \r [isWord f] case isWord of { True -> case f 1# of n -> print n; False -> case f () of () -> print 0# };
    same = \r [x] x;
    main = \r [s] case foreign getchar [s] of end -> case tagToEnum# [0#] of no -> case tagToEnum# [1#] of yes ->
      case either yes next of _ -> either no same;`);
  assert.deepEqual(numbers(module), [2, 0]);
});

const COUNTED = stg`
  cheap = \r [n] let { list = upTo 1# n } in total 0# list;
  costly = \r [n] case n of { 0# -> 0#; _ -> case -# [n 1#] of m -> costly m };
  main = \r [s] case cheap 10# of _ -> case cheap 5# of _ -> case costly 20000000# of _ -> (# () #);`;

test('ticky counters give the entries of each function, and what was allocated', () => {
  const code = table(COUNTED, { ticky: true }, 'code');
  assert.deepEqual([code.cheap[0], code.upTo[0], code.total[0]], [2, 17, 17]);
  // A cell, its element and the thunk for its tail.
  assert.equal(code.upTo[1], 15 * (12 + 12 + 20));
});

test('cost centres are charged their entries, allocation and time', () => {
  const centres = table(COUNTED, { profile: true }, 'cost centre');
  assert.equal(Object.keys(centres)[0], 'costly');
  assert.deepEqual(centres.costly.slice(1), [20_000_001, 0]);
  assert.deepEqual(centres.upTo.slice(1), [17, 15 * (12 + 12 + 24)]);
});

test('a build that asks for no counters prints none', () => {
  assert.equal(runStg(build(COUNTED)).stderr, '');
});
