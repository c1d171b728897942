// Node 20 damages whatever is live beside an atomic wait, and does so too rarely for a run to show it.

import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { decode } from '../../dist/wasm/decode.js';
import { isWait } from '../../dist/wasm/waits.js';
import { ROOT } from '../support/index.js';

test('every atomic wait in a core has a function to itself', () => {
  const folder = join(ROOT, 'dist/core');
  const waiting = readdirSync(folder)
    .filter((name) => name.endsWith('.wasm'))
    .flatMap((name) => decode(readFileSync(join(folder, name))).functions)
    .filter(({ body }) => body?.some(isWait));
  assert.ok(waiting.length >= 3);
  for (const { body } of waiting) assert.equal(body.findIndex(isWait), 3);
});
