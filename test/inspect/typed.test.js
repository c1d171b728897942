import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import {
  array,
  bytes,
  f64,
  Heap,
  i32,
  map,
  optional,
  set,
  string,
  struct,
  union,
  weak,
  weakMap,
} from '../../dist/index.js';
import { COLLECTORS } from '../../dist/link/collectors.js';
import { ecru, temp, write } from '../support/index.js';
import { edgeNames, follow, installEcru, named, parseSnapshot, snapshot, succeed, trace } from './support.js';

const Item = struct('Item', { id: i32, name: string });
const Shape = union('Shape', { dot: {}, box: { side: optional(f64), data: bytes } });
const World = struct('World', {
  items: array(Item),
  byName: map(string, Item),
  byNumber: map(i32, Shape),
  words: set(string),
  favourite: weak(Item),
  lost: weak(Item),
  notes: weakMap(Item, Item),
});

const taken = (heap) => parseSnapshot(Buffer.concat([...heap.snapshot()]).toString());
const total = (nodes) => nodes.reduce((sum, { size }) => sum + size, 0);

for (const collector of COLLECTORS) {
  test(`on ${collector}, a snapshot follows the schema, and its sizes add up to what a collection leaves`, async () => {
    const heap = await Heap.create({ collector });
    const world = heap.root('world', World);
    heap.collect();
    const directory = heap.stats().bytesUsed - total(taken(heap));
    heap.pause();
    const handle = heap.scope(() => {
      for (let id = 0; id < 3000; id++) world.items.push({ id, name: `item ${id}` });
      world.byName.set('naïve 😀', world.items.at(1));
      world.byNumber.set(7, { kind: 'box', side: 2, data: new Uint8Array(100) }).set(-1, { kind: 'dot' });
      world.words.add('x'.repeat(500));
      world.favourite = world.items.at(2);
      world.lost = heap.alloc(Item, { id: 0, name: 'lost' });
      const note = heap.alloc(Item, { id: 0, name: 'note' });
      world.notes.set(note, { id: 0, name: 'note on a note' }).set(world.items.at(3), note);
      world.notes.set(world.lost, { id: 0, name: 'note on the lost' });
      return heap.hold(heap.alloc(Item, { id: 0, name: 'held' }));
    });

    await heap.snapshot(temp('typed.heapsnapshot'));
    const nodes = snapshot('typed.heapsnapshot');
    const root = follow(named(nodes, '(named roots)')[0], 'world');
    const items = follow(root, 'items');
    assert.deepEqual(edgeNames(root), ['items', 'byName', 'byNumber', 'words', 'favourite', 'notes']);
    assert.deepEqual([items.name, follow(follow(items, 2999), 'name').name], ['array(Item)', 'item 2999']);
    assert.equal(follow(follow(root, 'byName'), '["naïve 😀"]'), follow(items, 1));
    assert.deepEqual(
      follow(root, 'byNumber').edges.map(({ name, to }) => `${name} ${to.name} ${edgeNames(to)}`),
      ['7 Shape.box side,data', '[-1] Shape.dot '],
    );
    assert.equal(follow(root, 'words').edges[0].to.name, 'x'.repeat(100));
    assert.equal(root.edges.find(({ name }) => name === 'favourite').type, 'weak');
    assert.deepEqual(
      ['note on a note', 'lost', 'note on the lost'].map((name) => named(nodes, name).length),
      [1, 0, 0],
    );
    assert.equal(follow(named(nodes, '(handles and views)')[0].edges[0].to, 'name').name, 'held');

    handle.release();
    heap.collect();
    // A large object counts for its whole blocks in the statistics, and for its cell in a snapshot.
    const missing = heap.stats().bytesUsed - directory - total(taken(heap));
    assert.ok(missing >= 0 && missing < 64, `${missing} bytes`);
    heap.verify();
  });
}

test('snapshot refuses what is no path', async () => {
  await assert.rejects((await Heap.create()).snapshot(7), /snapshot: expected a path/);
});

installEcru();
const script = write(
  'cache.mjs',
  `import { Heap, i32, map, string, struct } from 'ecru';
  const heap = await Heap.create();
  const cache = heap.root('cache', map(string, struct('Entry', { id: i32, text: string })));
  function remember(id) { cache.set('key ' + (id % 2000), { id, text: 'x'.repeat(id % 900) }); }
  for (let id = 0; id < Number(process.argv[2]); id++) remember(id);
  heap.verify();
  console.log(heap.stats().collections, cache.size);`,
);

test('ecru run records a script as it does a module', () => {
  const outputs = ['--snapshot=peak.heapsnapshot', '--snapshot-at=peak', '--trace=trace.json', '--report=page.html'];
  const { stdout, statistics } = succeed([
    'run',
    '--collector=generational',
    '--stats=json',
    ...outputs,
    script,
    '20000',
  ]);
  assert.deepEqual([stdout, statistics.collector], [`${statistics.collections} 2000\n`, 'generational']);
  assert.ok(trace('trace.json').some(({ name }) => name === 'minor collection'));
  assert.equal(named(snapshot('peak.heapsnapshot'), 'Entry').length, 2000);
  assert.match(readFileSync(temp('page.html'), 'utf8'), /id="sites".*?<code>remember \(cache\.mjs:4\)/s);
});

test('looking at a typed heap in the middle of its allocations leaves it whole', () => {
  const { stdout } = succeed(['run', '--stress', '--snapshot=stress', '--snapshot-at=peak', script, '150']);
  assert.match(stdout, / 150\n$/);
});

test('a script is refused the options that mean nothing to it, and keeps its exit status', () => {
  assert.match(
    ecru(['run', '--nursery=1M', script]).stderr,
    /^ecru: .*--nursery does not apply to the typed heap\.\n$/,
  );
  const { status, stderr } = ecru(['run', '--trace=none.json', write('none.js', 'process.exit(3)')]);
  assert.equal(status, 3);
  assert.match(stderr, /^ecru: .*made no typed heap to inspect\n$/);
});

test('a script whose heap is shared is told that it cannot be recorded', () => {
  const source = `await (await import('${import.meta.resolve('ecru')}')).Heap.create({ shared: true });`;
  const { status, stderr } = ecru(['run', '--trace=none.json', write('shared.mjs', source)]);
  assert.equal(status, 1);
  assert.match(stderr, /^ecru: .*a shared heap cannot be recorded/);
});

test('compare runs a script on each collector, and says how it failed', () => {
  const { status, stdout, stderr } = ecru(['compare', '--max-heap=256K', script, '2000']);
  assert.deepEqual(stdout.match(/^\S+(?= .*failed$)/gm), [...COLLECTORS]);
  assert.equal(status, 1);
  assert.match(stderr, /with collector incremental it ended with status 1\n.*the heap is full/s);
});
