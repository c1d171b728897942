import assert from 'node:assert/strict';
import { spawn as start } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { test } from 'node:test';
import { COLLECTORS } from '../../dist/link/collectors.js';
import { decode } from '../../dist/wasm/decode.js';
import { encode } from '../../dist/wasm/encode.js';
import { build, compile, ECRU, ecru, temp, write } from '../support/index.js';
import { REPLAY, SEED } from '../support/seed.js';
import { edgeNames, follow, named, snapshot, succeed, trace } from './support.js';

const SOURCE = new URL('shapes.c', import.meta.url);
const shapes = (collector = 'mark-sweep') => build(SOURCE, ['-O2'], { collector });
const addressOf = ({ id }) => 2 * (id - 1);

test(`a snapshot has exactly the objects and references of a random graph (${REPLAY})`, () => {
  const { stdout } = succeed(['run', '--snapshot=random.heapsnapshot', shapes(), 'random', String(SEED)]);
  const rows = stdout
    .trim()
    .split('\n')
    .map((line) => line.split(' ').map(Number));
  const fields = new Map(rows.map(([address, ...targets]) => [address, targets.filter(Boolean)]));
  const alive = new Set([rows[0][0]]);
  for (const address of alive) for (const target of fields.get(address)) alive.add(target);
  const found = named(snapshot('random.heapsnapshot'), 'cons').map((node) => [
    addressOf(node),
    node.edges.map(({ to }) => addressOf(to)),
  ]);
  assert.deepEqual(new Map(found), new Map([...alive].map((address) => [address, fields.get(address)])));
});

for (const collector of COLLECTORS) {
  test(`on ${collector}, the snapshot, the trace, the statistics and the report agree with the program`, () => {
    const outputs = ['--snapshot=known.heapsnapshot', '--trace=known.json', '--report=known.html', '--stats=json'];
    const { stderr, statistics } = succeed(['run', '--verify', ...outputs, shapes(collector), 'known', '<b>argument']);

    const nodes = snapshot('known.heapsnapshot');
    // The generational collector has moved the exact ones.
    assert.deepEqual(
      ['cons', 'exact', 'text', 'litter'].map((name) => named(nodes, name).length),
      [1000, 640, 1, 0],
    );
    const [statics] = named(nodes, '(static data)');
    assert.deepEqual(edgeNames(statics).sort(), ['list (conservative)', 'middle (conservative, interior)', 'table']);
    assert.deepEqual(edgeNames(follow(statics, 'list (conservative)')), ['+0 (conservative)']);
    assert.deepEqual(edgeNames(follow(follow(statics, 'table'), '+252 (conservative)')), ['+0']);
    assert.match(named(nodes, '(uncollectable objects)')[0].edges[0].to.edges[0].to.name, /\.c:7$/);

    const [collections, bytes] = stderr.match(/\d+/g).map(Number);
    assert.ok(collections > 1);
    assert.deepEqual(
      [statistics.collector, statistics.collections, statistics.bytesAllocated],
      [collector, collections, bytes],
    );
    assert.equal(statistics.minorCollections > 0, collector === 'generational');
    assert.ok(statistics.medianPause <= statistics.longestPause && statistics.totalPause < statistics.time);

    const events = trace('known.json');
    assert.equal(events.filter(({ cat, ph }) => cat === 'gc' && ph === 'X').length, statistics.pauses);
    assert.equal(events.filter(({ name }) => /collection$/.test(name)).length, collections);
    for (const phase of ['roots', 'mark', 'sweep'])
      assert.ok(
        events.some(({ name }) => name === phase),
        phase,
      );
    assert.equal(
      Math.max(...events.filter(({ ph }) => ph === 'C').map(({ args }) => args.size)),
      statistics.peakHeapBytes,
    );

    const page = readFileSync(temp('known.html'), 'utf8');
    assert.match(page, /id="sites".*?<code>litter<\/code>.*?<td>20,000<\/td>/s);
    assert.match(page, /&\S+;\/script&\S+;&\S+;img src=x/);
    assert.doesNotMatch(page, /<img|<b>argument/);
  });
}

test('why names the largest retainers and their paths, marks guesses, and prints names as text', () => {
  succeed(['run', '--snapshot=why.heapsnapshot', shapes(), 'known']);
  const { stdout } = succeed(['why', 'why.heapsnapshot']);
  assert.match(
    stdout,
    /^1\. cons @\d+ retains 15\.6 KiB.*\n +holds 1,000 x cons.*\n +from \(static data\)\n +list \?> cons +\(conservative\)$/m,
  );
  assert.match(stdout, /^2\. static table @\d+ retains 10 KiB.*\n +holds 640 x exact/m);
  assert.match(stdout, /middle \?> text +\(conservative, interior\)/);
  assert.ok(stdout.includes('\\u{1b}[2J.c:7') && !stdout.includes('\x1b'));
  assert.doesNotMatch(succeed(['why', '--top=1', 'why.heapsnapshot']).stdout, /^2\./m);
});

test('what only a local holds is in the snapshot that the program asks for, and in that of the peak', () => {
  const count = (name) => named(snapshot(name), 'cons').length;
  succeed(['run', '--snapshot=passing.heapsnapshot', shapes(), 'passing']);
  assert.deepEqual([count('passing.1.heapsnapshot'), count('passing.heapsnapshot')], [50000, 0]);
  succeed(['run', '--snapshot=peak', '--snapshot-at=peak', shapes(), 'passing']);
  assert.equal(count('peak'), 50000);
});

test('without --snapshot a request does nothing, and a module still imports only WASI', () => {
  const before = readdirSync(temp());
  assert.equal(succeed(['run', '--stats', shapes(), 'passing']).stderr.split('\n').length, 4);
  assert.deepEqual(readdirSync(temp()), before);
  const imports = WebAssembly.Module.imports(new WebAssembly.Module(readFileSync(shapes())));
  assert.deepEqual([...new Set(imports.map(({ module }) => module))], ['wasi_snapshot_preview1']);
});

test('a snapshot is whole when the program ends in the middle of an incremental cycle', () => {
  succeed(['run', '--pause=20us', '--snapshot=marking.heapsnapshot', shapes('incremental'), 'marking']);
  assert.equal(named(snapshot('marking.heapsnapshot'), 'cons').length, 51000);
});

test('a program that aborts with its heap full leaves a snapshot of what filled it', () => {
  const { status, stderr } = ecru(['run', '--max-heap=256K', '--snapshot=full.heapsnapshot', shapes(), 'full']);
  assert.equal(status, 134, stderr);
  assert.ok(named(snapshot('full.heapsnapshot'), 'main').length > 15000);
});

test('a program that is interrupted leaves its recording', async () => {
  const child = start(ECRU, ['run', '--snapshot=endless.heapsnapshot', shapes(), 'endless'], {
    cwd: temp(),
    timeout: 60_000,
  });
  await once(child.stdout, 'data');
  child.kill('SIGINT');
  assert.deepEqual(await once(child, 'exit'), [130, null]);
  assert.equal(named(snapshot('endless.heapsnapshot'), 'cons').length, 1000);
});

test('in a stripped module, objects are named by their kind and size', () => {
  const module = decode(readFileSync(shapes()));
  for (const func of module.functions) func.name = undefined;
  module.customs = module.customs.filter(({ name }) => name === 'ecru');
  succeed(['run', '--snapshot=stripped.heapsnapshot', write('stripped.wasm', encode(module))]);
  const nodes = snapshot('stripped.heapsnapshot');
  assert.deepEqual(
    ['conservative, 16 bytes', 'described, 16 bytes'].map((name) => named(nodes, name).length),
    [1000, 640],
  );
  assert.match(edgeNames(named(nodes, '(static data)')[0])[0], /^0x[0-9a-f]+ \(conservative/);
});

test('an output that cannot be written is refused before the program runs', () => {
  const empty = write(
    'empty.wasm',
    Buffer.from(
      '0061736d01000000010401600000030201000503010001071302065f73746172740000066d656d6f727902000a040102000b',
      'hex',
    ),
  );
  for (const [args, cause] of [
    [['--trace=absent/trace.json', shapes()], /absent\/trace\.json: no such file or folder/],
    [['--report=.', shapes()], /is a folder/],
    [['--snapshot=', shapes()], /needs the name of a file/],
    [[`--snapshot=${shapes()}`, shapes()], /would overwrite the program/],
    [['--trace=same', '--report=./same', shapes()], /would overwrite the trace/],
    [['--snapshot-at=peak', shapes()], /needs --snapshot/],
    [['--stats=xml', shapes()], /text, json/],
    [['--trace=same', empty], /nothing to inspect/],
  ]) {
    const { status, stderr } = ecru(['run', ...args]);
    assert.equal(status, 1);
    assert.match(stderr, /^ecru: .*\n$/);
    assert.match(stderr, cause);
  }
  assert.ok(!existsSync(temp('same')));
});

test('an output that fails at the end costs the others nothing', { skip: !existsSync('/dev/full') }, () => {
  const { status, stderr } = ecru(['run', '--snapshot=/dev/full', '--trace=kept.json', shapes()]);
  assert.deepEqual([status, stderr.split('\n')[1]], [1, 'ecru: /dev/full: the disk is full']);
  assert.ok(trace('kept.json').length > 10);
});

test('compare runs a program on each collector, and gives each the same input', () => {
  const plain = write('plain.wasm', compile(SOURCE, ['-O2']));
  const rows = succeed(['compare', plain, 'input'], { stdin: 'y' }).stdout.trim().split('\n');
  assert.match(rows[0], /^collector +time +longest pause +peak heap/);
  assert.deepEqual(
    rows.slice(1).map((row) => /^(\S+) +[\d.]+ [mµ]?s +0 ms +\d+ (Ki)?B/.exec(row)?.[1]),
    [...COLLECTORS],
  );
  assert.match(ecru(['compare', shapes()]).stderr, /^ecru: .*Give its source.*\n$/);
});
