import assert from 'node:assert/strict';
import { test } from 'node:test';
import { assertPassed, Suite } from './differential.js';

const unbounded = new Suite(['mark-sweep.c']);
const bounded = new Suite(['mark-sweep.c'], [`-Wl,--max-memory=${64 * 2 ** 20}`]);

const OVERFLOWED = /the mark stack overflowed \d+ times/;

const firstMebibyte = (suite) => Number.parseInt(suite.onEcru('first_address').stdout, 10);

test('marking loses nothing when the mark stack overflows in a small heap', () => {
  const result = unbounded.onEcru('tangled_graph', { ECRU_MAX_HEAP: '6M', ECRU_STATS: '1' });
  assertPassed(result, 'tangled_graph');
  assert.match(result.stderr, OVERFLOWED);
});

test('the mark stack grows instead when there is room', () => {
  const result = unbounded.onEcru('tangled_graph', { ECRU_MAX_HEAP: '256M', ECRU_STATS: '1' });
  assertPassed(result, 'tangled_graph');
  assert.doesNotMatch(result.stderr, OVERFLOWED);
});

test('large objects are placed between the addresses that integers point at', () => {
  assertPassed(unbounded.onEcru('scattered_integers'), 'scattered_integers');
});

test('the heap leaps over a range that is crowded with integers', () => {
  assertPassed(unbounded.onEcru('crowded_integers'), 'crowded_integers');
});

test('the heap starts at 256 MiB, above most integers', () => {
  const start = firstMebibyte(unbounded);
  assert.ok(start >= 256 && start < 264, `${start} MiB`);
});

test('the heap starts just after the program when the memory has a small maximum', () => {
  const start = firstMebibyte(bounded);
  assert.ok(start < 24, `${start} MiB`);
});

test('a memory with a maximum is used up before NULL is returned, and the heap works afterwards', () => {
  // The verifier needs memory of its own.
  assertPassed(bounded.onEcru('exhaust_64_mib', { ECRU_VERIFY: '' }), 'exhaust_64_mib');
});
