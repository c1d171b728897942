// Loading a module, running its `main`, and where the host itself runs.

import assert from 'node:assert/strict';
import { join } from 'node:path';
import { test } from 'node:test';
import { runInNewContext } from 'node:vm';
import { buildSync } from 'esbuild';
import { load } from '../../dist/host/index.js';
import { compile, parse } from '../../dist/stg/index.js';
import { ecru, ROOT, spawn, write } from '../stg/support.js';

const build = (source) => compile(parse(source, 'test.stg'));

/** Prints its arguments and copies its input, a little later. With no input it exits with status 3. */
const ECHO = String.raw`
  put = \r [string s] case string of { [] -> (# s, () #); : c rest -> case c of C# code -> case foreign putchar [code s] of _ -> put rest s };
  copy = \r [c s] case c of { -1# -> (# s, () #); _ -> case foreign putchar [c s] of _ -> case foreign getchar [s] of next -> copy next s };
  main = \r [s]
    case delay# [1000# s] of _ ->
    case foreign getchar [s] of {
      -1# -> let { status = I# [3#] } in let { code = ExitFailure [status] } in exitWith code s;
      first -> case getArgs s of (# _, args #) ->
        case args of { [] -> copy first s; : word _ -> case put word s of _ -> copy first s } };`;
const COMMAND = build(ECHO);
const ASKING = build(String.raw`
  foreign export twice :: Int -> IO Int;
  twice = \r [n s] case n of I# i -> case foreign putchar ['%'# s] of _ -> case foreign putchar ['\n'# s] of _ ->
    case foreign safe toString [i s] of (# _, j #) -> case *# [j 2#] of k -> let { r = I# [k] } in (# s, r #);
  foreign export spin :: IO ();
  spin = \r [s] case foreign putchar ['!'# s] of _ -> joinrec { loop = \r [s] loop s } in loop s;`);

test('main gets its arguments and input, and gives its exit status', async () => {
  const chunks = [];
  const stdin = 'é'.repeat(10_000);
  const echo = await load(COMMAND, { args: ['one', 'two'], stdin, stdout: (bytes) => chunks.push(bytes) });
  assert.equal(await echo.main(), 0);
  assert.equal(Buffer.concat(chunks).toString(), `one${stdin}`);
  assert.equal(await echo.main(), 3);
  await assert.rejects(echo.main(), /^ProgramError: the program has exited with status 3$/);
});

test('an aborted main ends as an interrupted command does', async () => {
  let stderr = '';
  const { main } = await load(COMMAND, {
    stderr: (bytes) => (stderr += Buffer.from(bytes)),
    env: { ECRU_VERIFY: '1' },
  });
  const controller = new AbortController();
  const task = main({ signal: controller.signal });
  controller.abort();
  assert.deepEqual([await task, stderr], [130, 'main: user interrupt\n']);
});

test('a module comes as bytes, compiled, or in a response', async () => {
  for (const source of [
    COMMAND.slice().buffer,
    new WebAssembly.Module(COMMAND),
    Promise.resolve(new Response(COMMAND)),
  ]) {
    assert.equal(await (await load(source)).main(), 3);
  }
});

test('what cannot be loaded is refused with its cause', async () => {
  const changed = (old, text) => Buffer.from(Buffer.from(COMMAND).toString('latin1').replace(old, text), 'latin1');
  let stderr = '';
  for (const [source, options, cause] of [
    ['app.wasm', {}, /takes the bytes of a module/],
    [new Response('', { status: 404 }), {}, /the server answered 404/],
    [Buffer.from('\0asm\x01\0\0\0'), {}, /not made by ecru's STG compiler/],
    [changed('{"version":1', '{"version":9'), {}, /another version of ecru/],
    [changed('{"version":1', '["version":1'), {}, /is damaged: its section `ecru:interface`/],
    [changed('"exports":[]', '"exports":{}'), {}, /is damaged/],
    [ASKING, {}, /`imports` has no function for `toString`/],
    [COMMAND, { import: {} }, /no option `import`\. It has imports, /],
    [COMMAND, { args: 'x' }, /`args` must be an array of strings/],
    [COMMAND, { env: { ECRU_VERIFY: 1 } }, /`env` must be an object of strings/],
    [COMMAND, { env: { ECRU_MAX_HEAP: 'lots' }, stderr: (bytes) => (stderr += Buffer.from(bytes)) }, /has exited/],
  ]) {
    await assert.rejects(load(source, options), cause);
  }
  assert.match(stderr, /ECRU_MAX_HEAP=lots: expected a whole number/);
});

test('a program that calls no foreign function stays a WASI command, whatever it exports', () => {
  const bytes = build(`${ECHO} foreign export put :: String -> IO ();`);
  const modules = WebAssembly.Module.imports(new WebAssembly.Module(bytes)).map(({ module }) => module);
  assert.deepEqual([...new Set(modules)], ['wasi_snapshot_preview1']);
  assert.deepEqual(ecru(['run', write('both.wasm', bytes)], { stdin: 'hi' }), { status: 0, stdout: 'hi', stderr: '' });
  assert.match(ecru(['run', write('asking.wasm', ASKING)]).stderr, /imports env\.toString.*with `ecru\/host`/);
});

test('the host bundles for a browser, and needs only what a page has', async () => {
  const entryPoints = [join(ROOT, 'dist/host/index.js')];
  const [{ text }] = buildSync({
    entryPoints,
    bundle: true,
    logLevel: 'error',
    globalName: 'host',
    write: false,
  }).outputFiles;
  const lines = [];
  const page = {
    ...{ AbortController, AbortSignal, MessageChannel, TextDecoder, TextEncoder },
    ...{ clearTimeout, performance, queueMicrotask, setTimeout },
    console: { log: (_, line) => lines.push(line) },
    bytes: ASKING,
  };
  const script = `(async () => {
    const { exports, shutDown } = await host.load(bytes, { imports: { toString: async (n) => n + 1n } });
    const controller = new AbortController();
    console.log('', await exports.twice(20));
    setTimeout(() => controller.abort('aborted'), 10);
    await exports.spin({ signal: controller.signal }).catch((reason) => console.log('', reason));
    shutDown();
  })()`;
  await runInNewContext(text + script, page);
  assert.deepEqual(lines, ['%', 42n, 'aborted', '!']);
});

test('the example cancels a computation, and finds it resumed', () => {
  const { status, stdout, stderr } = spawn(process.execPath, [join(ROOT, 'examples/resume/resume.js')]);
  assert.deepEqual([status, stderr], [0, '']);
  const lines = stdout.replace(/ after \d+ ms/g, '').split('\n');
  const percents = Array.from({ length: 10 }, (_, index) => `${10 * index + 10}%`);
  const [abort] = lines.splice(lines.indexOf('AbortError'), 1);
  assert.deepEqual([abort, ...lines], ['AbortError', ...percents, '837799', '837799', '']);
  assert.match(stdout, /40%.*AbortError.*100%/s);
});
