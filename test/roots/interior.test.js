import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { build, native, needs, run } from '../support/index.js';
import { BUILDS, program, STRESS } from './builds.js';

const SOURCE = program('interior.c');
const CASES = readFileSync(SOURCE, 'utf8').match(/(?<=^CASE\()\w+/gm);

function casesThatAre(verdict, executable) {
  const { status, stdout, stderr } = run(executable, { env: STRESS });
  assert.equal(status, 0, stdout + stderr);
  return stdout.match(new RegExp(`^\\w+(?=: ${verdict})`, 'gm'));
}

for (const flags of BUILDS) {
  test(`an interior pointer in memory keeps its object however it was made, at ${flags.join(' ')}`, () => {
    assert.deepEqual(casesThatAre('kept', build(SOURCE, flags)), CASES);
  });
}

test('without notes, only the one that the collector made does', () => {
  assert.deepEqual(casesThatAre('kept', build(SOURCE, ['-O2'], { notes: false })), ['stepped_by_the_collector']);
});

test('native libgc keeps the same objects', needs('libgc'), () => {
  assert.deepEqual(casesThatAre('kept', native(SOURCE, ['-O2'])), CASES);
});
