import assert from 'node:assert/strict';
import { assertPassed, Suite } from './differential.js';

const suite = new Suite(['control.c', 'settings.c', 'reports.c']);

suite.testCases('callbacks, statistics, settings and pointer checks');

suite.testOnBoth('no automatic collection starts before the least amount has been allocated', (run) => {
  assertPassed(run('least_allocation'), 'least_allocation');
});

suite.testOnBoth('the dumps describe the heap, under the name given, and do not disturb it', (run) => {
  const { status, stdout, stderr } = run('dump_everything');
  assert.match(stdout + stderr, /after the first token/);
  assert.match(stdout + stderr, /heap/i);
  assert.match(stdout, /^ok: .*\ndone\n/m);
  assert.equal(status, 0);
});

suite.testOnBoth('GC_dump_finalization lists the objects that have finalizers', (run) => {
  const { stdout, stderr } = run('dump_finalizers');
  const [, address] = stdout.match(/^held at (\w+)$/m);
  assert.match(stdout + stderr, new RegExp(`0x0*${address}\\b`));
});

suite.testOnBoth('GC_set_log_fd redirects the log', (run) => {
  assert.match(run('log_to_standard_output', { GC_PRINT_STATS: '1' }).stdout, /heap/i);
});

suite.testOnBoth('GC_abort_on_oom says why it stops the program', (run) => {
  const { status, stdout, stderr } = run('abort_for_lack_of_memory');
  assert.match(stderr, /memory/i);
  assert.equal(stdout, '');
  assert.notEqual(status, 0);
});
