// Node 20 damages whatever is live beside an atomic wait, and does so too rarely for a run to show it.

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { readArchive } from '../../dist/prebuilt.js';
import { decode } from '../../dist/wasm/decode.js';
import { isWait } from '../../dist/wasm/waits.js';

test('every atomic wait in a core has a function to itself', () => {
  const waiting = [...readArchive('cores').values()]
    .flatMap((bytes) => decode(bytes).functions)
    .filter(({ body }) => body?.some(isWait));
  assert.ok(waiting.length >= 3);
  for (const { body } of waiting) assert.equal(body.findIndex(isWait), 3);
});
