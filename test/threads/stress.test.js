import assert from 'node:assert/strict';
import { test } from 'node:test';
import { fileURLToPath } from 'node:url';
import { THREADED_COLLECTORS } from '../../dist/link/collectors.js';
import { link } from '../../dist/link/index.js';
import { emccForLink, linkEmscripten } from '../support/emscripten.js';
import { needs } from '../support/index.js';
import { REPLAY, SEED } from '../support/seed.js';

const SOURCE = fileURLToPath(new URL('programs/stress.c', import.meta.url));

let built;
/** Emscripten's assertions notice a write at address 0. */
const program = () => {
  built ??= emccForLink(SOURCE, ['-O2', '-sASSERTIONS', '-pthread', '-sPTHREAD_POOL_SIZE=8', '-sEXIT_RUNTIME']);
  return built;
};

/** Threads, steps for each, and the environment. Under stress every allocation takes the lock, so both kinds count. */
const RUNS = [
  [2, 1500, { ECRU_STRESS: '150' }],
  [4, 12000, { GC_FREE_SPACE_DIVISOR: '100', GC_MARKERS: '2' }],
  [8, 500, { ECRU_STRESS: '300' }],
  [8, 4000, {}],
];

for (const collector of THREADED_COLLECTORS) {
  test(`2, 4 and 8 threads that take random steps lose nothing on ${collector}`, needs('emcc'), () => {
    const run = linkEmscripten(program(), { collector });
    for (const [threads, steps, env] of RUNS) {
      const { status, stdout, stderr } = run([threads, steps, SEED].map(String), { env: { ...env, ECRU_VERIFY: '1' } });
      assert.deepEqual([status, stdout], [0, 'ok\n'], `${threads} threads, ${REPLAY}\n${stdout}${stderr}`);
    }
  });
}

test('without spilling, the same run loses objects', needs('emcc'), () => {
  const run = linkEmscripten(program(), { spill: false });
  assert.notEqual(run(['2', '1500', '1'], { env: { ECRU_STRESS: '20' } }).stdout, 'ok\n');
});

test('what does not work with threads is refused, by name', needs('emcc'), () => {
  const { plain } = program();
  assert.throws(() => link(plain, { collector: 'incremental' }), /threads.*incremental.*mark-sweep or generational/);
  assert.throws(() => link(plain, { redirectMalloc: true }), /threads.*--redirect-malloc/);
  assert.throws(() => link(plain, { check: true }), /threads.*--check/);
});
