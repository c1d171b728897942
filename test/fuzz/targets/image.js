// Heap images, mostly with sound checksums over the damage. What loads must be a sound heap, which can be saved again.

import { readFileSync } from 'node:fs';
import { Heap, ImageError } from 'ecru';
import { COLLECTORS } from '../../../dist/link/collectors.js';
import { pack, unpack } from '../../heap/format.js';
import { changeBytes, changeJson, repeatedly } from '../mutate.js';

const IMAGE = readFileSync(new URL('../../heap/images/version-1.ecru', import.meta.url));
const [SCHEMA, VALUES] = unpack(IMAGE);

export function make(random) {
  const values = () => repeatedly(random, VALUES, (bytes) => changeBytes(random, bytes));
  const schema = () => JSON.stringify(repeatedly(random, JSON.parse(SCHEMA), (value) => changeJson(random, value)));
  return random.pick([
    () => changeBytes(random, IMAGE),
    () => pack(SCHEMA, values()),
    () => pack(SCHEMA, values()),
    () => pack(schema(), VALUES),
    () => pack(schema(), values()),
    () => pack(changeBytes(random, Buffer.from(SCHEMA)).toString(), VALUES),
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
