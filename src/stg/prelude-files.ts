// The prelude's text. A checkout has it as files, and the package as a compressed archive, in a sixth of the room.

import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { readArchive } from '../prebuilt.js';

const FOLDER = fileURLToPath(new URL('../../prelude', import.meta.url));

/** Each file's path in the prelude, and its text. */
export function preludeFiles(): [string, string][] {
  if (!existsSync(FOLDER)) {
    return Array.from(readArchive('prelude'), ([name, bytes]) => [name, new TextDecoder().decode(bytes)]);
  }
  return readdirSync(FOLDER, { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith('.stg'))
    .map((name) => name.replaceAll('\\', '/'))
    .sort()
    .map((name) => [name, readFileSync(join(FOLDER, name), 'utf8')]);
}
