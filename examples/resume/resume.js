// Calls a long computation, cancels it, and calls it again to find that it goes on where it was.
//
//   node examples/resume/resume.js

import { readFileSync } from 'node:fs';
import { load } from 'ecru/host';
import { compile, parse } from 'ecru/stg';

const source = readFileSync(new URL('collatz.stg', import.meta.url));
const controller = new AbortController();
const { exports, shutDown } = await load(compile(parse(source, 'collatz.stg')), {
  imports: {
    progress(percent) {
      console.log(`${percent}%`);
      if (percent === 40n) controller.abort();
    },
  },
});

async function call(options) {
  const task = exports.longest(options);
  const outcome = await task.catch((error) => error.name);
  console.log(`${outcome} after ${task.mutatorTime.toFixed(0)} ms`);
}

await call({ signal: controller.signal });
await call();
await call();
shutDown();
