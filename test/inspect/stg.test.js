import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { build } from '../stg/programs.js';
import { temp } from '../support/index.js';
import { edgeNames, follow, named, snapshot, succeed, trace } from './support.js';

const SOURCE = String.raw`
data Pair = Pair P P;
data Secret = Secret P;
data Key = Key P;
data Local = Local P;
table = \u [] upTo 1000# 2999#;
worker = \r [done s]
  case upTo 0# 400000# of list -> case total 0# list of _ -> putMVar# [done () void#];
main = \r [s]
  case total 0# table of _ ->
  case newMVar# [void#] of (# done #) ->
  let { work = \r [s] worker done void# } in
  case fork# [work void#] of (# thread #) ->
  case labelThread# [thread "a \"worker\""# void#] of _ ->
  case takeMVar# [done void#] of (# unit #) ->
  let { key = Key [done]; secret = Secret [done] } in
  let { later = \u [] case total 0# unit of n -> Pair [key done] } in
  case mkWeakNoFinalizer# [key secret void#] of (# weak #) ->
  let { pair = Pair [later weak] } in
  case makeStablePtr# [pair void#] of (# pointer #) ->
  let { local = Local [done] } in
  case foreign ecru_snapshot [] of _ ->
  case touch# [local void#] of _ ->
  case freeStablePtr# [pointer void#] of _ ->
  case total 0# table of sum -> print sum;
`;
const module = build(SOURCE);

test('a snapshot of STG names constructors, thunks, their fields and the roots', () => {
  const { stdout } = succeed(['run', '--verify', '--snapshot=heap.heapsnapshot', module]);
  assert.equal(stdout, '3999000\n');
  const nodes = snapshot('heap.1.heapsnapshot');
  let length = 0;
  for (let cell = follow(named(nodes, '(top-level thunks)')[0], 'table'); cell; cell = follow(cell, 'field 2')) {
    assert.deepEqual([cell.name, follow(cell, 'field 1').name], ['GHC.Types.:', 'GHC.Types.I#']);
    length++;
  }
  assert.equal(length, 2000);
  assert.deepEqual(edgeNames(named(nodes, '(threads)')[0]), ['thread 1']);
  assert.equal(follow(named(nodes, 'stack')[0], 'frame of main').name, 'Local');

  const pair = follow(named(nodes, '(stable pointers)')[0].edges[0].to, 'value');
  const [thunk, weak] = [follow(pair, 'field 1'), follow(pair, 'field 2')];
  assert.deepEqual([pair.name, thunk.name, follow(thunk, 'key').name], ['Pair', 'main/later (thunk)', 'Key']);
  assert.deepEqual(
    weak.edges.map(({ type, to }) => `${type} ${to.name}`),
    ['weak Key', 'property Secret'],
  );
  // By the end the key is dead, though no collection has noticed.
  assert.deepEqual(named(snapshot('heap.heapsnapshot'), 'Secret'), []);
});

test("a trace of STG has each thread's turns, and the statistics are those that the module prints", () => {
  const env = { ECRU_STATS: '1' };
  const { stderr, statistics } = succeed(['run', '--trace=trace.json', '--report=page.html', '--stats=json', module], {
    env,
  });
  const [heap, allocated, collections] = /heap (\d+) KiB, (\d+) KiB.*\necru: (\d+) coll/
    .exec(stderr)
    .slice(1)
    .map(Number);
  assert.ok(collections > 5);
  assert.deepEqual(
    [statistics.peakHeapBytes >> 10, statistics.bytesAllocated >> 10, statistics.collections],
    [heap, allocated, collections],
  );
  const events = trace('trace.json');
  const track = events.find(({ args }) => args?.name === 'a "worker" (thread 2)').tid;
  assert.equal(events.findLast(({ tid, ph }) => tid === track && ph === 'X').args.afterwards, 'finished');
  assert.ok(events.some(({ args }) => args?.afterwards === 'waits for an MVar'));
  assert.equal(events.filter(({ name }) => name === 'copy young').length, collections);
  assert.match(readFileSync(temp('page.html'), 'utf8'), /id="sites"[^§]*?<tbody><tr><th><code>upTo/);
});

test('a program on several cores is recorded in the same way', () => {
  const outputs = ['--snapshot=cores.heapsnapshot', '--trace=cores.json', '--stats=json'];
  const env = { ECRU_STATS: '1' };
  const { stderr, statistics } = succeed(['run', '--nursery=1M', ...outputs, build(SOURCE, { capabilities: 2 })], {
    env,
  });
  assert.equal(statistics.collections, Number(/(\d+) collections/.exec(stderr)[1]));
  assert.deepEqual(
    ['cores.1', 'cores'].map((name) => named(snapshot(`${name}.heapsnapshot`), 'Secret').length),
    [1, 0],
  );
  const turns = trace('cores.json').filter(({ cat }) => cat === 'thread');
  assert.equal(new Set(turns.map(({ tid }) => tid)).size, 2);
  assert.equal(turns.filter(({ args }) => args?.afterwards === 'finished').length > 0, true);
});

test('compare runs STG with several nurseries', () => {
  const rows = succeed(['compare', module])
    .stdout.trim()
    .split('\n')
    .map((row) => row.split(/ +/));
  assert.deepEqual(
    rows.map(([name]) => name),
    ['nursery', 'default', '256K', '4M', '16M'],
  );
  assert.ok(Number(rows[2].at(-1)) > 4 * Number(rows[3].at(-1)));
});
