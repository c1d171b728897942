import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { scryptSync } from 'node:crypto';
import { once } from 'node:events';
import { join } from 'node:path';
import { test } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import { Heap, i32, map, string, toPlain } from 'ecru';
import { Piscina } from 'piscina';
import { openPage, serve } from '../support/browser.js';
import { ROOT } from '../support/files.js';
import { needs } from '../support/needs.js';
import { LIMIT, times } from './support.js';

test("Piscina's tasks share a heap, and one that is aborted in a lock holds nobody up", LIMIT, async (t) => {
  const heap = await Heap.create({ shared: true });
  const counts = heap.root('counts', map(string, i32));
  const filename = new URL('piscina-task.js', import.meta.url).href;
  const pool = new Piscina({ filename, workerData: heap.share(), minThreads: 2, maxThreads: 2 });
  t.after(() => pool.destroy());
  const countAll = () => Promise.all(times(50, (task) => pool.run({ words: ['all', `group ${task % 2}`] })));
  await countAll();
  heap.collect();

  const controller = new AbortController();
  const hanging = pool.run({ words: [], hangs: true }, { signal: controller.signal });
  while (!counts.has('hanging')) await Promise.race([hanging, sleep(5)]);
  controller.abort();
  await assert.rejects(hanging, { name: 'AbortError' });
  heap.lock(
    counts,
    () => {},
    () => counts.delete('hanging'),
  );
  await countAll();
  assert.deepEqual(Object.fromEntries(toPlain(counts)), { all: 100, 'group 0': 50, 'group 1': 50 });
});

test("the example's workers answer from one cache", LIMIT, async (t) => {
  const server = spawn(process.execPath, ['examples/server/main.js', '0'], { cwd: ROOT, stdio: ['ignore', 'pipe', 2] });
  t.after(() => server.kill());
  const origin = String((await once(server.stdout, 'data'))[0]).trim();
  const get = async (path) => (await fetch(origin + path)).json();
  const answers = [];
  for (let count = 0; count < 4; count++) answers.push(await get('/key/word'));
  const text = scryptSync('word', 'example', 8).toString('hex');
  assert.deepEqual(
    answers.map(({ servedBy, ...entry }) => entry),
    times(4, (hits) => ({ text, madeBy: answers[0].servedBy, hits })),
  );
  assert.equal(new Set(answers.map(({ servedBy }) => servedBy)).size, 4);
  assert.deepEqual(await get('/stats'), { entries: 1, hits: 3, misses: 1 });
});

const FOLDERS = { '/': join(ROOT, 'test/shared-heap/page'), '/dist/': join(ROOT, 'dist') };

const runInPage = (page) => page.evaluate(async () => (await import('/both.js')).main('generational', 300));

test("a page's main thread shares a heap with workers, and outlives them", {
  ...LIMIT,
  ...needs('chromium'),
}, async () => {
  const { page, errors } = await openPage(await serve(FOLDERS, { isolated: true }));
  assert.deepEqual(await runInPage(page), {
    right: 300,
    saved: 300,
    size: 300,
    count: 600,
    abandoned: 'abandoned',
    take: 'take: this thread may not block. Use takeAsync, or a timeout of 0.',
  });
  assert.deepEqual(errors, []);
});

test('a page that is not isolated is told which headers it lacks', { ...LIMIT, ...needs('chromium') }, async () => {
  const { page } = await openPage(await serve(FOLDERS));
  await assert.rejects(runInPage(page), /Cross-Origin-Opener-Policy: same-origin/);
});
