import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** The checkout. */
export const ROOT = fileURLToPath(new URL('../..', import.meta.url));

// node:test gives each test file a process of its own, and so a folder of its own.
const folder = realpathSync(mkdtempSync(join(tmpdir(), 'ecru-test-')));
process.on('exit', () => rmSync(folder, { recursive: true, force: true }));

/** A path in this test file's temporary folder. With no argument, the folder. */
export function temp(...parts) {
  return join(folder, ...parts);
}

/** Writes a file in the temporary folder, making the folders on the way, and returns its path. */
export function write(name, contents) {
  const path = temp(name);
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, contents);
  return path;
}
