import assert from 'node:assert/strict';
import { test } from 'node:test';
import { COLLECTOR } from '../support/index.js';
import { assertPassed, libgc, Suite } from './differential.js';

const suite = new Suite(['pacing.c']);

/** These collect thousands of times, and what they test is only when. */
const UNVERIFIED = { ECRU_VERIFY: '', ECRU_MAX_HEAP: '256M' };

/** The other collectors never fill the heap. */
const testOnMarkSweep = COLLECTOR === 'mark-sweep' ? test : () => {};

const check = (name, env = {}) => assertPassed(suite.onEcru(name, { ...UNVERIFIED, ...env }), name);

const WORKLOADS = [
  { LIVE_MIB: '0', GARBAGE: '0' },
  { LIVE_MIB: '0', GARBAGE: '4000' },
  { LIVE_MIB: '2', GARBAGE: '0' },
];

const mostOpen = ({ stdout }) => Number.parseInt(stdout, 10);

test('files behind small handles are closed long before 1,024 are open', () => {
  for (const env of WORKLOADS) {
    const most = mostOpen(suite.onEcru('most_open_files', { ...UNVERIFIED, ...env }));
    assert.ok(most < 1000, `${most} with ${JSON.stringify(env)}`);
  }
});

test('no more of them are open at once than on native libgc', libgc, () => {
  for (const env of WORKLOADS) {
    const most = mostOpen(suite.onEcru('most_open_files', { ...UNVERIFIED, ...env }));
    const native = mostOpen(suite.onNative('most_open_files', env));
    assert.ok(most <= native, `${most} against ${native} with ${JSON.stringify(env)}`);
  }
});

test('handles that outlive several collections are finalized in time too', () => check('handles_that_grow_old'));

test('more bytes for each finalizer bring collections sooner', () => check('heavy_finalizers'));

test('finalizers bring no collection when they count for 0 bytes, or automatic collection is off', () => {
  check('weightless_finalizers');
  check('finalizers_with_collection_off');
});

test('a million finalizers that stay alive are each visited a few times', () => check('live_finalizers'));

const LEVELLING = {
  waiting_objects: 'objects that wait for their finalizers',
  waiting_buffers: 'what waiting objects lead to',
  waiting_data: "the data of waiting objects' finalizers",
  disclaimed_buffers: 'what is kept for disclaim procedures',
  dead_links: 'links whose objects have died',
  dropped_links: 'links in tables that have died',
};

for (const [name, garbage] of Object.entries(LEVELLING)) {
  test(`the heap does not grow with ${garbage}`, () => check(name));
}

test('what hangs from a cycle of finalizers for good earns headroom', () => check('never_finalized'));

test('collections come as often as before once a peak of live data has passed', () => check('after_a_peak'));

test('an old object is freed in the end although nothing is promoted', () => {
  check('death_in_old_age', { ECRU_NURSERY: '256K' });
});

testOnMarkSweep('a heap that the program asked for is filled before it is collected', () => {
  check('expanded_heap');
  check('initial_heap', { GC_INITIAL_HEAP_SIZE: '32M' });
});

testOnMarkSweep('GC_USE_ENTIRE_HEAP fills the heap that a peak has left, as a variable and as a macro', () => {
  const name = 'entire_heap_after_a_peak';
  check(name, { GC_USE_ENTIRE_HEAP: '1' });
  assertPassed(new Suite(['pacing.c'], ['-DGC_USE_ENTIRE_HEAP']).onEcru(name, UNVERIFIED), name);
});
