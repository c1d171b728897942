import assert from 'node:assert/strict';
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, lstatSync, mkdirSync, readdirSync, statSync, symlinkSync } from 'node:fs';
import { test } from 'node:test';
import { setTimeout } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import { array, Heap, i32 } from 'ecru';
import { ROOT, temp, write } from '../support/files.js';
import { Random } from '../support/random.js';
import { REPLAY, SEED } from '../support/seed.js';

const Numbers = array(i32);
const numbersIn = async (file) => (await Heap.load(file)).root('numbers', Numbers).slice();

/** Node's arguments for a program that has a heap with 200,000 numbers. */
const saver = (rest) => [
  '--input-type=module',
  '--eval',
  `import { Heap, array, i32 } from 'ecru';
  const heap = await Heap.create();
  const numbers = heap.root('numbers', array(i32));
  numbers.length = 200_000;
  ${rest}`,
];

test('a save holds the heap as it was at the call, and the last of several wins', async () => {
  const heap = await Heap.create();
  const numbers = heap.root('numbers', Numbers, [0]);
  mkdirSync(temp('order'));
  const file = temp('order/numbers.ecru');
  const saves = [];
  for (const length of [300_000, 5000, 2]) {
    numbers.length = length;
    saves.push(heap.save(pathToFileURL(file)));
  }
  numbers.push(1);
  await Promise.all(saves);
  assert.deepEqual(await numbersIn(file), [0, 0]);
  assert.deepEqual(readdirSync(temp('order')), ['numbers.ecru']);
});

test("a save keeps the old file's mode, and a link stays a link", async () => {
  const heap = await Heap.create();
  heap.root('numbers', Numbers, [1]);
  const file = write('private.ecru', 'old');
  await assert.rejects(Heap.load(file), { reason: 'foreign', message: `${file} is not an ecru image` });
  chmodSync(file, 0o600);
  symlinkSync(file, temp('link.ecru'));
  await heap.save(temp('link.ecru'));
  assert.deepEqual([lstatSync(temp('link.ecru')).isSymbolicLink(), statSync(file).mode & 0o777], [true, 0o600]);
  assert.deepEqual(await numbersIn(file), [1]);
});

test('a path that cannot be used is named', async () => {
  const heap = await Heap.create();
  await assert.rejects(Heap.load(temp('missing.ecru')), { code: 'ENOENT', message: /missing\.ecru/ });
  await assert.rejects(heap.save(temp('missing/a.ecru')), { code: 'ENOENT', message: /a\.ecru/ });
  await assert.rejects(heap.save(temp()), /is not a regular file/);
  await assert.rejects(Heap.load(temp()), /is not a regular file/);
  await assert.rejects(heap.save(), /save: expected a path/);
});

test('a save that runs out of room leaves the old file, and no other', async () => {
  const heap = await Heap.create();
  heap.root('numbers', Numbers, [1]);
  const file = write('full/numbers.ecru', heap.toBytes());
  const program = saver('await heap.save(process.argv[1]).catch((error) => console.log(error.code));');
  const limited = ['-c', 'ulimit -f 200; exec "$@"', 'sh', process.execPath, ...program, file];
  assert.equal(spawnSync('sh', limited, { cwd: ROOT, encoding: 'utf8' }).stdout, 'EFBIG\n');
  assert.deepEqual([await numbersIn(file), readdirSync(temp('full'))], [[1], ['numbers.ecru']]);
});

test(`a process that is killed while it saves leaves a whole image (${REPLAY})`, async () => {
  const random = new Random(SEED);
  const file = temp('killed.ecru');
  const program = saver(`for (let version = 1; version < 5000; version++) {
    numbers[0] = numbers[199_999] = version;
    await heap.save(process.argv[1]);
    console.log(version);
  }`);
  for (let count = 0; count < 8; count++) {
    const child = spawn(process.execPath, [...program, file], { cwd: ROOT, stdio: ['ignore', 'pipe', 'inherit'] });
    const closed = once(child, 'close');
    let printed = '';
    child.stdout.on('data', (text) => {
      printed += text;
    });
    await Promise.race([once(child.stdout, 'data'), closed]);
    await setTimeout(random.below(30));
    child.kill('SIGKILL');
    await closed;
    const numbers = (await Heap.load(file)).root('numbers', Numbers);
    assert.equal(numbers[199_999], numbers[0]);
    assert.ok(numbers[0] >= Number(printed.trim().split('\n').at(-1)));
  }
});
