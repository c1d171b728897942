// Heap images, mostly with sound checksums over the damage. What loads must be a sound heap, which can be saved again.

import { readFileSync } from 'node:fs';
import { array, Heap, ImageError, i32, map, string, struct } from 'ecru';
import { COLLECTORS } from '../../../dist/link/collectors.js';
import { pack, unpack } from '../../heap/format.js';
import { changeBytes, changeJson, repeatedly } from '../mutate.js';

const EVERY_TYPE = readFileSync(new URL('../../heap/images/version-1.ecru', import.meta.url));

/** An image whose array and table have more than one segment. */
async function longImage() {
  const heap = await Heap.create();
  const [list, table] = [
    heap.root('list', array(string)),
    heap.root('table', map(i32, struct('Row', { name: string }))),
  ];
  for (let key = 0; key < 1100; key++) {
    list.push(`${key}`);
    table.set(key * key, { name: '' });
  }
  return heap.toBytes();
}

const LONG = await longImage();

export function make(random) {
  const image = random.below(8) ? EVERY_TYPE : LONG;
  const [oldSchema, oldValues] = unpack(image);
  const values = () => repeatedly(random, oldValues, (bytes) => changeBytes(random, bytes));
  const schema = () => JSON.stringify(repeatedly(random, JSON.parse(oldSchema), (value) => changeJson(random, value)));
  return random.pick([
    () => changeBytes(random, image),
    () => pack(oldSchema, values()),
    () => pack(oldSchema, values()),
    () => pack(schema(), oldValues),
    () => pack(schema(), values()),
    () => pack(changeBytes(random, Buffer.from(oldSchema)).toString(), oldValues),
  ])();
}

export async function use(input, random) {
  const heap = await Heap.load(input, { collector: random.pick(COLLECTORS), maxBytes: 2 ** 28 });
  heap.verify();
  heap.collect();
  const again = await Heap.load(heap.toBytes()).catch((cause) => {
    throw new Error(`what it saves does not load: ${cause.message}`, { cause });
  });
  again.verify();
}

export const isClear = (error) => error instanceof ImageError;
