import assert from 'node:assert/strict';
import { test } from 'node:test';
import { build, COLLECTOR, run } from '../support/index.js';

const STRICT = ['-Wall', '-Wextra', '-pedantic', '-Werror', '-fno-exceptions', '-fno-rtti'];
const STRESS = { ECRU_STRESS: '1' };

const source = (name) => new URL(`programs/${name}.cpp`, import.meta.url);
const optimized = () => build([source('main'), source('settings')], ['-O2', '-std=c++11', ...STRICT]);
const withStreams = () => build([source('main'), source('console')], ['-O0', '-std=c++23', ...STRICT]);

const play = (scenario, env = {}, program = optimized()) =>
  run(program, { args: [scenario], env: { ECRU_MAX_HEAP: '64M', ...env } });

const passes = (...args) => assert.deepEqual(play(...args), { status: 0, stdout: 'ok\n', stderr: '' });

const FACTS = {
  moving: 'objects keep their contents, and move only under the generational collector',
  multiple_inheritance: 'an object is traced exactly when GcObject is not its first base',
  virtual_inheritance: 'an object is traced exactly when GcObject is a virtual base',
  unfinished: 'what an object points to survives collections in its constructors and destructors',
  pointer_types: 'scavenge takes pointers of any type, and into the middle of objects',
  variable_size: 'a GcVarObject has its extra bytes and its alignment in every heap',
  arrays: 'arrays construct, trace and destroy their elements',
  roots: 'an area is a root from gcRoots to gcUnroots',
  malloc_roots: "CMM_HEAPROOTS makes malloc's memory a root",
  uncollected: 'an object of the uncollected heap is a root until it is deleted',
  region: 'a region refers to the default heap and back, and is freed at once',
  own_heap: "a program's own copying heap follows and updates references through other heaps",
  long_cycle: 'visit traverses each object of a long cycle once',
  opaque: 'a heap keeps objects alive only while it is not opaque',
  pages: 'pages belong to their heap until they are freed or it is destroyed',
  rewiring: 'a graph that spans two heaps stays right while it is rewired at random',
  verifier: 'the verifier counts the nodes of a structure, and finds a dangling pointer',
};

for (const [scenario, fact] of Object.entries(FACTS)) {
  test(fact, () => {
    passes(scenario);
    passes(scenario, STRESS);
  });
}

test('static constructors and destructors can allocate', () => {
  for (const env of [{}, STRESS])
    assert.equal(play('static_constructors', { EARLY: '1', ...env }).stdout, 'ok\nlate\n');
});

if (COLLECTOR === 'generational') {
  test('after nine in ten objects die, the blocks in use are within 1.3 times the live data', () => {
    passes('compaction');
    passes('compaction', { ECRU_STRESS: '1000' });
  });

  test('CMM_GENERATIONAL=0 makes every collection a major one', () => {
    assert.match(play('garbage', { CMM_FLAGS: '1' }).stderr, /minor collection/);
    assert.doesNotMatch(play('garbage', { CMM_FLAGS: '1', CMM_GENERATIONAL: '0' }).stderr, /minor collection/);
  });

  // Streams are slow to link, so this module is built only for the collector that asks the most of it.
  test('objects are traced as well in unoptimized C++23', () => {
    for (const scenario of ['unfinished', 'virtual_inheritance', 'own_heap']) passes(scenario, STRESS, withStreams());
  });

  test('the log goes to the innermost console, and then back to standard error', () => {
    const { stdout, stderr } = play('console', {}, withStreams());
    assert.equal(stdout, 'ok\n');
    assert.match(stderr, /^ecru: major collection 3: .*\n$/);
  });
}

test('a field that traverse leaves out is reported with its object and offset', () => {
  for (const env of [{ ECRU_VERIFY: '1' }, { ECRU_VERIFY: '1', ...STRESS }, { ECRU_VERIFY: '0', CMM_FLAGS: '16' }]) {
    const { status, stdout, stderr } = play('wrong_traverse', env);
    const [object, offset] = stdout.trim().split(' ');
    assert.match(stderr, new RegExp(`object ${object} of \\d+ bytes, field at offset ${offset}, .*traverse`));
    assert.notEqual(status, 0);
  }
});

test('the declaration with the largest maximum sizes the heap, and the flags of all count', () => {
  for (const env of [{}, STRESS]) {
    const { stdout, stderr } = play('declared', env);
    assert.equal(stdout, '2 to 9 MiB\nok\n');
    assert.match(stderr, /major collection.*weak links.*of roots/s);
  }
});

test('the environment overrides declarations, and the values in force are logged', () => {
  assert.deepEqual(play('undeclared'), { status: 0, stdout: '0 to 32 MiB\nok\n', stderr: '' });
  const { stdout, stderr } = play('declared', { CMM_MINHEAP: '3145728', CMM_MAXHEAP: '5242880', CMM_FLAGS: '0' });
  assert.equal(stdout, '3 to 5 MiB\nok\n');
  assert.match(stderr, /^(ecru: CMM_[A-Z]+=\d+\n){6}$/);
});

test('a larger increment, or a smaller threshold, makes collections rarer', () => {
  const collections = (env) => {
    const { stderr } = play('garbage', { ECRU_STATS: '1', CMM_GENERATIONAL: '0', ECRU_NURSERY: '16K', ...env });
    return Number(stderr.match(/(\d+) collections/)[1]);
  };
  const usual = collections({ CMM_INCPERCENT: '50' });
  assert.ok(collections({ CMM_INCPERCENT: '25' }) < usual);
  assert.ok(collections({ CMM_INCPERCENT: '50', CMM_INCHEAP: '4000000' }) < usual);
});

test('CMM_ROOTLOG and CMM_HEAPLOG list the words that point to an object', () => {
  for (const env of [{}, STRESS]) {
    const { stdout, stderr } = play('logged_roots', { CMM_FLAGS: '10', ...env });
    const [inData, inMalloc, object] = stdout.split(/\s/);
    assert.ok(stderr.includes(`the root at ${inData} points to ${object}\n`), stderr);
    assert.ok(stderr.includes(`malloc's memory at ${inMalloc} points to ${object}\n`), stderr);
  }
});

test('misuse ends the program with a message', () => {
  const cases = [
    ['undeclared', { CMM_MAXHEAP: 'lots' }, /CMM_MAXHEAP must be a number/],
    ['undeclared', { CMM_GENERATIONAL: '51' }, /CMM_GENERATIONAL must be a number from 0 to 50/],
    ['huge_array', {}, /memory/],
    ['wrong_pages', {}, /freePages needs/],
  ];
  for (const [scenario, env, message] of cases) {
    const { status, stderr } = play(scenario, env);
    assert.match(stderr, message);
    assert.notEqual(status, 0);
  }
});
