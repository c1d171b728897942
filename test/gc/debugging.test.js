import assert from 'node:assert/strict';
import { assertPassed, Suite } from './differential.js';

const suite = new Suite(['debugging.c', 'leak-detector.c']);

/** The lines of the collector's report that name the place where the scenario says it allocated `object`. */
function reportsOf(object, { stdout, stderr }) {
  const [, place] = stdout.match(new RegExp(`^ok: ${object} at (\\S+)$`, 'm'));
  return stderr.split('\n').filter((line) => new RegExp(`${place}\\b`).test(line));
}

function assertReported(object, bytes, result) {
  const reports = reportsOf(object, result);
  assert.notEqual(reports.length, 0, `nothing about the ${object} object in:\n${result.stderr}`);
  for (const report of reports) assert.match(report, new RegExp(`(sz= ?|size )${bytes}\\b|\\b${bytes} bytes`));
}

function assertOnlyLeaksReported(result) {
  assertReported('leaked', 33, result);
  assert.ok([4, 5].includes(reportsOf('leaked', result).length), result.stderr);
  assert.deepEqual([...reportsOf('reachable', result), ...reportsOf('freed', result)], []);
  assert.equal(result.status, 0);
}

suite.testCases('objects with a debugging header');

suite.testOnBoth('a correct program gets no report', (run) => {
  assert.equal(run('debug_allocation').stderr, '');
});

suite.testOnBoth('a collection reports a write one byte past an object, with its file, line and size', (run) => {
  const result = run('overwrite_past_the_end');
  assertReported('damaged', 24, result);
  assert.deepEqual(reportsOf('innocent', result), []);
});

suite.testOnBoth('a collection reports a write just before an object', (run) => {
  assertReported('damaged', 24, run('overwrite_before_the_start'));
});

suite.testOnBoth('freeing an overwritten object reports it', (run) => {
  assertReported('damaged', 24, run('overwrite_then_free'));
});

suite.testOnBoth('a double free is reported and harms nothing', (run) => {
  const result = run('free_twice');
  assertPassed(result, 'free_twice');
  assert.match(result.stderr, /previously deallocated|already freed|freed twice|double free/i);
});

suite.testOnBoth('freeing memory outside the heap is reported and stops the program', (run) => {
  const { status, stdout, stderr } = run('free_outside_the_heap');
  assert.match(stderr, /free/i);
  assert.equal(stdout, '');
  assert.notEqual(status, 0);
});

suite.testOnBoth('the abort function is called before the collector stops the program', (run) => {
  const { status, stdout } = run('free_outside_the_heap_with_an_abort_function');
  assert.deepEqual({ status, stdout }, { status: 7, stdout: 'ok: message != NULL\n' });
});

suite.testOnBoth('leak finding prints the file, line and size of each leak and of nothing else', (run) => {
  assertOnlyLeaksReported(run('leak_and_collect'));
});

suite.testOnBoth('GC_FIND_LEAK reports leaks at exit', (run) => {
  assertOnlyLeaksReported(run('leak_and_exit', { GC_FIND_LEAK: '1' }));
  assert.equal(run('leak_and_exit').stderr, '');
});

suite.testOnBoth('leak_detector.h finds the leaks of a program on malloc', (run) => {
  assertReported('leaked', 7, run('leak_from_strdup'));
});
