import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { load, loadC, ProgramError } from 'ecru/host';
import fc from 'fast-check';
import { COLLECTORS } from '../../dist/link/collectors.js';
import { named, parseSnapshot } from '../inspect/support.js';
import { build, compile, ecru, ROOT, temp, write } from '../support/index.js';
import { REPLAY, SEED } from '../support/seed.js';

const SOURCE = new URL('library.c', import.meta.url);
const FLAGS = ['-O2', '-mexec-model=reactor'];
const STRESS = { ECRU_STRESS: '1', ECRU_VERIFY: '1' };

const modules = new Map();

function start({ collector = 'mark-sweep', visit = () => '', ...options } = {}) {
  const path = build(SOURCE, FLAGS, { collector });
  if (!modules.has(path)) modules.set(path, new WebAssembly.Module(readFileSync(path)));
  return loadC(modules.get(path), { imports: { visit }, ...options });
}

const ending = (message) => (error) => error instanceof ProgramError && message.test(error.message);

for (const collector of COLLECTORS) {
  test(`on ${collector}, held objects stay alive and in place, whichever others are released (${REPLAY})`, async () => {
    const program = await start({ collector, env: STRESS });
    const { cons, cut, sum } = program.exports;
    const held = [];
    const steps = fc.sample(fc.tuple(fc.nat(5), fc.nat(999)), { seed: SEED, numRuns: 150 });
    for (const [action, number] of steps) {
      const other = held[number % held.length];
      if (other && action === 0) {
        held.splice(held.indexOf(other), 1)[0].handle.release();
      } else if (other && action === 1) {
        const alone = program.hold(cons(number, cons(7, null)));
        held.push({ handle: program.hold(cut(alone)), total: 7 }, { handle: alone, total: number });
      } else {
        held.push({ handle: program.hold(cons(number, other?.handle ?? null)), total: number + (other?.total ?? 0) });
      }
      if (number % 16 === 0) program.collect();
      for (const { handle, total } of held) assert.equal(sum(handle), total);
    }
  });

  test(`on ${collector}, arguments survive the copying of strings, and locals survive calls back in`, async () => {
    const visit = (node) => {
      program.collect();
      return `${program.readString(label(node, '<', '>'))}é`;
    };
    const program = await start({ collector, env: STRESS, visit });
    const { ask, cons, label } = program.exports;
    assert.equal(program.readString(label(cons(1, cons(2, null)), '🐑 ', new Uint8Array([33]))), '🐑 3!');
    assert.equal(program.readString(ask(5)), '<-5>é5');
  });
}

test('an object dies once its last handle is released, and its address is then refused', async () => {
  const program = await start();
  const { cons, deaths, sum, watch } = program.exports;
  const address = cons(1, null);
  const handles = [program.hold(address), program.hold(address + 4)];
  watch(address);
  for (const handle of handles) {
    program.collect();
    assert.equal(deaths(), 0);
    handle.release();
    handle.release();
  }
  program.collect();
  assert.equal(deaths(), 1);
  program.collect();
  assert.throws(() => program.hold(address), /^RangeError: hold: no object/);
  assert.throws(() => sum(handles[0]), /argument 1 of `sum` is a handle that has been released/);
  assert.throws(() => handles[0].address, /released/);
});

test('blocks and a snapshot show what is held', async () => {
  const program = await start();
  assert.deepEqual(program.blocks(), []);
  let list = null;
  for (let value = 0; value < 1000; value++) list = program.exports.cons(value, list);
  program.hold(list);
  program.exports.cons(0, null);
  const nodes = parseSnapshot(Buffer.concat([...program.snapshot()]).toString());
  assert.equal(named(nodes, 'described, 16 bytes').length, 1000);
  assert.equal(named(nodes, '(handles)')[0].edges.length, 1);
  program.collect();
  const groups = program.blocks();
  assert.equal(
    groups.reduce((sum, { used }) => sum + used, 0),
    16000,
  );
  assert.ok(groups.some(({ address, bytes, used }) => used && address <= list && list < address + bytes));
});

test('libc has the streams, the environment, clocks and randomness, and no files', async () => {
  const printed = { stdout: '', stderr: '' };
  const [stdout, stderr] = Object.keys(printed).map((name) => (bytes) => {
    printed[name] += Buffer.from(bytes);
  });
  const program = await start({ stdin: 'one\ntwo\n', env: { WHO: 'me', ECRU_STATS: '1' }, stdout, stderr });
  assert.ok(Math.abs(program.exports.use_libc() - Date.now() / 1000) < 600);
  assert.deepEqual(printed, { stdout: 'me: one\nme: two\n', stderr: 'slept 1, random 1, file 0\n' });
  program.collect();
  program.shutDown();
  program.shutDown();
  assert.equal(printed.stderr.match(/^ecru: 1 collections/gm).length, 1);
  assert.throws(() => program.exports.sum(null), ending(/shut down/));
});

test('a wrong argument, or a full heap, is refused and costs the program nothing', async () => {
  const [program, other] = [await start({ env: { ECRU_MAX_HEAP: '1M' }, stderr() {} }), await start()];
  const { label, mix, sum } = program.exports;
  for (const [call, cause] of [
    [() => sum(), /`sum` takes 1 argument, not 0/],
    [() => sum(1.5), /argument 1 of `sum` must be a 32-bit integer.*not 1\.5/],
    [() => sum(2 ** 32), /32-bit integer/],
    [() => sum(undefined), /not undefined/],
    [() => sum(other.hold(other.exports.cons(1, null))), /another instance/],
    [() => mix(2n ** 64n, 0), /64-bit integer/],
    [() => mix(0, 1n), /argument 2 of `mix` must be a number/],
    [() => label(null, 'a', new Uint8Array(2 ** 21)), /no room for 2097152 bytes/],
    [() => program.hold(0), /no object/],
    [() => program.hold('text'), /must be an address/],
    [() => program.readString(0), /no string/],
    [() => program.main(), /has no main/],
  ]) {
    assert.throws(call, cause);
  }
  assert.deepEqual([mix(2n ** 60n, 1.5), mix(-3, 1)], [2n ** 60n + 1n, -2n]);
  const nodes = parseSnapshot(Buffer.concat([...program.snapshot()]).toString());
  assert.deepEqual(named(nodes, '(handles)')[0]?.edges ?? [], []);
});

test('a trap, an exit or an import that fails ends the program, even if an import catches it', async () => {
  const failure = new Error('no answer');
  let program;
  const cases = [
    [() => program.exports.crash(), /^trap: unreachable.*\n +in crash/],
    [() => program.exports.leave(3), /exited with status 3/],
    [async () => '', /the import `visit` failed: it returned a promise/],
    [() => ({}), /the result of `visit` must be/],
    [() => assert.throws(() => program.exports.crash()) ?? '', /^trap/],
    [() => assert.fail(failure), /the import `visit` failed: no answer/],
  ];
  for (const [visit, message] of cases) {
    program = await start({ visit });
    const handle = program.hold(program.exports.cons(1, null));
    assert.throws(() => program.exports.ask(1), ending(message));
    assert.throws(() => program.collect(), ending(message));
    handle.release();
  }
  assert.throws(() => program.memory, { cause: failure });
});

test('the program cannot be entered from its output, nor its heap used during a collection', async () => {
  const refusals = [];
  const attempt = (action) => () => {
    try {
      action();
    } catch ({ message }) {
      refusals.push(message);
    }
    return null;
  };
  const stderr = attempt(() => program.exports.cons(1, null));
  const program = await start({ stderr, visit: attempt(() => program.hold(1)) });
  program.exports.use_libc();
  program.exports.visit_while_collecting();
  program.collect();
  assert.deepEqual(refusals, [
    '`cons`: the program cannot be used from stdout or stderr',
    'hold: the collector is in the middle of its work',
  ]);
});

test('a command runs once, with its arguments, and gives its status', async () => {
  const source = write(
    'echo.c',
    '#include <stdio.h>\nint main(int n, char **a) { fputs(a[1], stdout); return n - 2; }',
  );
  const bytes = readFileSync(build(source, ['-O2']));
  for (const args of [['ü'], ['a', 'b', 'c']]) {
    let printed = '';
    const program = await loadC(bytes, { args, stdout: (piece) => (printed += Buffer.from(piece)) });
    assert.deepEqual([program.main(), printed], [args.length - 1, args[0]]);
    assert.throws(() => program.main(), /only once|exited with status 2/);
  }
  await assert.rejects(load(bytes), /For C, use `loadC`/);
});

test('what cannot be loaded is refused, with what to do', async () => {
  await assert.rejects(loadC(compile(SOURCE, FLAGS)), /has no collector\. Build it with `ecru cc`/);
  await assert.rejects(start({ imports: {} }), /`imports` has no function for `visit`/);
  await assert.rejects(start({ files: {} }), /loadC has no option `files`/);
  const damaged = readFileSync(build(SOURCE, FLAGS), 'latin1').replace('"imports":[', '"exports":[');
  await assert.rejects(loadC(Buffer.from(damaged, 'latin1')), /is damaged: its section `ecru:signatures`/);
  await assert.rejects(loadC('library.wasm'), /loadC takes the bytes of a module/);
});

test("the guide's library runs as it says, and without --library is refused only what needs WASI", async () => {
  const guide = readFileSync(join(ROOT, 'docs/host-c.md'), 'utf8');
  const [source, script] = ['c', 'js'].map(
    (language) => new RegExp(`\`\`\`${language}\n(.*?)\`\`\``, 's').exec(guide)[1],
  );
  const linked = (options) => readFileSync(build(write('words.c', source), FLAGS, options));
  const lines = [];
  const run = new (async () => {}).constructor('loadC', 'readFileSync', 'console', script.replace(/^import .*/gm, ''));
  await run(loadC, () => linked({ library: true }), { log: (text) => lines.push(String(text)) });
  assert.deepEqual(lines, script.match(/(?<=; \/\/ ).*/g));

  const bare = await loadC(linked({}));
  assert.equal(bare.readString(bare.exports.top(bare.hold(bare.exports.push(null, 'word')))), 'word');
  assert.throws(() => bare.blocks(), /imports no WASI\. Build it with --library/);
  await assert.rejects(loadC(linked({}), { env: STRESS }), /env: .*--library/);
  assert.deepEqual((await loadC(linked({ library: true }), { env: STRESS })).blocks(), []);
});

test('--library may be given to every step of a build, and ecru run says what a library is for', () => {
  const source = write('seven.c', '__attribute__((export_name("seven"))) int seven(void) { return 7; }');
  assert.equal(ecru(['cc', '--library', '-c', source, '-o', temp('seven.o')]).stderr, '');
  assert.equal(ecru(['cc', '--library', temp('seven.o'), '-o', temp('seven.wasm')]).stderr, '');
  assert.match(ecru(['run', temp('seven.wasm')]).stderr, /has no `main`.*`ecru\/host`/);
  assert.match(ecru(['flags', '--link', '--library']).stdout, / -mexec-model=reactor\n/);
});
