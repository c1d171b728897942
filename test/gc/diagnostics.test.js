import assert from 'node:assert/strict';
import { test } from 'node:test';
import { assertPassed, Suite } from './differential.js';

const suite = new Suite(['diagnostics.c']);

const ABORTED = 134;

const placeOf = (name, { stdout }) => stdout.match(new RegExp(`^${name} at (\\S+)$`, 'm'))[1];

/** The call chains, innermost function first, in the reports of objects of one size. */
function chainsOf(bytes, { stderr }) {
  const reports = stderr.matchAll(new RegExp(`sz=${bytes},.*\n\tCall chain at allocation:\n((?:\t\t.*\n)+)`, 'g'));
  return [...reports].map(([, chain]) => chain.trim().split(/\s+/));
}

test('GC_get_back_ptr_info names the slot, root or local that the last collection came from', () => {
  assertPassed(suite.onEcru('ask_for_reasons'), 'ask_for_reasons');
});

test('GC_print_backtrace prints each object and offset on the way back to the root', () => {
  const result = suite.onEcru('print_chain');
  const [leaf, branch, trunk, root] = ['leaf', 'branch', 'trunk', 'root'].map((name) => placeOf(name, result));
  const steps = [
    `${leaf}, sz=10,.*`,
    `Reachable from offset 4 in .*${branch}, sz=24,.*`,
    `Reachable from offset 12 in .*${trunk}, sz=40,.*`,
    `Reachable from a root at ${root}\n$`,
  ];
  assert.match(result.stderr.replace(/^\t.*\n/gm, ''), new RegExp(steps.join('\n')));
});

test('a random backtrace explains the object that fills the heap', () => {
  const result = suite.onEcru('sample_the_heap');
  assert.match(result.stderr, new RegExp(`is alive:\n.*${placeOf('large', result)},[^]*Reachable from a root`));
});

test('GC_BACKTRACES=N prints N backtraces at each collection', () => {
  const { stderr } = suite.onEcru('collect_twice', { GC_BACKTRACES: '3', GC_INITIAL_HEAP_SIZE: '8M' });
  assert.equal(stderr.match(/is alive:/g)?.length, 6, stderr);
});

test('a leak report has the chain of calls that allocated the object, cut to the innermost seven', () => {
  const result = suite.onEcru('leak_in_callees');
  const [shallow, deep] = [chainsOf(33, result), chainsOf(44, result)];
  assert.ok(shallow.length >= 4 && deep.length >= 4, result.stderr);
  for (const chain of shallow) assert.deepEqual(chain.slice(0, 3), ['new_buffer', 'parse_header', 'handle_request']);
  for (const chain of deep) assert.deepEqual(chain, Array(7).fill('descend'));
  assert.equal(result.status, 0);
});

test('GC_ABORT_ON_LEAK stops the program after the report', () => {
  const { status, stdout, stderr } = suite.onEcru('leak_in_callees', { GC_ABORT_ON_LEAK: '1' });
  assert.match(stderr, /leaked objects.*GC_ABORT_ON_LEAK/s);
  assert.deepEqual({ status, stdout }, { status: ABORTED, stdout: '' });
});

test('GC_FINDLEAK_DELAY_FREE reports a write to a freed object', () => {
  const result = suite.onEcru('write_after_free', { GC_FINDLEAK_DELAY_FREE: '1' });
  assert.match(result.stderr, new RegExp(`smashed[^]*${placeOf('freed', result)}, freed`));
  assert.equal(suite.onEcru('write_after_free').stderr, '');
});

const BAD_POINTERS = [
  ['GC_free', 'static data', 'free_static'],
  ['GC_free', 'memory from malloc', 'free_from_malloc'],
  ['GC_free', 'the middle of a small object', 'free_interior'],
  ['GC_free', 'a later block of a large object', 'free_inside_large'],
  ['GC_free', 'an object with a debugging header', 'free_with_header'],
  ['GC_realloc', 'memory from malloc', 'realloc_from_malloc'],
  ['GC_realloc', 'the middle of an object', 'realloc_interior'],
];

for (const [caller, what, name] of BAD_POINTERS) {
  test(`${caller} of ${what} stops the program, and names the call and the address`, () => {
    const { status, stdout, stderr } = suite.onEcru(name);
    assert.equal(stderr, `ecru: ${caller}: ${stdout.trim()} is not the start of an object in the collected heap\n`);
    assert.equal(status, ABORTED);
  });
}
