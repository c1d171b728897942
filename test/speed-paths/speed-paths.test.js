// The link pass and the shims replace code with faster code. These tests show that the replacement happens, and that
// a program cannot tell.

import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { fileURLToPath } from 'node:url';
import { link } from '../../dist/link/index.js';
import { decode } from '../../dist/wasm/decode.js';
import { encode } from '../../dist/wasm/encode.js';
import { Op, PREFIX_SHIFT, SIMD } from '../../dist/wasm/opcodes.js';
import { assertPassed, Suite } from '../gc/differential.js';
import { build, COLLECTOR, compile, ecru, needs, run, temp, write } from '../support/index.js';

const program = (name) => fileURLToPath(new URL(`programs/${name}`, import.meta.url));
const suite = new Suite(['calls.c', 'strings.c', 'growth.c'].map((name) => `../../speed-paths/programs/${name}`));

function bodyOf(name) {
  const { functions } = decode(readFileSync(build(suite.sources, suite.flags)));
  return functions.find((func) => func.name === name).body;
}

const calleesOf = (name) => bodyOf(name).flatMap(({ op, ref }) => (op === Op.call ? [ref.name] : []));

suite.testCases('calls through pointers, strings and copies');

test('a loop that calls through a pointer calls each function of that type directly', () => {
  const callees = calleesOf('dispatch');
  assert.deepEqual(
    ['add', 'subtract', 'misfit', 'mix'].filter((name) => callees.includes(name)),
    ['add', 'subtract', 'mix'],
  );
});

for (const name of ['null_pointer', 'wrong_type', 'wild_pointer']) {
  test(`in that loop, a call with a ${name.replace('_', ' ')} still traps`, () => {
    const { status, stdout, stderr } = suite.onEcru(name);
    assert.match(stderr, /trap: .*(function|table).*\n +in dispatch\n/);
    assert.deepEqual({ status, stdout }, { status: 134, stdout: '' });
  });
}

// The run is long, and spilling is the same on every collector.
if (COLLECTOR === 'mark-sweep') {
  test('without spilling, continuations lose their arguments', () => {
    const unsafe = build(suite.sources, suite.flags, { spill: false });
    assert.match(run(unsafe, { args: ['short_chain'], env: { ECRU_STRESS: '1' } }).stdout, /FAILED/);
  });
}

test("a program's copies and fills go to the core's routines", () => {
  // The program stores hashes, so it has their barrier on every collector.
  const barriers = ['ecru:forgetNoiseInRange', ...(COLLECTOR === 'mark-sweep' ? [] : ['ecru:wrote'])];
  assert.deepEqual(calleesOf('move_bytes'), ['ecru:copyBytes', ...barriers]);
  const isBarrier = (name) => barriers.includes(name);
  assert.deepEqual(
    calleesOf('fill_bytes').filter((name) => !isBarrier(name)),
    ['ecru:fillBytes'],
  );
});

test('strlen, strcmp and memcmp are the vector ones', () => {
  const isVector = ({ op }) => op >> PREFIX_SHIFT === SIMD >> PREFIX_SHIFT;
  for (const name of ['strlen', 'strcmp', 'memcmp']) assert.ok(bodyOf(name).some(isVector), name);
});

test('strlen, strcmp and memcmp read nothing past the end of memory', () => {
  assertPassed(suite.onEcru('end_of_memory'), 'end_of_memory');
});

test("a program's own strlen is the one that libc calls", () => {
  assert.match(run(build(program('own-strlen.c'), ['-O2'])).stdout, /^calls 1, order 0$/m);
});

// Unlike the embedded wasi-libc, the machine's has a malloc that claims all the memory there is at its first call.
test('a malloc that is first called after the collector has started keeps out of the heap', needs('clang'), () => {
  const built = ecru(['cc', '-O2', program('own-strlen.c'), '-o', 'late.wasm'], { env: { ECRU_CC: 'clang' } });
  assert.equal(built.status, 0, built.stderr);
  assert.match(run(temp('late.wasm')).stdout, /^in the heap 0$/m);
});

test('100 MB of small mallocs between collected objects harm neither, and grow memory few times', () => {
  assertPassed(suite.onEcru('malloc_beside_the_heap'), 'malloc_beside_the_heap');
});

test("malloc gets the last pages of a memory that has no room for malloc's reserve", () => {
  const module = decode(compile(suite.sources, suite.flags));
  module.memories[0].maximum = 1000;
  const { stdout } = run(write('bounded.wasm', link(encode(module))), { args: ['malloc_to_the_limit'] });
  assert.equal(stdout, '1000\ndone\n');
});
