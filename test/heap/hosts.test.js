import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { test } from 'node:test';
import { createContext, runInContext } from 'node:vm';
import { buildSync } from 'esbuild';
import { ROOT } from '../support/files.js';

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

test('a bundle for browsers runs without Node or eval', async () => {
  const { outputFiles, warnings } = bundle({ platform: 'browser', minify: true });
  assert.deepEqual(warnings, []);
  const printed = new Promise((log) => {
    const globals = { atob, performance, queueMicrotask, TextDecoder, TextEncoder, URL, console: { log } };
    runInContext(outputFiles[0].text, createContext(globals, { codeGeneration: { strings: false } }));
  });
  assert.equal(await printed, OUTPUT);
});
