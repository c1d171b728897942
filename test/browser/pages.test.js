// These share a file so that they share a browser.

import assert from 'node:assert/strict';
import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { Heap, i32, map, string, struct } from 'ecru';
import { installEcru, named, parseSnapshot, succeed } from '../inspect/support.js';
import { openPage, serve } from '../support/browser.js';
import { needs, ROOT, spawn, temp, write } from '../support/index.js';

const chromium = needs('chromium');

installEcru();

/** For each canvas, how many colours it shows. */
function coloursIn(page) {
  const count = (canvas) =>
    new Set(new Uint32Array(canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height).data.buffer)).size;
  return page.evaluate(`[...document.querySelectorAll('canvas')].map(${count})`);
}

test('the example builds with Vite, and animates through incremental collections', chromium, async () => {
  cpSync(join(ROOT, 'examples/browser'), temp('example'), { recursive: true });
  const built = spawn(process.execPath, [join(ROOT, 'node_modules/vite/bin/vite.js'), 'build', temp('example')]);
  assert.deepEqual([built.status, built.stderr], [0, '']);
  const options = { viewport: { width: 320, height: 200 } };
  const { page, errors } = await openPage(await serve({ '/': temp('example/dist') }), options);
  const text = (id) => page.locator(id).textContent();
  const scene = () => page.evaluate(() => document.getElementById('scene').toDataURL());
  // A frame that ends in the middle of a cycle shows that the cycle was spread over several.
  await page.waitForFunction(() => /ing/.test(document.getElementById('phase').textContent));
  const [collections, before] = [Number(await text('#collections')), await scene()];
  await page.waitForFunction((count) => document.getElementById('collections').textContent > count, collections);
  assert.notEqual(await scene(), before);
  // The tree alone takes 8 MiB.
  const mebibytes = Number.parseFloat(await text('#heap'));
  assert.ok(mebibytes >= 8 && mebibytes < 40, `${mebibytes}`);
  const [sparks, blocks, frames] = await coloursIn(page);
  assert.ok(sparks > 100 && blocks > 2 && frames > 1, `${[sparks, blocks, frames]}`);
  assert.deepEqual(errors, []);
  await page.close();
});

test('the typed heap works in a page with no bundler, and its images and snapshots open here', chromium, async () => {
  write('index.html', '<!doctype html><title>heap</title>');
  const { page, errors } = await openPage(await serve({ '/': temp(), '/dist/': join(ROOT, 'dist') }));
  const results = await page.evaluate(async () => {
    const { Heap, i32, map, string, struct } = await import('/dist/index.js');
    const results = [];
    for (const collector of ['mark-sweep', 'generational', 'incremental']) {
      const heap = await Heap.create({ collector, maxBytes: 2 ** 20 });
      const users = heap.root('users', map(i32, struct('User', { id: i32, name: string })));
      for (let id = 0; id < 30000; id++) users.set(id % 100, { id, name: `the user whose number is ${id}` });
      heap.verify();
      results.push({ image: [...heap.toBytes()], snapshot: await new Blob([...heap.snapshot()]).text() });
    }
    return results;
  });
  for (const { image, snapshot } of results) {
    const heap = await Heap.load(Uint8Array.from(image));
    const users = heap.root('users', map(i32, struct('User', { id: i32, name: string })));
    assert.equal(
      heap.scope(() => users.get(7).name),
      'the user whose number is 29907',
    );
    assert.equal(named(parseSnapshot(snapshot), 'User').length, 100);
  }
  assert.deepEqual(errors, []);
  await page.close();
});

test('a report draws its plots in light and dark, loads nothing, and keeps names as text', chromium, async () => {
  const markup = "</script><img src=x onerror=document.title='run'>";
  const script = write(
    'notes.mjs',
    `import { Heap, i32, map, string } from 'ecru';
    const heap = await Heap.create({ maxBytes: 2 ** 20 });
    const notes = heap.root(process.argv[2], map(i32, string));
    for (let key = 0; key < 30000; key++) notes.set(key % 1000, process.argv[2]);`,
  );
  succeed(['run', '--report=page.html', script, markup]);
  const url = pathToFileURL(temp('page.html')).href;
  const { page, errors, requests } = await openPage(url);
  const looks = [];
  for (const colorScheme of ['light', 'dark']) {
    await page.emulateMedia({ colorScheme });
    await page.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))));
    assert.deepEqual(
      (await coloursIn(page)).map((count) => count > 1),
      [true, true, true, true],
    );
    looks.push(
      await page.evaluate(() => [getComputedStyle(document.body).color, document.querySelector('canvas').toDataURL()]),
    );
  }
  assert.ok(looks[0].every((look, index) => look !== looks[1][index]));
  assert.ok((await page.locator('body').innerText()).split(markup).length > 2);
  assert.deepEqual([await page.locator('img').count(), errors, requests], [0, [], [url]]);
  assert.doesNotMatch(readFileSync(temp('page.html'), 'utf8'), /<link|@import/);
});
