import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { test } from 'node:test';
import { fileURLToPath } from 'node:url';
import { build, cached, needs, run, spawn, temp } from '../support/index.js';

const SOURCE = fileURLToPath(new URL('sources/workout.nim', import.meta.url));
const NIM_HEADERS = '-I/usr/lib/nim/lib';

function nim(cache, flags) {
  const common = ['c', '--hints:off', '-d:release', '--mm:boehm', '--dynlibOverride:gc', `--nimcache:${temp(cache)}`];
  const { status, stderr } = spawn('nim', [...common, ...flags, SOURCE]);
  assert.equal(status, 0, stderr);
}

test("a program in Nim gives native's output", needs('nim', 'libgc'), async (t) => {
  const onLibgc = cached([SOURCE], 'native', () => {
    nim('native', ['--opt:none', '--passL:-lgc', `--out:${temp('workout')}`]);
    return readFileSync(temp('workout'));
  });
  nim('wasm', ['--cpu:wasm32', '--compileOnly']);
  const sources = readdirSync(temp('wasm'))
    .filter((name) => name.endsWith('.c'))
    .map((name) => temp('wasm', name));
  const onEcru = (options) => build(sources, ['-O2', '-w', NIM_HEADERS], options);
  const expected = (args) => ({ status: 0, stdout: run(onLibgc, { args }).stdout, stderr: '' });
  const stressed = { args: ['3'], env: { ECRU_MAX_HEAP: '4M', ECRU_STRESS: '1' } };

  await t.test('in a heap much smaller than what it allocates', () => {
    assert.deepEqual(run(onEcru(), { args: ['3000'], env: { ECRU_MAX_HEAP: '4M' } }), expected(['3000']));
  });
  await t.test('under stress', () => {
    assert.deepEqual(run(onEcru(), stressed), expected(stressed.args));
  });
  await t.test('only because its references are spilled', () => {
    const [module, output] = [onEcru({ spill: false }), expected(stressed.args)];
    // It may as well loop as crash.
    assert.throws(() => assert.deepEqual(run(module, { ...stressed, timeout: 10_000 }), output));
  });
});
