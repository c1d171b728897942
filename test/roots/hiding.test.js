import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { build, native, needs, run } from '../support/index.js';
import { BUILDS, program, STRESS } from './builds.js';

const SOURCES = ['hiding.c', 'variables.c', 'wide-values.c', 'derived.c', 'calls.c'].map(program);
const PLACES = SOURCES.flatMap((source) => readFileSync(source, 'utf8').match(/(?<=^PLACE\()\w+/gm) ?? []);
const ALL_KEPT = Object.fromEntries(PLACES.map((place) => [place, 'kept']));

/** The places whose reference is in memory, or in the collector's hands, however the program is optimised. */
const SAFE_WITHOUT_SPILLING = [
  'array_that_only_qsort_holds',
  'argument_of_the_collector_itself',
  'local_used_only_after_longjmp',
];

/** At -O0 every C variable is in memory, and only these are not. */
const HIDDEN_AT_O0 = ['operand_stack', 'operand_under_a_branch'];

function hiddenPlaces(flags) {
  if (flags.includes('-O0')) return HIDDEN_AT_O0;
  return PLACES.filter((place) => !SAFE_WITHOUT_SPILLING.includes(place));
}

/** Runs every case, with collections in a `call` or in an `allocation` of the function that holds the reference. */
function verdicts(executable, collectIn) {
  const { status, stdout, stderr } = run(executable, { args: [collectIn], env: STRESS });
  assert.equal(status, 0, stdout + stderr);
  const lines = stdout.trim().split('\n');
  return Object.fromEntries(lines.map((line) => line.split(': ')));
}

for (const flags of BUILDS) {
  test(`an object survives wherever its only reference hides, at ${flags.join(' ')}`, () => {
    assert.deepEqual(verdicts(build(SOURCES, flags), 'call'), ALL_KEPT);
    assert.deepEqual(verdicts(build(SOURCES, flags), 'allocation'), ALL_KEPT);
  });

  test(`without spilling, each reference that is not in memory is lost, at ${flags.join(' ')}`, () => {
    const found = verdicts(build(SOURCES, flags, { spill: false }), 'call');
    const notLost = hiddenPlaces(flags).filter((place) => found[place] !== 'lost');
    assert.deepEqual(notLost, []);
  });
}

test('native libgc keeps the same objects', needs('libgc'), () => {
  assert.deepEqual(verdicts(native(SOURCES, ['-O2']), 'call'), ALL_KEPT);
});
