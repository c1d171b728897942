// `--check` lets correct programs run as they do without it.

import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { COLLECTORS } from '../../dist/link/collectors.js';
import { build, COLLECTOR, ROOT, run } from '../support/index.js';
import { assertPassed, Suite } from './differential.js';

const CHECK = { check: true };
const STRESS = { ECRU_STRESS: '1' };

const SUITES = [
  ['allocation.c', 'reachability.c', 'limits.c', 'counters.c', 'server.c'],
  ['finalizers.c', 'links.c', 'disclaim.c'],
  ['typed.c', 'kinds.c', 'free-lists.c', 'root-sets.c', 'layout.c'],
  ['debugging.c', 'leak-detector.c'],
];

for (const names of SUITES) {
  test(`the cases of ${names.join(', ')} pass`, () => {
    const { sources, flags, cases } = new Suite(names);
    const program = build(sources, flags, CHECK);
    for (const { name, stressInterval } of cases) {
      assertPassed(run(program, { args: [name], env: { ECRU_STRESS: String(stressInterval) } }), name);
    }
  });
}

test('cords raise no alarm', () => {
  const model = build(join(ROOT, 'test/cord/programs/model.c'), ['-O2', '-lcord'], CHECK);
  assert.equal(run(model, { args: ['1', '5000'] }).stdout, 'agreed\n');
  assert.equal(run(model, { args: ['4', '150'], env: STRESS }).stdout, 'agreed\n');
});

test('C++ containers raise no alarm', () => {
  const program = build(join(ROOT, 'test/cxx/programs/containers.cpp'), ['-O2'], CHECK);
  const { status, stderr } = run(program, { env: STRESS });
  assert.deepEqual({ status, stderr }, { status: 0, stderr: '' });
});

const BENCHMARKS = join(ROOT, 'bench/programs');

/** They are slow when checked, so each runs on one collector. */
const share = readdirSync(BENCHMARKS)
  .filter((file) => file.endsWith('.c'))
  .filter((_, index) => COLLECTORS[index % COLLECTORS.length] === COLLECTOR);

for (const name of share) {
  test(`the benchmark ${name} raises no alarm`, () => {
    const { status, stderr } = run(build(join(BENCHMARKS, name), ['-O2'], CHECK), { env: { ECRU_VERIFY: '' } });
    assert.equal(status, 0, stderr);
  });
}
