// What is the same on every collector is made once, and kept in a folder that test/main.js provides.

import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { writeOutput } from '../../dist/host/files.js';
import { temp } from './files.js';

const CACHE = process.env.ECRU_TEST_CACHE ?? temp();

/** The files beside a source may be its headers. Temporary folders differ from run to run, so they do not count. */
function keyOf(paths, options) {
  const hash = createHash('sha256').update(JSON.stringify([paths, options]).replaceAll(temp(), ''));
  const headers = readdirSync(dirname(paths[0])).filter((name) => name.endsWith('.h'));
  for (const path of [...paths, ...headers.map((name) => join(dirname(paths[0]), name))])
    hash.update(readFileSync(path));
  return hash.digest('hex');
}

/**
 * Returns the path of an executable file that holds what `make` returns. That must depend only on the files at `paths`
 * and on `options`.
 */
export function cached(paths, options, make) {
  const path = join(CACHE, keyOf(paths, options));
  if (!existsSync(path)) writeOutput(path, make(), 0o777);
  return path;
}
