// Heap snapshots for `ecru why`.

import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { workerData } from 'node:worker_threads';
import { explain } from '../../../dist/inspect/why.js';
import { changeBytes, changeJson, repeatedly } from '../mutate.js';

const [FILE, SNAPSHOT] = workerData.samples;

export function make(random) {
  const snapshot = JSON.parse(SNAPSHOT);
  const part = random.pick(['snapshot', 'nodes', 'nodes', 'edges', 'edges', 'strings']);
  snapshot[part] = repeatedly(random, snapshot[part], (value) => changeJson(random, value));
  const bytes = Buffer.from(JSON.stringify(snapshot));
  return random.below(4) ? bytes : changeBytes(random, bytes);
}

export function use(input) {
  writeFileSync(FILE, input);
  assert.doesNotMatch(explain(FILE, 5), /NaN|undefined|Infinity|[^\P{Cc}\n]/u);
}

export const isClear = ({ name, message }) =>
  name === 'InputError' && /^.*: is not a whole heap snapshot: .*$/.test(message);
