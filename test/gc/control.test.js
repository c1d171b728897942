import { assertPassed, Suite } from './differential.js';

const suite = new Suite(['control.c', 'settings.c']);

suite.testCases('callbacks, statistics, settings and pointer checks');

suite.testOnBoth('no automatic collection starts before the least amount has been allocated', (run) => {
  assertPassed(run('least_allocation'), 'least_allocation');
});
