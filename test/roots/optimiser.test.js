// A sample of what `npm run test:long` tries.

import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { build, COLLECTOR, compile, nativeResult, needs, write } from '../support/index.js';
import { REPLAY, SEED } from '../support/seed.js';
import { generate } from './optimiser/generate.js';
import { describeLoss, expectedChecksums, findLosses } from './optimiser/judge.js';
import { argumentsFor, COMPILERS, FLAG_SETS } from './optimiser/toolchains.js';

const FUNCTIONS_PER_BUILD = 30;

/** The tests that take a mechanism away must not depend on luck. */
const FIXED_SEED = 1;

let programs = 0;

function written(seed, count, kinds) {
  const program = generate(seed, count, kinds);
  return { ...program, path: write(`optimiser-${programs++}.c`, program.source) };
}

function lossesOf(program, compiler, flags, linkOptions = {}) {
  process.env.ECRU_CC = COMPILERS[compiler];
  const args = argumentsFor(flags);
  const linked = readFileSync(build(program.path, args, { check: true, ...linkOptions }));
  return findLosses(program, compile(program.path, args), linked);
}

function assertNoneLost(program, compiler, flags) {
  const losses = lossesOf(program, compiler, flags);
  const descriptions = losses.map((loss) => describeLoss(loss, { compiler, flags, collector: COLLECTOR }));
  assert.ok(losses.length === 0, [`${losses.length} lost an object; ${REPLAY}\n`, ...descriptions].join('\n'));
}

for (const [compiler, command] of Object.entries(COMPILERS)) {
  for (const flags of FLAG_SETS) {
    // Each build has functions of its own.
    const program = written(SEED + programs * FUNCTIONS_PER_BUILD, FUNCTIONS_PER_BUILD);
    const name = `no generated function loses an object, with ${command || 'the embedded clang'} at ${flags}`;
    test(name, command ? needs(command) : {}, (t) => {
      t.diagnostic(REPLAY);
      assertNoneLost(program, compiler, flags);
    });
  }
}

test('without anchors, some function loses an object that only a derived address leads to', () => {
  const program = written(FIXED_SEED, 20, ['convolution', 'lagged', 'years']);
  assert.notEqual(lossesOf(program, 'embedded', '-O2', { anchors: false }).length, 0);
  assertNoneLost(program, 'embedded', '-O2');
});

test('without notes, some function loses an object that only an interior address in memory leads to', () => {
  const program = written(FIXED_SEED, 20, ['interior', 'pastTheEnd']);
  assert.notEqual(lossesOf(program, 'embedded', '-O2', { notes: false }).length, 0);
  assertNoneLost(program, 'embedded', '-O2');
});

test('generated functions pass the sanitisers, and give the same checksums natively on calloc', needs('libgc'), () => {
  const program = written(SEED, 100);
  const flags = [
    '-DNEVER_FREE',
    '-fsanitize=address,undefined,pointer-compare,pointer-subtract',
    '-fno-sanitize-recover',
  ];
  const env = { ASAN_OPTIONS: 'detect_leaks=0:detect_invalid_pointer_pairs=2' };
  const { status, stdout, stderr } = nativeResult(program.path, flags, { env });
  assert.equal(status, 0, `${REPLAY}\n${stderr}`);
  process.env.ECRU_CC = COMPILERS.embedded;
  const expected = expectedChecksums(program, compile(program.path, argumentsFor('-O0')));
  assert.deepEqual(stdout.trim().split('\n'), expected, REPLAY);
});
