import { test } from 'node:test';
import { REPLAY, SEED } from '../support/seed.js';
import { assertPassed, Suite } from './differential.js';

const suite = new Suite(['many-roots.c']);

test('ranges that are added, removed and excluded at random keep what a plain model says', () => {
  assertPassed(suite.onEcru('roots_as_modelled', { SEED: String(SEED) }), REPLAY);
});

test('600,000 ranges and as many exclusions are added, scanned and removed within the time limit', () => {
  assertPassed(suite.onEcru('multitude_of_roots'), 'multitude_of_roots');
});
