import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { GraphBuilder } from '../../dist/inspect/graph/builder.js';
import { findDominators } from '../../dist/inspect/graph/dominators.js';
import { EdgeType } from '../../dist/inspect/graph/graph.js';
import { readSnapshot } from '../../dist/inspect/graph/read.js';
import { findRetention } from '../../dist/inspect/graph/retainers.js';
import { snapshotPieces } from '../../dist/inspect/graph/write.js';
import { leastUtilisation, percentile } from '../../dist/inspect/statistics.js';
import { Spans } from '../../dist/inspect/timeline.js';
import { explain } from '../../dist/inspect/why.js';
import { ecru, spawn, temp, write } from '../support/index.js';
import { Random } from '../support/random.js';
import { REPLAY, SEED } from '../support/seed.js';

const addressOf = (number) => 4096 + 16 * number;

/** `object` gives the name of a numbered object, and the numbers that it refers to. `~number` is a weak reference. */
function graphOf(roots, object) {
  const builder = new GraphBuilder(['(roots)'], 4);
  const refer = (number) => {
    if (number < 0) builder.refer(EdgeType.Weak, builder.intern('weak'), addressOf(~number), 0, addressOf(~number));
    else builder.refer(EdgeType.Property, builder.intern('next'), addressOf(number));
  };
  builder.enterRoots(0);
  roots.forEach(refer);
  return builder.finish((address) => {
    const [name, targets] = object((address - 4096) / 16);
    builder.describe(builder.intern(name), 16);
    targets.forEach(refer);
  });
}

function randomGraph(random, nameOf = () => random.pick(['a', 'b', 'c'])) {
  const count = 1 + random.below(30);
  const some = (most) =>
    Array.from({ length: random.below(most) }, () => (random.below(8) ? random.below(count) : ~random.below(count)));
  return graphOf([0, ...some(3)], () => [nameOf(), some(4)]);
}

function reachedWithout({ firstEdges, edgeTypes, targets }, removed) {
  const reached = new Set([0]);
  for (const node of reached) {
    for (let edge = firstEdges[node]; edge < firstEdges[node + 1]; edge++) {
      if (edgeTypes[edge] !== EdgeType.Weak && targets[edge] !== removed) reached.add(targets[edge]);
    }
  }
  return reached;
}

const fileOf = (graph) => Buffer.concat([...snapshotPieces(graph)]);

test(`an object dominates exactly those that are lost without it (${REPLAY})`, () => {
  const random = new Random(SEED);
  for (let round = 0; round < 400; round++) {
    const graph = randomGraph(random);
    const { nodes, dominators } = findDominators(graph);
    assert.equal(nodes.length, graph.ids.length);
    const isUnder = (place, above) => place === above || (place !== 0 && isUnder(dominators[place], above));
    const lostByName = new Map(['a', 'b', 'c'].map((name) => [name, new Set()]));
    for (let above = 1; above < nodes.length; above++) {
      const reached = reachedWithout(graph, nodes[above]);
      for (const [place, node] of nodes.entries()) {
        assert.equal(isUnder(place, above), !reached.has(node));
        if (!reached.has(node)) lostByName.get(graph.strings[graph.names[nodes[above]]])?.add(node);
      }
    }
    for (const { name, retained } of findRetention(graph, 5, 5).byName)
      assert.equal(retained, 16 * lostByName.get(name).size);
  }
});

test('why passes over what only leads on, stops at the top of a list, and folds a long path', () => {
  const [LINKS, CELLS] = [20, 200_000];
  const object = (number) => {
    if (number < LINKS) return [`owner ${number}`, [number + 1]];
    return ['cell', number < LINKS + CELLS - 1 ? [number + 1] : []];
  };
  const text = explain(write('list.heapsnapshot', fileOf(graphOf([0], object))), 5);
  assert.match(text, /^1\. cell @\d+ retains 3\.05 MiB \(100%\)\n +holds 200,000 x cell/m);
  assert.match(text, /owner 5\n +\.\.\. 9 more steps\n +next -> owner 15\n/);
});

test('many small retainers are taken together', () => {
  const graph = graphOf([...Array(500).keys()], () => ['small', []]);
  assert.match(
    explain(write('small.heapsnapshot', fileOf(graph)), 5),
    /^1\. small @\d+ and 499 smaller objects retain 7\.81 KiB/m,
  );
});

test(`a snapshot reads back as it was written, however its JSON is laid out (${REPLAY})`, () => {
  const random = new Random(SEED);
  const names = ['', '"]}\\', 'é\n\0', '😀'.repeat(200_000), '\ud800'];
  const graph = randomGraph(random, () => random.pick(names));
  const file = fileOf(graph);
  assert.deepEqual(readSnapshot(write('plain', file)), graph);
  assert.deepEqual(
    readSnapshot(write('pretty', `\ufeff${JSON.stringify(JSON.parse(file), null, '\t').replaceAll('\n', '\r\n')}`)),
    graph,
  );
});

test(`a damaged snapshot is explained or refused (${REPLAY})`, () => {
  const random = new Random(SEED);
  const file = fileOf(randomGraph(random));
  let refusals = 0;
  for (let round = 0; round < 600; round++) {
    const bytes = Buffer.from(file).subarray(0, round % 4 ? file.length : random.below(file.length));
    for (let count = round % 4; count > 0; count--)
      bytes[random.below(bytes.length)] = random.pick(Buffer.from('0123456789,-"[]{}\\\0x'));
    try {
      explain(write('damaged', bytes), 5);
    } catch (error) {
      assert.equal(error.name, 'InputError', error.stack);
      refusals++;
    }
  }
  assert.ok(refusals > 150);
  for (const [name, cause] of [
    ['absent', /no such file/],
    ['.', /is a folder/],
    [write('text', 'text'), /not a whole heap snapshot/],
  ]) {
    const { status, stderr } = ecru(['why', name]);
    assert.deepEqual([status, /^ecru: .*\n$/.test(stderr), cause.test(stderr)], [1, true, true], stderr);
  }
});

test('why reads the snapshots that V8 writes', () => {
  const script =
    'globalThis.hoard = new (class Hoard { data = new ArrayBuffer(2 ** 26) })(); v8.writeHeapSnapshot("v8.heapsnapshot")';
  spawn(process.execPath, ['-e', script]);
  const file = temp('v8.heapsnapshot');
  assert.equal(readSnapshot(file).ids.length, Number(/"node_count":(\d+)/.exec(readFileSync(file, 'latin1'))[1]));
  assert.match(explain(file, 1), /retains 64 MiB.*hoard -> Hoard\n +data -> ArrayBuffer/s);
});

test(`mutator utilisation is that of the worst window (${REPLAY})`, () => {
  const random = new Random(SEED);
  for (let round = 0; round < 200; round++) {
    const isPaused = Array.from({ length: 40 }, () => random.below(3) === 0);
    const pauses = new Spans();
    for (const [time, paused] of isPaused.entries()) if (paused) pauses.add(time, time + 1, 0);
    const window = 1 + random.below(40);
    const shares = Array.from(
      { length: 41 - window },
      (_, from) => isPaused.slice(from, from + window).filter((paused) => !paused).length / window,
    );
    assert.ok(Math.abs(leastUtilisation(pauses, 40, window) - Math.min(...shares)) < 1e-9);
  }
});

test('a percentile is a pause that happened', () => {
  const lengths = Float64Array.from({ length: 200 }, (_, index) => index + 1);
  assert.deepEqual(
    [50, 99, 99.9, 100].map((percent) => percentile(lengths, percent)),
    [100, 198, 200, 200],
  );
  assert.equal(percentile(new Float64Array(), 50), 0);
});
