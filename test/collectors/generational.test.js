import assert from 'node:assert/strict';
import { test } from 'node:test';
import { assertPassed } from '../gc/differential.js';
import { play } from './scenes.js';

const scene = (name, ...flags) => play('generational', name, flags);

test('after nine in ten described objects die, the blocks in use are within 1.3 times the live data', () => {
  for (const way of ['copy', 'compact']) assertPassed(scene('nine_in_ten_die', `--oldest=${way}`), way);
  assert.match(scene('nine_in_ten_die', '--oldest=sweep').stdout, /^ok: falls.*\nFAILED: GC_get_memory_use/);
});

test('near its maximum the heap is compacted in place, where mark-sweep runs out', () => {
  for (const way of ['copy', 'sweep']) assertPassed(scene('compacts_at_the_maximum', `--oldest=${way}`), way);
  assert.match(play('mark-sweep', 'compacts_at_the_maximum').stdout, /FAILED: bytes/);
});

test('a described object moves unless it is pinned or an ambiguous word points at it', () => {
  assertPassed(scene('moves_and_pins'), 'moves_and_pins');
});

test('an object is old once it has survived two collections of each young generation', () => {
  assert.equal(scene('ageing').stdout, 'young young old old old old done\n');
  assert.equal(scene('ageing', '--generations=3').stdout, 'young young young young young young done\n');
});

test("the nursery's size, and the suggested heap's, set how often it collects", () => {
  const count = (...flags) => Number.parseInt(scene('count_collections', ...flags).stdout, 10);
  // The scenario allocates 77 MiB of cells.
  assert.ok(Math.abs(count('--nursery=1M') - 77) <= 2, `${count('--nursery=1M')}`);
  assert.equal(count('--nursery', '16M'), 4);
  assert.equal(count('--nursery=1M', '--suggested-heap=64M'), 2);
});

test('a setting that is not possible ends the program with a message', () => {
  const settings = { ECRU_GENERATIONS: /=9 is out of range/, ECRU_OLDEST: /the choices are copy,compact,sweep/ };
  for (const [name, message] of Object.entries(settings)) {
    const { status, stderr } = play('generational', 'ageing', [], { [name]: '9' });
    assert.match(stderr, message);
    assert.equal(status, 134);
  }
});
