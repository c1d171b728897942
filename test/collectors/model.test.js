import assert from 'node:assert/strict';
import { test } from 'node:test';
import { build, run } from '../support/index.js';
import { REPLAY as replay, SEED as seed } from '../support/seed.js';

function play(options, env, steps = 60_000) {
  const program = build(new URL('programs/model.c', import.meta.url), ['-O2'], options);
  return run(program, { args: [String(seed), String(steps)], env });
}

const SETTINGS = [
  ['mark-sweep', {}],
  ['incremental', { ECRU_PAUSE_MICROSECONDS: '20' }],
  ['incremental', { ECRU_MAX_HEAP: '4M' }],
  ...['1', '2', '3', '4'].map((count) => ['generational', { ECRU_GENERATIONS: count, ECRU_NURSERY: '16K' }]),
  ...['compact', 'sweep'].map((way) => ['generational', { ECRU_OLDEST: way, ECRU_GENERATIONS: '3' }]),
  ['generational', { ECRU_MAX_HEAP: '4M' }],
];

for (const [collector, env] of SETTINGS) {
  test(`the ${collector} collector agrees with plain reachability, given ${JSON.stringify(env)}`, (t) => {
    t.diagnostic(replay);
    for (const result of [play({ collector }, env), play({ collector }, { ...env, ECRU_STRESS: '5' }, 4000)]) {
      const [, objects, moves] = /^agreed on up to (\d+) objects, after (\d+) moves\n$/.exec(result.stdout) ?? [];
      assert.ok(objects > 100, `${replay}\n${result.stdout}${result.stderr}`);
      assert.equal(moves > 0, collector === 'generational', `${moves} moves; ${replay}`);
    }
  });
}

for (const collector of ['generational', 'incremental']) {
  test(`without its barrier, the ${collector} collector disagrees`, () => {
    const { stdout } = play({ collector, barrier: false }, { ECRU_STRESS: '50', ECRU_VERIFY: '' });
    assert.doesNotMatch(stdout, /^agreed/, replay);
  });
}
