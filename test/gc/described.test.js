import { test } from 'node:test';
import { assertPassed, Suite } from './differential.js';

const suite = new Suite(['typed.c', 'kinds.c', 'free-lists.c', 'root-sets.c', 'layout.c']);

suite.testCases('described objects and roots');

test('GC_clear_exclusion_table makes excluded data a root again', () => {
  assertPassed(suite.onEcru('cleared_exclusions'), 'cleared_exclusions');
});
