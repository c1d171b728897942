import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { decode } from '../../dist/wasm/decode.js';
import { build, needs, run, temp, write } from '../support/index.js';

const program = (name, flags = []) =>
  build(new URL(`programs/${name}.c`, import.meta.url), ['-O2', ...flags, '-lcord']);
const STRESS = { ECRU_STRESS: '1' };

function agrees(model, seed, steps, env) {
  const { stdout, stderr } = run(model, { args: [String(seed), String(steps)], env });
  assert.equal(stdout, 'agreed\n', `seed ${seed}: ${stdout}${stderr}`);
}

const play = (args, options) => run(program('scenes'), { args, ...options });
const WITH_FILES = { dirs: [temp()] };

function passes(args, options) {
  const result = play(args, options);
  assert.equal(result.status, 0, result.stdout.slice(-200) + result.stderr);
  return result;
}

/** Every byte value, with a period that no page size divides. */
const bytes = (length) => Buffer.from(Array.from({ length }, (_, index) => (index % 1009) & 0xff));

test('random operations on cords agree with the same on plain arrays', () => {
  for (const seed of [1, 2, 3]) agrees(program('model'), seed, 5000);
});

test('cords survive a collection at every allocation', () => agrees(program('model'), 4, 150, STRESS));

test("objects compiled against libgc's own cord headers link and agree too", needs('libgc'), () => {
  agrees(program('model', ['-include', '/usr/include/gc/ec.h']), 5, 2000);
});

test('long pieces of a function cord are neither computed nor copied', () => passes(['lazy']));

test('a cord joined to itself shares its halves, past 2 GiB too', () => passes(['doubling']));

test('balancing keeps shared what a cord shares', () => passes(['lopsided'], { env: { ECRU_MAX_HEAP: '16M' } }));

test('empty cords and indices past the end are handled', () => passes(['edges']));

test('adding to either end of a cord costs no more when the cord is long', () => passes(['growth']));

test('a growing cord stays shallow, and balancing makes its depth logarithmic', () => {
  const depth = (dump) => Math.max(...dump.split('\n').map((line) => line.search(/\S/) / 2));
  const dumps = passes(['depth']).stdout.split('balanced\n');
  const [grown, balanced] = dumps.map(depth);
  assert.ok(grown <= 48, `depth ${grown}`);
  // The least and the greatest depth of an AVL tree with 4,000 leaves.
  assert.ok(balanced >= 12 && balanced <= 16, `depth ${balanced}`);
  assert.ok(dumps[1].startsWith('balanced join, length 4000\n'));
});

test('the printf family formats as libc does, and takes cords with %r', () => {
  for (const env of [{}, STRESS]) {
    const { stdout, stderr } = passes(['format'], { env });
    assert.equal(stdout, `libc, ${'.'.repeat(40)}[   ab][ab   ][aaa][a   ][] 9\n`);
    assert.equal(stderr, `${'0123456789'.repeat(4)}01234\n`);
  }
});

test('eager and lazy cords of a file hold its bytes, NULs included', () => {
  for (const length of [0, 1, 4094, 4096, 300_001]) {
    const path = write(`${length}.bin`, bytes(length));
    passes(['files', path], { ...WITH_FILES, env: STRESS });
    assert.ok(readFileSync(`${path}.copy`).equals(bytes(length)), `${length} bytes`);
  }
});

test('a lazy file is closed when its last piece dies, and not before', () => {
  passes(['closing', write('closing.bin', bytes(200_000))], WITH_FILES);
});

test('a stream that cannot seek is read at once', () => {
  const stdin = 'a line of input\n'.repeat(1000);
  assert.equal(passes(['stream'], { stdin }).stdout, stdin);
});

test('a full heap calls CORD_oom_fn', () => {
  const { status, stdout } = play(['full']);
  assert.deepEqual({ status, stdout }, { status: 3, stdout: 'handler\n' });
});

test('misuse ends the program with a message', () => {
  const messages = {
    overflow: /out of memory/,
    outside: /index 3 is outside a cord of 3/,
    unopened: /null FILE/,
    unreadable: /cannot read the file/,
    shrunk: /must not change/,
    overrun: /CORD_next: the position is outside/,
  };
  for (const [scene, message] of Object.entries(messages)) {
    const { status, stderr } = play([scene, temp('misused.bin')], WITH_FILES);
    assert.match(stderr, message);
    assert.equal(status, 134);
  }
});

test('a program carries only the cord functions that it uses', () => {
  const source = write('fetch.c', '#include <gc/cord.h>\nint main(void) { return CORD_fetch("ab", 1); }');
  const { functions } = decode(readFileSync(build(source, ['-lcord'])));
  const names = functions.map(({ name }) => name).filter((name) => name?.startsWith('CORD_'));
  assert.deepEqual(names, ['CORD_fetch']);
});
