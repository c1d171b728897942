import assert from 'node:assert/strict';
import { test } from 'node:test';
import { build, run } from '../support/index.js';
import { BUILDS, program, STRESS } from './builds.js';

const ANSWERS = ['1600\n', '190\n', '2340\n', '39\n'];

function answers(flags, options) {
  const module = build(program('displaced.c'), flags, options);
  return ANSWERS.map((_, index) => run(module, { args: [`${index}`], env: STRESS }).stdout);
}

for (const flags of BUILDS) {
  test(`a convolution, a lag, a table by year and a split union keep their objects, at ${flags.join(' ')}`, () => {
    assert.deepEqual(answers(flags), ANSWERS);
  });
}

test('with no bases kept, each of them goes wrong', () => {
  const found = answers(['-O2'], { anchors: false, notes: false, collector: 'mark-sweep' });
  assert.deepEqual(
    found.filter((answer, index) => answer === ANSWERS[index]),
    [],
  );
});
