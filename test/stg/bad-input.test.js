import assert from 'node:assert/strict';
import { test } from 'node:test';
import { compile, parse, StgError } from '../../dist/stg/index.js';
import { Random } from '../support/random.js';
import { REPLAY, SEED } from '../support/seed.js';
import { randomProgram } from './random/generate.js';

function messageFor(text) {
  try {
    compile(parse(text, 'bad.stg'));
  } catch (error) {
    if (error instanceof StgError) return error.message;
    throw error;
  }
  return undefined;
}

/** Each case is a line with `‸` at the place of the fault, and the cause. */
function assertFaults(cases) {
  for (const [marked, cause] of cases) {
    const line = marked.replace('‸', '');
    const column = marked.indexOf('‸');
    const message = messageFor(`data Pair = Pair a Int#;\nmain = main;\n${line}\n`) ?? assert.fail(`accepted: ${line}`);
    const [first, ...rest] = message.split('\n');
    assert.ok(first.startsWith(`bad.stg:3:${column + 1}: `), message);
    assert.match(first, cause);
    assert.deepEqual(rest.slice(0, 2), [line, `${' '.repeat(column)}^`]);
  }
}

test('a fault of syntax gives its place, its line and its cause', () => {
  assertFaults([
    ['x = f ‸1;', /write `1#`/],
    ['x = f ‸"text";', /write `"text"#`/],
    ["x = C# [‸'c'];", /write `'c'#`/],
    ['x = f ‸(g y);', /an argument must be a variable or a literal/],
    ['x = Pair [I# ‸[1#] 2#];', /an argument must be a variable or a literal/],
    ['x = Pair [a‸, b];', /spaces, not commas/],
    ['x = f y ‸z = g;', /a `;` is missing before `z`/],
    ['x = case y of { A -> f B ‸-> g };', /a `;` is missing before the pattern/],
    ['data A = A ‸data B = B;', /a `;` is missing before `data`/],
    ['x = let { y = z } ‸y;', /expected `in`, but found `y`/],
    ['x = case y of { A -> ‸z', /found the end of the text/],
    ['f ‸x = x;', /A function is written `f = \\r/],
    ['f = ‸\\x -> x;', /a closure starts with/],
    ['f = \\r [x] ‸\\r [y] x;', /a closure is not an expression/],
    ['f :: Int‸;', /A signature is part of its binding/],
    ['x = case y of Pair ‸[a b] -> a;', /no brackets/],
    ['x = case y of Pair (‸I# a) b -> a;', /Patterns do not nest/],
    ['x = case y of a ‸: b -> a;', /a constructor comes before its fields/],
    ['x = ‸(#,#) [a];', /has 2 components, not 1/],
    ['x = ‸9223372036854775808#;', /an Int# is from/],
    ['x = ‸-1##;', /a Word# is from/],
    ['x = ‸1.0e39#;', /too large for a Float#/],
    ['x = ‸12ab#;', /is not a number/],
    ['x = ‸"open;', /no closing `"`/],
    ['x = "a‸\\q"#;', /not an escape/],
    ['x = "‸\\256"#;', /at most \\255/],
    ["x = '‸\\1114112'#;", /past the last character/],
    ['x = a ‸`f` b;', /U\+0060 has no meaning/],
    ['‸{- open', /has no `-\}`/],
    ['data S = S ‸!Int;', /cannot be strict/],
    ['foreign export f :: ‸Int# -> Int;', /boxed values/],
  ]);
});

test('so does a fault of scope', () => {
  assertFaults([
    ['f = \\r [tail] ‸tial;', /`tial` is not in scope\. Did you mean `tail`\?/],
    ['x = ‸Piar [main 1#];', /`Piar`.*`Pair`/],
    ['x = let { y = \\u [] ‸y } in y;', /`y` is not in scope/],
    ['f = \\r [a] let { y = ‸{} \\u [] a } in y;', /`a`.*free/],
    ['‸main = x;', /`main` is defined twice, first at bad\.stg:2:1/],
    ['f = \\r [a] ‸plusInt# [a a];', /no primop `plusInt#`/],
    ['x = join { j = \\r [a] a } in let { y = ‸j main } in y;', /join point/],
  ]);
});

test('so does a fault of arity', () => {
  assertFaults([
    ['x = ‸Pair [main];', /`Pair`.* 2 .*not 1/],
    ['x = case main of ‸Pair a -> a;', /`Pair`.* 2 .*not 1/],
    ['f = \\r [a] ‸+# [a];', /`\+#` takes 2 arguments, not 1/],
    ['x = join { j = \\r [a b] a } in ‸j main;', /`j`.* 2 .*not 1/],
  ]);
});

test('so does a fault of representation', () => {
  assertFaults([
    ['f = \\r [a] +# [‸main a];', /`main` is a pointer, but `\+#` takes an Int#/],
    ['f = \\r [a] case Pair [a 1#] of y -> +# [‸y 1#];', /`y` is a pointer, but/],
    ['x = Pair [main ‸1.5##];', /a Double#, but `Pair` takes an Int#/],
    ['f = \\r [(a :: Float#)] +## [‸a a];', /`a` is a Float#, but `\+##` takes a Double#/],
    ['x = \\u [] ‸1#;', /an Int#, but a thunk gives a pointer/],
    ['f = \\r [a] case +# [a 1#] of { ‸Pair p q -> p };', /an Int#, but `Pair` is a pointer/],
    ['f = \\r [a] +# [a a]; foreign export ‸f :: Int -> Int;', /`a` is an Int#, but an export is given a pointer/],
    ['f = \\r [a] 1#; foreign export ‸f :: Int -> Int;', /is an Int#, but this export gives a pointer/],
    ['f = \\r [a s] (# s, a #); foreign export ‸f :: Int -> Int;', /`f` takes 2 arguments, and this type gives it 1/],
  ]);
});

test('closures that together hold too many variables are refused', () => {
  const levels = Array.from({ length: 500 }, (_, index) => index);
  const parts = [(i) => `let { f = \\r [x${i}]`, (i) => `case x${i} of _ ->`, () => '} in f'];
  const [open, use, close] = parts.map((part) => levels.map(part).join('\n'));
  assert.match(messageFor(`main = ${open} ${use} main ${close};`), /^bad\.stg:1:1: .* more than 100000 variables/);
});

test('the names that the prelude lacks are listed together, if the program can reach them', () => {
  const message = messageFor('unused = A.unused; main = B.first C.second;');
  assert.deepEqual(message.match(/(?<=^ {2})[A-C]\.\w+$/gm), ['B.first', 'C.second']);
});

test('a long line is clipped around the place, and control characters are not printed', () => {
  const [first, line, mark] = messageFor(`x = {- 𝄞\x1b[2J\u202e -} f${' a'.repeat(100)} 1${' b'.repeat(100)};`).split(
    '\n',
  );
  assert.match(first, /^bad\.stg:1:220: /);
  assert.match(line, /^…(a ){30}1( b){29}…$/);
  assert.equal(line[mark.indexOf('^')], '1');
  assert.equal(messageFor('{-\x1b[2J\u202e-}\t}').split('\n').slice(1).join('\n'), '{-�[2J�-} }\n          ^');
});

test(`a damaged program compiles to a valid module, or is refused with a place (${REPLAY})`, () => {
  const random = new Random(SEED);
  const words = randomProgram(SEED).text.split(/(?<=[\s[(])|(?=[\]);])/);
  for (let round = 0; round < 12; round++) {
    const damaged = words.with(random.below(words.length), random.pick(words)).join('');
    try {
      assert.ok(WebAssembly.validate(compile(parse(damaged, 'bad.stg'))), `round ${round}`);
    } catch (error) {
      if (!(error instanceof StgError)) throw error;
      assert.match(error.message, /^bad\.stg:\d+:\d+: |^there is no `main`/, `round ${round}`);
    }
  }
});
