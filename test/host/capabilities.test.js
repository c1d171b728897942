// Several capabilities beside the event loop.

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { load, ProgramError } from '../../dist/host/index.js';
import { compile, parse } from '../../dist/stg/index.js';
import { write } from '../support/files.js';
import { spawn } from '../support/run.js';

const SOURCE = String.raw`
here = \r [s] case myThreadId# [s] of (# me #) -> case threadStatus# [me s] of (# _, number, _ #) -> number;

-- Runs an action on another capability, and waits for it.
elsewhere = \r [action s] case newMVar# [s] of (# box #) ->
  let { run = \r [s] case action s of (# x #) -> putMVar# [box x s] } in
  case forkOn# [1# run s] of (# _ #) -> takeMVar# [box s];

foreign export relay :: Int -> IO Int;
relay = \r [n s] case n of I# count ->
  let { action = \r [s] joinrec { go = \r [left sum] case left of {
    0# -> let { r = I# [sum] } in (# r #);
    _ -> case foreign safe later [left s] of a -> case foreign now [a s] of b -> case foreign putchar ['.'# s] of _ ->
      case +# [sum b] of more -> case -# [left 1#] of fewer -> case yield# [s] of _ -> go fewer more
  } } in go count 0# } in elsewhere action s;

foreign export divide :: Int -> IO Int;
divide = \r [n s] case n of I# d ->
  let { action = \r [s] case quotInt# [100# d] of q -> let { r = I# [q] } in (# r #) } in elsewhere action s;

-- Ends only once it has been taken from the event loop's capability.
foreign export wander :: IO Int;
wander = \r [s] case here s of { 0# -> wander s; n -> let { r = I# [n] } in (# r #) };
`;

const bytes = compile(parse(SOURCE, 'test.stg'), { capabilities: 2 });
const LIMIT = { timeout: 120_000 };

async function start(context, stdout) {
  const imports = { later: async (n) => 2n * n, now: (n) => n + 1n };
  const program = await load(bytes, { imports, stdout, env: { ECRU_VERIFY: '1', ECRU_NURSERY: '4K' } });
  context.after(() => program.shutDown());
  return program.exports;
}

test('threads on other capabilities call imports and print, on the thread of the event loop', LIMIT, async (t) => {
  let printed = '';
  const { relay } = await start(t, (chunk) => (printed += Buffer.from(chunk)));
  assert.deepEqual(await Promise.all([relay(100), relay(50)]), [100n * 101n + 100n, 50n * 51n + 50n]);
  assert.equal(printed, '.'.repeat(150));
});

test('a task moves to a capability that is idle', LIMIT, async (t) => {
  const { wander } = await start(t);
  assert.equal(await wander(), 1n);
});

test('a trap on another capability ends the program', LIMIT, async (t) => {
  const { divide } = await start(t);
  assert.equal(await divide(5), 20n);
  await assert.rejects(divide(0), ProgramError);
  await assert.rejects(divide(5), /has stopped/);
});

test('Node waits for a task on a worker, and then ends by itself', () => {
  const script = `import { readFileSync } from 'node:fs';
    import { load } from '${new URL('../../dist/host/index.js', import.meta.url)}';
    const { exports } = await load(readFileSync(process.argv[2]), { imports: { later() {}, now() {} } });
    console.log(await exports.divide(4));`;
  const { status, stdout } = spawn(process.execPath, [write('main.mjs', script), write('parallel.wasm', bytes)]);
  assert.deepEqual([status, stdout], [0, '25n\n']);
});
