import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { createContext, runInContext } from 'node:vm';
import { buildSync } from 'esbuild';
import { ROOT, temp, write } from '../support/files.js';

function run(command, ...args) {
  const { status, stdout, stderr } = spawnSync(command, args, { cwd: ROOT, encoding: 'utf8', timeout: 120_000 });
  assert.equal(status, 0, stdout + stderr);
  return stdout;
}

const PROGRAM = `
  import { Heap, f64, i32, map, string, struct } from 'ecru';
  const Users = map(i32, struct('User', { id: i32, score: f64, name: string }));
  async function main() {
    const heap = await Heap.create({ collector: 'incremental' });
    const users = heap.root('users', Users);
    for (let id = 0; id < 50000; id++) users.set(id % 9000, { id, score: 0, name: 'Ada' });
    {
      using first = heap.scope(() => heap.hold(users.get(1)));
      first.value.score += 1;
    }
    const again = await Heap.load(heap.toBytes());
    again.verify();
    console.log(again.scope(() => JSON.stringify(again.root('users', Users).get(1))));
  }
  main();`;

const OUTPUT = '{"id":45001,"score":1,"name":"Ada"}';

const bundle = (options) =>
  buildSync({
    stdin: { contents: PROGRAM, resolveDir: ROOT },
    bundle: true,
    write: false,
    target: 'es2022',
    ...options,
  });

test('the types that schemas stand for are inferred', () => {
  assert.equal(run(process.execPath, 'node_modules/typescript/bin/tsc', '-p', 'test/heap/types'), '');
});

test('a bundle for browsers has no compiler, and runs without Node or eval', async () => {
  const { outputFiles, metafile, warnings } = bundle({ platform: 'browser', minify: true, metafile: true });
  const others = Object.keys(metafile.inputs).filter((file) => !/dist\/(heap\/|index)|stdin/.test(file));
  assert.deepEqual(others.map((file) => file.split('dist/')[1]).sort(), [
    'core/api/typed/layout.js',
    'core/recording/records.js',
    'inspect/column.js',
    'inspect/graph/builder.js',
    'inspect/graph/graph.js',
    'inspect/graph/write.js',
    'link/collectors.js',
  ]);
  assert.deepEqual(warnings, []);
  const printed = new Promise((log) => {
    const globals = { atob, performance, queueMicrotask, TextDecoder, TextEncoder, URL, console: { log } };
    runInContext(outputFiles[0].text, createContext(globals, { codeGeneration: { strings: false } }));
  });
  assert.equal(await printed, OUTPUT);
});

test("the example's cache keeps its entries and their order through a restart", () => {
  const outcomes = (...words) =>
    run(process.execPath, 'examples/lru/main.js', temp('cache.ecru'), ...words).match(/(?<=\().*(?=\))/g);
  assert.deepEqual(outcomes('a', 'b', 'c', 'a'), ['miss', 'miss', 'miss', 'hit 1']);
  assert.deepEqual(outcomes('d', 'a', 'c', 'b'), ['miss', 'hit 2', 'hit 1', 'miss']);
});

test("the guide's examples run, one after another", () => {
  const guide = readFileSync(join(ROOT, 'docs/typed-heap.md'), 'utf8');
  const contents = [...guide.matchAll(/```ts\n(.*?)```/gs)].map(([, code]) => code).join('\n');
  const options = { stdin: { contents, resolveDir: ROOT, loader: 'ts' }, format: 'esm' };
  const program = write('guide/main.mjs', bundle(options).outputFiles[0].text);
  const { status, stdout, stderr } = spawnSync(process.execPath, [program], { cwd: temp('guide'), encoding: 'utf8' });
  assert.equal(status, 0, stderr);
  const promised = [...contents.matchAll(/console\.log\(.*\); \/\/ (.*)/g)].map(([, line]) => line);
  assert.ok(promised.length > 3);
  for (const line of promised) assert.ok(stdout.split('\n').includes(line), `${line} is not in\n${stdout}`);
});
