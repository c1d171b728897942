import { test } from 'node:test';
import { COLLECTOR } from '../support/index.js';
import { assertPassed, Suite } from './differential.js';

const cappedAt = (mebibytes) => new Suite(['exhaustion.c'], [`-Wl,--max-memory=${mebibytes * 2 ** 20}`]);

const unbounded = new Suite(['exhaustion.c']);
const capped = cappedAt(256);

/** The verifier needs memory of its own. */
const check = (suite, name, env = {}) => assertPassed(suite.onEcru(name, { ECRU_VERIFY: '', ...env }), name);

test('live data that creeps up to the maximum gets NULL after few useless collections, and may go on', () => {
  check(unbounded, 'creep_by_20');
  check(unbounded, 'creep_by_100');
});

test('so does live data that creeps up to the end of a capped memory', () => {
  check(cappedAt(32), 'creep_in_capped_memory');
});

test('a program with no garbage fills all of the heap', () => check(unbounded, 'no_garbage'));

test('live data that wavers just under the maximum never gets NULL', () => check(unbounded, 'steady_near_limit'));

test('malloc can have what the collector has reserved and not used', () => {
  for (const FIRST_MIB of ['2', '100', '130']) check(capped, 'malloc_takes_the_rest', { FIRST_MIB });
  check(unbounded, 'malloc_takes_the_rest', { FIRST_MIB: '200' });
});

test('the collector can have what malloc has reserved and not used', () => {
  for (const FIRST_MIB of ['150', '160']) check(capped, 'heap_takes_the_rest', { FIRST_MIB });
});

test('no reserve is lost when malloc and the collector grow memory by turns', () => {
  // The first size leaves the collector a large reserve. The generational one has larger descriptors.
  const [FIRST_MIB, LEAST_MIB] = COLLECTOR === 'generational' ? ['100', '158'] : ['80', '168'];
  check(capped, 'turns', { FIRST_MIB, LEAST_MIB });
});

test('memory that malloc got from the collector is scanned with the rest of what malloc has', () => {
  check(capped, 'spare_memory_as_a_root');
});
