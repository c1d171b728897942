import assert from 'node:assert/strict';
import { join } from 'node:path';
import { test } from 'node:test';
import { build, COLLECTOR, nativeResult, needs, ROOT, run } from '../support/index.js';
import { SQLITE_FLAGS, sqlite } from '../support/sqlite.js';

// The embedded toolchain would take three times as long.
process.env.ECRU_CC = 'clang';

const tools = needs('clang', 'libgc');
const LONG = ['120', '1000'];
const SHORT = ['2', '30'];

const sources = () => [join(ROOT, 'bench/probes/sqlite.c'), join(sqlite(), 'sqlite3.c')];
const flags = () => [...SQLITE_FLAGS, `-I${sqlite()}`];
const onEcru = (options) => build(sources(), [...flags(), '-O2'], { redirectMalloc: true, ...options });

function nativeAnswers(args) {
  const answers = nativeResult(sources(), flags(), { args });
  assert.match(answers.stdout, /\nok\n$/);
  return answers;
}

for (const [way, options] of Object.entries({ ignored: { ignoreFree: true }, honoured: {} })) {
  test(`with free ${way}, SQLite allocates gigabytes in a 64 MiB heap and gives native's answers`, tools, () => {
    // Verifying would take most of the time, and the workload under stress is verified.
    const env = { ECRU_MAX_HEAP: '64M', ECRU_STATS: '1', ECRU_VERIFY: '' };
    const { status, stdout, stderr } = run(onEcru(options), { args: LONG, env });
    assert.equal(status, 0, stderr);
    assert.equal(stdout, nativeAnswers(LONG).stdout);
    assert.ok(/(\d+) KiB allocated/.exec(stderr)[1] > 2 * 2 ** 20, stderr);
  });

  test(`with free ${way}, SQLite gives native's answers under stress`, tools, () => {
    const env = { ECRU_MAX_HEAP: '64M', ECRU_STRESS: '1' };
    assert.deepEqual(run(onEcru(options), { args: SHORT, env }), nativeAnswers(SHORT));
  });
}

test("with free ignored, 12 MiB of pages fit in a 64 MiB heap, and give native's answers", tools, () => {
  const args = ['2', '50000'];
  const env = { ECRU_MAX_HEAP: '64M', ECRU_VERIFY: '' };
  assert.deepEqual(run(onEcru({ ignoreFree: true }), { args, env }), nativeAnswers(args));
});

const lacks = { 'mark-sweep': { spill: false }, generational: { barrier: false }, incremental: { barrier: false } };

test(`with ${JSON.stringify(lacks[COLLECTOR])}, SQLite does not survive that stress`, tools, () => {
  const env = { ECRU_MAX_HEAP: '64M', ECRU_STRESS: '1' };
  const [module, expected] = [onEcru({ ignoreFree: true, ...lacks[COLLECTOR] }), nativeAnswers(SHORT)];
  // It may as well loop as crash.
  assert.throws(() => assert.deepEqual(run(module, { args: SHORT, env, timeout: 10_000 }), expected));
});
