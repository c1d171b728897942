import assert from 'node:assert/strict';
import { test } from 'node:test';
import { parse } from '../../dist/stg/index.js';
import { MOST_ARITY, MOST_NESTING } from '../../dist/stg/limits.js';

const plain = (tree) => {
  if (Array.isArray(tree)) return tree.map(plain);
  if (tree?.constructor !== Object) return tree;
  return Object.fromEntries(Object.entries(tree).flatMap(([key, part]) => (key === 'at' ? [] : [[key, plain(part)]])));
};
const declarations = (text) => plain(parse(text).declarations);
const expression = (text) => declarations(String.raw`f = \u [] ${text}`)[0].value.body;
const variable = (name) => ({ kind: 'variable', name });
const word = (value) => ({ kind: 'word', value });

test('each kind of expression gives its node', () => {
  const [a, b] = ['a', 'b'].map(variable);
  for (const [text, tree] of [
    ['a', a],
    ['Nil', variable('Nil')],
    ['a b 1# [] ()', { kind: 'application', callee: a, args: [b, word(1n), variable('[]'), variable('()')] }],
    ['a []', { kind: 'application', callee: a, args: [variable('[]')] }],
    ['[] []', { kind: 'construction', name: '[]', args: [] }],
    [': [a []]', { kind: 'construction', name: ':', args: [a, variable('[]')] }],
    ['(,) [a b]', { kind: 'construction', name: '(,)', args: [a, b] }],
    ['(# a, b #)', { kind: 'tuple', args: [a, b] }],
    ['-# [a -1#]', { kind: 'primop', name: '-#', args: [a, word(-1n)] }],
    ['foreign safe get [a]', { kind: 'foreign', name: 'get', safety: 'safe', args: [a] }],
    ['foreign interruptible get []', { kind: 'foreign', name: 'get', safety: 'interruptible', args: [] }],
    ['foreign safe []', { kind: 'foreign', name: 'safe', safety: 'unsafe', args: [] }],
    ['scc<M.>>=> a', { kind: 'cost-centre', name: 'M.>>=', body: a }],
    ['__RUBBISH', variable('GHC.Prim.void#')],
    ['__label "free" (function)', { kind: 'label', value: 'free' }],
    [
      'case a of b { P (x :: Double#) _ -> a; 1# -> b; y -> a }',
      {
        kind: 'case',
        scrutinee: a,
        binder: { name: 'b' },
        alternatives: [
          {
            pattern: {
              kind: 'constructor',
              name: 'P',
              binders: [{ name: 'x', representation: 'double' }, { name: '_' }],
            },
            body: a,
          },
          { pattern: { kind: 'literal', literal: word(1n) }, body: b },
          { pattern: { kind: 'default', binder: { name: 'y' } }, body: a },
        ],
      },
    ],
  ]) {
    assert.deepEqual(expression(text), tree, text);
  }
});

test('the four kinds of let differ in their flags', () => {
  const flags = ['let', 'letrec', 'join', 'joinrec'].map((keyword) => expression(`${keyword} { a = b } in a`));
  assert.deepEqual(
    flags.map(({ isRecursive }) => isRecursive),
    [false, true, false, true],
  );
  assert.deepEqual(
    flags.map(({ isJoin }) => isJoin),
    [false, false, true, true],
  );
});

test("each short form means what GHC's form does", () => {
  for (const [short, long] of [
    ['x = f y', String.raw`x = \u [] f y;`],
    ['x=f y;', String.raw`x [InlPrag=INLINE[2]] [GblId, Unf=OtherCon []] = \u [] (f y);`],
    ['x = P [a]', 'x = CCS_DONT_CARE P! [a];'],
    ['x = : [a b]', 'x = CCCS :! [a b];'],
    ['x = (# a #)', 'x = Solo# [a]'],
    ['x = (# #)', 'x = (##) []'],
    ['x = case a of (# p, q #) -> p', 'x = case a of { (#,#) p [Occ=Once1!] q [Occ=Dead] -> p; };'],
    ['x = case a of _->case b of (# #)->c', 'x = case a of { __DEFAULT -> case b of { (##) -> c; }; };'],
    ['x = letrec { a = b; b = a } in a', 'x = let { Rec { a = b; b = a; end Rec } } in a'],
    ['x = joinrec { a = a } in a', 'x = let-no-escape { Rec { a = a; end Rec } } in a'],
    ['x = y; y = x', 'Rec {\nx = y;\ny = x;\nend Rec }'],
    ['x = foreign f [a]', 'x = __ffi_static_ccall_unsafe main:f :: [a]'],
    ['x = foreign safe f [a]', 'x = __ffi_static_capi_safe base-4.15:f :: [a]'],
    ['x = foreign stg_f [a]', 'x = __primcall base stg_f [a]'],
    ['x = scc<a> scc<b> y', 'x = tick<a> src<M.hs:(1,2)-(3,4)> scctick<b> y'],
    [
      '{- a {- b -} -} x = y -- z\n;',
      '==================== Final STG: ====================\n2021-01-02 03:04:05.6 UTC\nx = y',
    ],
  ]) {
    assert.deepEqual(declarations(short), declarations(long), long);
  }
});

test('a keyword that is not reserved may be a name', () => {
  const names = ['data', 'join', 'letrec', 'Rec', 'end', 'scc'];
  const parsed = declarations(names.map((name) => `${name} = ${name} ${name};`).join('\n'));
  assert.deepEqual(
    parsed.map(({ name, value }) => [name, value.body.callee.name]),
    names.map((name) => [name, name]),
  );
});

test('names stay as they are written, wherever they stand', () => {
  const names = String.raw`GHC.Show.$fShow(,)1 M.$fOrdColor_$c>= GHC.Real.^_$s^ $fFunctor[]_$cfmap a#_s4GJ M.λ变 y'_s1
    M.$tc'[] GHC.Base.. M.$fFunctor-> GHC.Classes.$p1(%,%) -->_s3 --._s3 ==_s1 #._s2 \\_s4 M.$fEq()`;
  for (const name of names.split(/\s+/)) {
    const [binding] = declarations(String.raw`(${name}) = {${name}} \r [${name}] ${name} ${name};`);
    const { free, parameters, body } = binding.value;
    const found = [binding, free[0], parameters[0], body.callee, body.args[0]].map((node) => node.name);
    assert.deepEqual(found, Array(5).fill(name));
  }
  for (const name of ['GHC.Enum.C:Enum', 'M.:+', 'GHC.Types.[]', 'GHC.Tuple.()', 'GHC.Classes.C:(%,%)', '(,,)', ':!']) {
    assert.deepEqual(declarations(`x = CCCS ${name}! [];`)[0].value, { kind: 'construction', name, args: [] });
  }
  assert.equal(declarations(':Main.main = x')[0].name, ':Main.main');
});

test('a literal has its value', () => {
  for (const [kind, pairs] of Object.entries({
    word: [
      ['-9223372036854775808#', -(2n ** 63n)],
      ['18446744073709551615##', 2n ** 64n - 1n],
      ['0x1eE#', 0x1een],
      ['-0x10#', -16n],
      ['__NULL', 0n],
      ["'𝄞'#", 0x1d11en],
      ...Object.entries({
        "'": 39n,
        n: 10n,
        1234: 1234n,
        x41: 65n,
        o17: 15n,
        SOH: 1n,
        SO: 14n,
        DEL: 127n,
        '^C': 3n,
      }).map(([escaped, code]) => [`'\\${escaped}'#`, code]),
    ],
    double: [
      ['-1.0e-5##', -1e-5],
      ['1e3##', 1000],
      ['-0.0##', -0],
      ['NaN##', Number.NaN],
      ['-Infinity##', -Infinity],
    ],
    float: [
      ['0.1#', Math.fround(0.1)],
      ['Infinity#', Infinity],
    ],
    string: [
      ['"é\\255\\SO\\&H\\\n   \\\\""#', Uint8Array.of(0xc3, 0xa9, 255, 14, 72, 34)],
      ['""#', Uint8Array.of()],
    ],
  })) {
    for (const [text, value] of pairs) assert.deepEqual(declarations(`x = ${text};`)[0].value, { kind, value }, text);
  }
});

test('a data declaration gives each field a representation', () => {
  const [{ name, constructors }] = declarations(
    'data T a = M.[] | M.: a [a] | U Int# Word# Char# Addr# (StablePtr# a) Double# GHC.Prim.Float# (Int# -> a);',
  );
  assert.equal(name, 'T');
  assert.deepEqual(constructors, [
    { name: 'M.[]', fields: [] },
    { name: 'M.:', fields: ['pointer', 'pointer'] },
    { name: 'U', fields: [...Array(5).fill('word'), 'double', 'float', 'pointer'] },
  ]);
});

test('a signature hints at the parameters that it is sure of', () => {
  for (const [type, hints] of [
    [
      'forall {a} b. (Show a, Eq b) => Int# %1 -> (Int# -> a) -> State# s -> b',
      [undefined, undefined, 'word', undefined, 'void'],
    ],
    ['(a GHC.Prim.~# Int) -> (?x::Int) => Double# -> Float#', ['void', undefined, 'double']],
    ['Float# -> (# Int#, a #) -> Int# -> a', ['float']],
    ['(# Int# | a #) -> Int# -> a', []],
    [`Proxy '[1, "a", 'True] -> Word# -> a`, [undefined, 'word']],
  ]) {
    assert.deepEqual(declarations(`f :: ${type} = g`)[0].hints, hints, type);
  }
});

test('an export says how the host converts each value', () => {
  const types = 'Int -> Word -> Double -> Float -> Char -> Bool -> String -> StablePtr a -> [a] -> (Int -> Int)';
  const parameters = ['int', 'word', 'double', 'float', 'char', 'bool', 'string', 'stablePtr', 'value', 'value'];
  assert.deepEqual(declarations(`foreign export f = g :: ${types} -> IO (); foreign export h :: Int`), [
    { kind: 'export', name: 'f', target: variable('g'), parameters, result: 'unit', isAction: true },
    { kind: 'export', name: 'h', target: variable('h'), parameters: [], result: 'int', isAction: false },
  ]);
});

test('nesting is read up to the limit, and refused past it before the rest is read', () => {
  for (const [start, open, middle, close] of [
    ['x = ', 'case a of _ -> ', 'a', ''],
    ['x = ', 'case ', 'a', ' of {}'],
    ['x = ', 'let { a = ', 'a', ' } in a'],
    ['x = ', '( ', 'a', ')'],
    ['x :: ', '[', 'a', ']'],
    ['x ', '[A=', 'a', ']'],
    ['x ', '{- ', 'a', '-}'],
  ]) {
    const rest = start.includes('=') ? '' : ' = a';
    assert.equal(
      parse(start + open.repeat(MOST_NESTING) + middle + close.repeat(MOST_NESTING) + rest).declarations.length,
      1,
    );
    assert.throws(() => parse(start + open.repeat(MOST_NESTING + 1)), /nested more than 20000 deep/, open);
  }
});

test('arguments are read up to the limit', () => {
  assert.equal(expression(`f${' a'.repeat(MOST_ARITY)}`).args.length, MOST_ARITY);
  assert.throws(() => expression(`f${' a'.repeat(MOST_ARITY + 1)}`), /more than 990 parameters, arguments/);
});
