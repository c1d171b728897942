// A core takes seconds to compile, so the last result of each command is kept, with digests of the files that it read.

import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { writeOutput } from '../host/files.js';

export const CACHE_FOLDER =
  process.env.ECRU_BUILD_CACHE ?? fileURLToPath(new URL('../../node_modules/.cache/ecru', import.meta.url));

/** Gives a file's text, or null if there is no such file. */
export type Read = (name: string) => string | null;

interface Entry {
  digests: Record<string, string>;
  base64: string;
}

const digestOf = (value: unknown): string => createHash('sha256').update(JSON.stringify(value)).digest('hex');

/** Returns what `make` does, which must depend only on `command` and on what it reads with its argument. */
export async function cached(
  command: unknown,
  read: Read,
  make: (read: Read) => Promise<Uint8Array>,
): Promise<Uint8Array> {
  const path = join(CACHE_FOLDER, `${digestOf(command)}.json`);
  if (existsSync(path)) {
    const { digests, base64 }: Entry = JSON.parse(readFileSync(path, 'utf8'));
    const isFresh = Object.entries(digests).every(([name, digest]) => digestOf(read(name)) === digest);
    if (isFresh) return new Uint8Array(Buffer.from(base64, 'base64'));
  }
  const digests: Entry['digests'] = {};
  const bytes = await make((name) => {
    const text = read(name);
    digests[name] = digestOf(text);
    return text;
  });
  mkdirSync(CACHE_FOLDER, { recursive: true });
  writeOutput(path, Buffer.from(JSON.stringify({ digests, base64: Buffer.from(bytes).toString('base64') })));
  return bytes;
}
