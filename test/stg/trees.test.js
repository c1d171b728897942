// Trees that a front end builds itself.

import assert from 'node:assert/strict';
import { test } from 'node:test';
import * as stg from 'ecru/stg';
import { MOST_ARITY, MOST_NESTING } from '../../dist/stg/limits.js';
import { validate } from '../../dist/stg/syntax/validate.js';
import { buildStg, runStg } from './support.js';

const variable = (name) => ({ kind: 'variable', name });
const print = {
  kind: 'foreign',
  name: 'putchar',
  safety: 'unsafe',
  args: [{ kind: 'word', value: 65n }, variable('s')],
};
const then = (scrutinee, body) => ({ kind: 'case', scrutinee, alternatives: [{ pattern: { kind: 'default' }, body }] });

function programOf(body) {
  const value = { kind: 'closure', update: 'reentrant', parameters: [{ name: 's' }], body };
  return { declarations: [{ kind: 'binding', name: 'main', value }] };
}

function assertRefused(program, message) {
  assert.throws(
    () => stg.compile(program),
    (error) => error instanceof stg.StgError && assert.match(error.message, message) === undefined,
  );
}

test('ecru/stg exports only what is documented', () => {
  assert.deepEqual(Object.keys(stg), ['LexerBuffer', 'StgError', 'compile', 'parse']);
});

test('a tree with no positions compiles, and may use a node twice', () => {
  assert.deepEqual(runStg(buildStg(programOf(then(print, print)))), { status: 0, stdout: 'AA', stderr: '' });
});

test('a malformed tree is refused with the path to the fault', () => {
  assertRefused(undefined, /^program should be an object with `declarations`, but is undefined/);
  assertRefused({ declarations: [null] }, /^program\.declarations\[0\] should be a declaration, but is null/);
  for (const [body, message] of [
    [
      { kind: 'lambda' },
      /^program\.declarations\[0\]\.value\.body should be an expression, but is of the kind 'lambda'/,
    ],
    [{ kind: 'toString' }, /should be an expression/],
    [{ kind: 'word', value: 1 }, /body\.value should be a bigint from -2\^63 to 2\^64 - 1, but is 1\./],
    [{ kind: 'word', value: 2n ** 64n }, /but is 18446744073709551616n/],
    [{ kind: 'string', value: 'text' }, /should be a Uint8Array, but is 'text'/],
    [{ kind: 'application', callee: variable('f'), args: [] }, /args should be an array of at least one/],
    [{ kind: 'tuple', args: [print] }, /args\[0\] should be a variable or a literal/],
    [{ kind: 'tuple', args: Array(1) }, /args\[0\] should be .*, but is undefined/],
    [{ kind: 'tuple', args: Array(MOST_ARITY + 1).fill(variable('s')) }, /args has more than 990/],
    [{ ...print, safety: 'quick' }, /safety should be one of 'unsafe', 'safe', 'interruptible'/],
    [{ ...print, at: { source: { name: 'a', text: '' }, offset: 1 } }, /body\.at should be \{ source/],
  ]) {
    assertRefused(programOf(body), message);
  }
});

test("an error points into the front end's own source", () => {
  const at = { source: { name: 'app.ml', text: 'let x =\r\n\tmissing 1\r\n' }, offset: 10 };
  assertRefused(
    programOf({ ...variable('missing'), at }),
    /^app\.ml:2:2: `missing` is not in scope.*\n missing 1\n \^$/,
  );
  assertRefused(programOf({ ...then(print, 7), at }), /^app\.ml:2:2: .*body should be an expression, but is 7/);
});

test('a tree that parse made is checked too, since it may have been changed', () => {
  const program = stg.parse('main = main');
  program.declarations[0].value.body = undefined;
  assertRefused(program, /should be an expression/);
});

test('a cycle is refused, and so is nesting past the limit', () => {
  const loop = then(print, undefined);
  loop.alternatives[0].body = loop;
  assertRefused(programOf(loop), /contains itself/);

  let body = print;
  for (let level = 0; level < MOST_NESTING; level++) body = then(print, body);
  validate(programOf(body));
  assertRefused(programOf(then(print, body)), /nested more than 20000 deep/);
});

test('a few shared nodes that stand for an enormous tree are refused', () => {
  let body = print;
  for (let level = 0; level < 64; level++) body = then(body, body);
  assertRefused(programOf(body), /shared expressions stand for more than \d+ nodes/);
});
