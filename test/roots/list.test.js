import assert from 'node:assert/strict';
import { test } from 'node:test';
import { build, native, needs, run } from '../support/index.js';
import { program, STRESS } from './builds.js';

const LIST = program('list.c');
const WHOLE = Array.from({ length: 10_000 }, (_, index) => `${index + 1}\n`).join('');

test('a list of 10,000 nodes built at -O2, whose head is only in a local, prints whole', () => {
  assert.equal(run(build(LIST, ['-O2'])).stdout, WHOLE);
  assert.equal(run(build(LIST, ['-O2']), { env: STRESS }).stdout, WHOLE);
});

test('without spilling, that list is cut short', () => {
  assert.notEqual(run(build(LIST, ['-O2'], { spill: false })).stdout, WHOLE);
});

test('that list prints the same on native libgc', needs('libgc'), () => {
  assert.equal(run(native(LIST, ['-O2'])).stdout, WHOLE);
});
