import assert from 'node:assert/strict';
import { test } from 'node:test';
import { assertPassed } from '../gc/differential.js';
import { ecru } from '../support/index.js';
import { play, scenes } from './scenes.js';

const scene = (name, flags, env) => play('incremental', name, flags, env);

test('GC_collect_a_little takes a cycle in steps, whose times are kept for each phase', () => {
  assertPassed(scene('steps', ['--pause=100us']), 'steps');
});

test('a long array, conservative or typed, is scanned over many steps', () => {
  assertPassed(scene('long_arrays'), 'long_arrays');
});

test('the heap stays within 2.5 times the live data', () => {
  assertPassed(scene('stays_near_live_data', [], { ECRU_VERIFY: '' }), 'stays_near_live_data');
});

test('the pause target comes from the link, the environment or the command line', () => {
  const target = ({ stdout }) => Number.parseInt(stdout, 10);
  assert.equal(target(scene('pause_target')), 1000);
  assert.equal(target(scene('pause_target', [], { GC_PAUSE_TIME_TARGET: '7' })), 7000);
  assert.equal(target(scene('pause_target', ['--pause=0.25ms'], { GC_PAUSE_TIME_TARGET: '7' })), 250);
  assert.equal(target(ecru(['run', scenes({ collector: 'incremental', pause: 3500 }), 'pause_target'])), 3500);
});

test('the allocation log has a line for each object, with the phase that it was born in', () => {
  const { stderr } = scene('verifier', ['--stress=2'], { ECRU_ALLOCATION_LOG: '1' });
  const phases = [...stderr.matchAll(/^ecru: allocated 0x\w+, \d+ bytes, in phase (\w+)$/gm)].map(([, phase]) => phase);
  assert.equal(phases.length, 52);
  assert.ok(phases.includes('allocate') && phases.includes('scan'), `${phases}`);
});

test('--stats gives the time of each phase', () => {
  assert.match(scene('steps', ['--stats']).stderr, /unmark: \d+ us.*\n.*roots: .*\n.*scan: [1-9]\d* us.*\n.*sweep: /);
});

test('GC_enable_incremental warns once, naming the flag, only in a program that has no barrier', () => {
  const { stdout, stderr } = play('mark-sweep', 'asks_for_increments');
  assert.match(stderr, /^GC Warning: .*--collector=incremental.\n$/);
  assert.equal(stdout, '0 done\n');
  assert.deepEqual(scene('asks_for_increments'), { status: 0, stdout: '1 done\n', stderr: '' });
});
