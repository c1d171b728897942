import assert from 'node:assert/strict';
import { test } from 'node:test';
import { build, run } from '../support/index.js';
import { program } from './builds.js';

const verdict = (name, level) => run(build(program('dead.c'), [level]), { args: [name] }).stdout.trim();

// At -O0 the compiler keeps every variable in memory to the end of its function, as it does natively.
const EVERY_LEVEL = ['-O0', '-O2'];
const OPTIMISED = ['-O2'];

const CASES = [
  ['dropped_in_main', 'a large structure that main drops is freed', EVERY_LEVEL],
  ['in_frames_that_returned', 'frames that have returned keep nothing', EVERY_LEVEL],
  ['in_frames_left_by_longjmp', 'frames that longjmp has left keep nothing', EVERY_LEVEL],
  ['in_stale_slots_of_new_frames', 'a new frame keeps nothing that an earlier one spilled in its place', OPTIMISED],
  ['after_last_use', 'a local keeps nothing after its last use', OPTIMISED],
  ['on_a_branch_that_does_not_use_it', 'a local keeps nothing on a branch that does not use it', OPTIMISED],
  ['from_the_previous_iteration', 'a local keeps nothing from the previous iteration of a loop', OPTIMISED],
  ['behind_a_cursor', 'a parameter that walks a list does not keep its head', OPTIMISED],
];

for (const [name, fact, levels] of CASES) {
  test(fact, () => {
    for (const level of levels) assert.equal(verdict(name, level), 'freed', `${name} at ${level}`);
  });
}

test('a large structure that main still uses is retained', () => {
  for (const level of EVERY_LEVEL) assert.equal(verdict('kept_in_main', level), 'retained');
});
