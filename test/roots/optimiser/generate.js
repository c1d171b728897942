// Writes C programs of many small, independent functions, from which an optimiser is likely to remove the last pointer
// to the start of a live object. The source is valid C, and hides no pointer from a conservative collector.

import { readFileSync } from 'node:fs';
import { Random } from '../../support/random.js';
import * as interior from './interior.js';
import * as loops from './loops.js';
import * as pointers from './pointers.js';
import * as unions from './unions.js';
import { block, times, Writer } from './writer.js';

/** Each kind takes a `Writer`, and returns the statements of a function. */
const WRITERS = { ...loops, ...pointers, ...unions, ...interior };

export const KINDS = Object.keys(WRITERS);

const PRELUDE = readFileSync(new URL('prelude.h', import.meta.url), 'utf8');

/** A function depends only on its seed and its kind, so it can be made again without the others. */
function generateFunction(seed, kinds) {
  const kind = new Random(~seed).pick(kinds);
  const name = `${kind}_${seed}`;
  const writer = new Writer(seed, name);
  return { name, kind, seed, source: writer.finish(WRITERS[kind](writer)) };
}

/** Returns `count` functions with the seeds from `seed` on, and the source of a program that prints their checksums. */
export function generate(seed, count, kinds = KINDS) {
  const functions = times(count, (index) => generateFunction(seed + index, kinds));
  const main = block(
    'int main(int argc, char **argv)',
    `static uint32_t (*const functions[])(void) = {${functions.map(({ name }) => name).join(', ')}};`,
    `return run_all(functions, ${count}, argv[1]);`,
  );
  return { functions, source: [PRELUDE, ...functions.map(({ source }) => source), ...main, ''].join('\n') };
}
