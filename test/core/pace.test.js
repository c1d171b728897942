import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { compileCore } from '../../dist/build/core.js';
import { REPLAY, SEED } from '../support/seed.js';

const module = new WebAssembly.Module(await compileCore({ entries: ['collectors/incremental/pace'], bindings: {} }));
// It is not moved from the high address that the core is compiled for, and touches no memory.
const env = {
  memory: new WebAssembly.Memory({ initial: 2 ** 15 }),
  table: new WebAssembly.Table({ element: 'anyfunc', initial: 1 }),
};
const pace = new WebAssembly.Instance(module, { env }).exports;

const bytes = (min, max) => fc.bigInt({ min: BigInt(min), max: BigInt(max) });

test('a cycle that takes uneven steps uses most of its runway, and never more', (t) => {
  t.diagnostic(REPLAY);
  const steps = fc.array(bytes(2 ** 14, 2 ** 20), { minLength: 2, maxLength: 300, size: 'max' });
  const property = fc.property(steps, bytes(2 ** 16, 2 ** 28), (works, runway) => {
    let owed = works.reduce((sum, work) => sum + work);
    let allocated = 0n;
    for (const work of works) {
      allocated += pace.bytesEarned(work, owed, runway - allocated);
      owed -= work;
    }
    assert.ok(allocated <= runway && allocated > (runway * 99n) / 100n, `${allocated} of ${runway}`);
  });
  fc.assert(property, { seed: SEED });
});

test('the spare room is 0.8 of a large heap, and fits under a maximum', () => {
  const live = 100n << 20n;
  assert.equal(pace.spareBytes(live, 2n * live, 3, 0n), (80n << 20n) + 262144n);
  assert.equal(pace.spareBytes(live, 2n * live, 3, live + 4000n), 3000n);
  assert.equal(pace.spareBytes(live, 2n * live, 3, live / 2n), 0n);
});
