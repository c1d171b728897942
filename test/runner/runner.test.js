import assert from 'node:assert/strict';
import { rmSync, utimesSync } from 'node:fs';
import { test } from 'node:test';
import { temp, write } from '../support/files.js';
import { Lane } from './lane.js';
import { runsOnce, testsAt } from './plan.js';
import { Report } from './report.js';
import { isStale } from './stale.js';

/** Runs a file that has one good test and then `rest`. Returns the verdict and the closing line. */
async function outcome(rest, env = {}) {
  const path = write('case.mjs', `import { test } from 'node:test';\ntest('good', () => {});\n${rest}`);
  const lines = [];
  const report = new Report((line) => lines.push(line));
  report.add('case', await new Lane().run(path, env), 0);
  report.finish();
  return [report.passed, lines.at(-1).trim()];
}

test('the closing line gives the counts, even when colours are forced', async () => {
  const [passed, line] = await outcome("test('absent', { skip: true }, () => {});", { FORCE_COLOR: '1' });
  assert.match(line, /^1 passed, 0 failed, 1 skipped, in \d+ s$/);
  assert.equal(passed, true);
});

for (const [way, rest] of Object.entries({
  'a test throws': "test('bad', () => { throw new Error('bad'); });",
  'a test never settles': "test('bad', () => new Promise(() => {}));",
  'an error comes after its test has ended': "test('bad', () => { setTimeout(() => { throw new Error('bad'); }); });",
  'a file throws outside its tests': "throw new Error('bad');",
  'a file does not parse': '(',
  'a file is killed': "test('bad', () => process.kill(process.pid, 'SIGKILL'));",
  'a file exits early with status 0': "test('bad', () => process.exit(0));",
})) {
  test(`the run fails if ${way}`, async () => {
    const [passed, line] = await outcome(rest);
    assert.match(line, /^\d passed, [1-9] failed/);
    assert.equal(passed, false);
  });
}

test('a new folder is found and runs once, even if its name begins that of another', () => {
  for (const name of ['heap/deep/a.test.js', 'heap/support.js', 'heaps/b.test.js']) write(`tests/${name}`, '');
  assert.deepEqual(testsAt(temp('tests'), temp('tests/heap')), ['heap/deep/a.test.js']);
  assert.deepEqual(testsAt(temp('tests'), temp('tests')).sort().map(runsOnce), [true, false]);
});

test('the build is stale if a source is newer than any product, or a product is missing', () => {
  const sources = ['src/core/a.ts', 'shims/cord/a.c', 'include/gc.h', 'tsconfig.json'];
  const products = ['cli/main.js', 'cli/main.cjs', 'prebuilt/cores.tar.br', 'lib/libgc.a', 'lib/libcord.a'];
  const now = Date.now() / 1000;
  const date = (name, hours) => utimesSync(write(`root/${name}`, ''), now, now + hours * 3600);
  for (const name of products) date(`dist/${name}`, 1);
  for (const name of sources) date(name, 0);
  assert.equal(isStale(temp('root')), false);
  for (const name of sources) {
    date(name, 2);
    assert.equal(isStale(temp('root')), true, name);
    date(name, 0);
  }
  for (const name of products) {
    rmSync(temp('root/dist', name));
    assert.equal(isStale(temp('root')), true, name);
    date(`dist/${name}`, 1);
  }
});

test('a core is compiled again if its command or a file that it looked for has changed, and only then', async () => {
  process.env.ECRU_BUILD_CACHE = temp('cores');
  const { cached } = await import('../../dist/build/cache.js');
  const files = { main: 'a', unused: 'b' };
  let made = 0;
  const make = async (read) => Buffer.from(`${++made} ${read('main')} ${read('absent')}`);
  const build = async (command) => Buffer.from(await cached(command, (name) => files[name] ?? null, make)).toString();
  assert.equal(await build('x'), '1 a null');
  files.unused = 'c';
  assert.equal(await build('x'), '1 a null');
  assert.equal(await build('y'), '2 a null');
  files.main = 'd';
  assert.equal(await build('x'), '3 d null');
  files.absent = 'e';
  assert.equal(await build('x'), '4 d e');
});
