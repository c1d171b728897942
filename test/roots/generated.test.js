import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { build, compile, run, write } from '../support/index.js';
import { REPLAY as replay, SEED as seed } from '../support/seed.js';
import { BUILDS, program, STRESS } from './builds.js';
import { generate } from './generate.js';

const PROGRAM_COUNT = 3;

write('generated.h', readFileSync(program('generated.h')));
const source = write('generated.c', generate(seed, PROGRAM_COUNT));

/** The output of a build on calloc, which has not been through the link pass. */
function outputWhenNeverFreed() {
  const { status, stdout, stderr } = run(write('never-free.wasm', compile(source, ['-O0', '-DNEVER_FREE'])));
  assert.equal(status, 0, `${replay}\n${stderr}`);
  assert.match(stdout, /^([0-9a-f]{8}\n)+$/);
  return stdout;
}

for (const flags of BUILDS) {
  test(`generated programs print under stress what they print when nothing is freed, at ${flags.join(' ')}`, (t) => {
    t.diagnostic(replay);
    const { stdout, stderr } = run(build(source, flags), { env: STRESS });
    assert.equal(stdout, outputWhenNeverFreed(), `${replay}\n${stderr}`);
  });
}

test('without spilling, generated programs go wrong', () => {
  const { stdout } = run(build(source, ['-O2'], { spill: false }), { env: STRESS });
  assert.notEqual(stdout, outputWhenNeverFreed(), replay);
});
