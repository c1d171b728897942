import assert from 'node:assert/strict';
import { test } from 'node:test';
import { REPLAY, SEED } from '../support/seed.js';
import { randomProgram } from './random/generate.js';
import { buildStg, runStg, STRESS } from './support.js';

/** For a longer search, raise ECRU_TEST_PROGRAMS. */
const PROGRAMS = Number(process.env.ECRU_TEST_PROGRAMS ?? 3);
const DEEP_PROGRAMS = Math.ceil(PROGRAMS / 8);

/** Each program is built plainly, and in one of these ways. */
const BUILDS = [{ eagerBlackholing: true }, { profile: true }, { eagerBlackholing: true, ticky: true, keepCafs: true }];

function assertAgrees(index, isDeep) {
  const { text, output, steps } = randomProgram(SEED + index * 0x10001, { isDeep });
  // Each verified collection walks the whole stack, so a deep program gets a bounded number of them.
  const stress = isDeep ? { ...STRESS, ECRU_STRESS: String((steps >> 8) | 1) } : STRESS;
  for (const options of [{}, BUILDS[(SEED + index) % BUILDS.length]]) {
    const what = `program ${index} with ${JSON.stringify(options)}; ${REPLAY}`;
    let module;
    assert.doesNotThrow(() => {
      module = buildStg(text, options);
    }, what);
    for (const env of [{}, stress]) {
      const { status, stdout, stderr } = runStg(module, { env });
      const summary = `${what}; ${JSON.stringify(env)}; status ${status} ${stderr}`;
      assert.deepEqual([status, stdout], [0, output], summary);
      assert.match(stderr, options.profile || options.ticky ? /^ +\w+ +entries|^ +entries/ : /^$/, summary);
    }
  }
}

test(`random programs print what the reference evaluator does, also under stress (${REPLAY})`, () => {
  for (let index = 0; index < PROGRAMS; index++) assertAgrees(index, false);
});

test(`so do those that recurse thousands deep (${REPLAY})`, () => {
  for (let index = 0; index < DEEP_PROGRAMS; index++) assertAgrees(index, true);
});
