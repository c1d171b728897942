import assert from 'node:assert/strict';
import { test } from 'node:test';
import { COLLECTOR } from '../support/index.js';
import { assertPassed, libgc, Suite } from './differential.js';

const suite = new Suite(['allocation.c', 'reachability.c', 'limits.c', 'counters.c', 'server.c']);

/** The number that a scenario printed on its standard error after `label`. */
function figure(result, label) {
  assertPassed(result, label);
  return Number(result.stderr.match(new RegExp(`^${label}: (\\d+)$`, 'm'))[1]);
}

suite.testCases('allocation, roots, limits and counters');

suite.testOnBoth('a full heap is reported on standard error unless the program takes the warnings', (run) => {
  const result = run('default_warning');
  assertPassed(result, 'default_warning');
  assert.match(result.stderr, /out of memory/i);
  assert.equal(run('warnings').stderr, '');
});

suite.testOnBoth('GC_MAXIMUM_HEAP_SIZE limits the heap, in bytes or with a suffix', (run) => {
  for (const size of ['8388608', '8192k', '8M']) {
    assertPassed(run('limited_to_8_mib', { GC_MAXIMUM_HEAP_SIZE: size }), size);
  }
  assert.match(run('limited_to_8_mib').stdout, /FAILED/);
});

test('ECRU_MAX_HEAP limits the heap', () => {
  assertPassed(suite.onEcru('limited_to_8_mib', { ECRU_MAX_HEAP: '8M' }), 'ECRU_MAX_HEAP');
});

suite.testOnBoth('GC_INITIAL_HEAP_SIZE sets the size that the heap starts with', (run) => {
  assertPassed(run('starts_with_32_mib', { GC_INITIAL_HEAP_SIZE: '32M' }), 'GC_INITIAL_HEAP_SIZE');
  assert.match(run('starts_with_32_mib').stdout, /FAILED/);
});

suite.testOnBoth('a larger GC_FREE_SPACE_DIVISOR collects more often', (run) => {
  const collections = (divisor) => figure(run('count_collections', { GC_FREE_SPACE_DIVISOR: divisor }), 'collections');
  assert.ok(collections('12') > 2 * collections('1'));
});

suite.testOnBoth('GC_DONT_GC turns collection off', (run) => {
  assertPassed(run('never_collects', { GC_DONT_GC: '1' }), 'GC_DONT_GC');
  assert.match(run('never_collects').stdout, /FAILED/);
});

suite.testOnBoth('GC_PRINT_STATS logs to standard error and leaves the output alone', (run) => {
  const quiet = run('collections');
  const logged = run('collections', { GC_PRINT_STATS: '1' });
  assert.equal(quiet.stderr, '');
  assert.match(logged.stderr, /heap/i);
  assert.equal(logged.stdout, quiet.stdout);
});

test('ECRU_STRESS=N makes the collector work at every Nth allocation', () => {
  const pauses = (64 * 2 ** 20) / 40 / 10000;
  const collections = figure(suite.onEcru('count_collections', { ECRU_STRESS: '10000' }), 'collections');
  // A cycle takes at least one step, and the rest of its pace comes from allocation.
  if (COLLECTOR === 'incremental') assert.ok(collections > pauses / 8, `${collections} collections`);
  else assert.ok(Math.abs(collections - pauses) < 20, `${collections} collections`);
});

let served;
const serve = (label) => {
  served ??= suite.onEcru('serve_for_long', { ECRU_VERIFY: '' });
  return figure(served, label);
};

// Near the end, one of its counters passes through the heap's own addresses.
test('a server whose objects are full of counters, offsets and hashes levels off', () => {
  const most = serve('halfway') * (COLLECTOR === 'incremental' ? 1.25 : 1.125);
  assert.ok(serve('heap') <= Math.min(most, 16 * 2 ** 20), `${serve('heap')} bytes after ${serve('halfway')}`);
});

test('that server needs no more heap than on native libgc, but for a nursery', libgc, () => {
  const nativeHeap = figure(suite.onNative('serve_for_long'), 'heap');
  const nursery = COLLECTOR === 'generational' ? 4 * 2 ** 20 : 0;
  assert.ok(serve('heap') - nursery <= nativeHeap, `${serve('heap')} bytes against ${nativeHeap}`);
});
