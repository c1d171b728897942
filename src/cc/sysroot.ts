import { existsSync, mkdirSync, mkdtempSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseTar } from 'nanotar';
import { InputError } from '../errors.js';

/**
 * Returns the folder of the embedded toolchain's headers and libraries, unpacking `archive` on first use.
 * They are real files because dependency files name them, and make looks for what those name.
 */
export function findSysroot(archive: string, version: string): string {
  const caches = [
    resolve(process.env.XDG_CACHE_HOME || join(homedir(), '.cache'), 'ecru'),
    // Containers often run as a user who has no home folder.
    fileURLToPath(new URL('../../node_modules/.cache', import.meta.url)),
  ];
  const candidates = caches.map((cache) => join(cache, `sysroot-${version}`));
  const sysroot = candidates.find(existsSync) ?? candidates.find((folder) => unpack(archive, folder));
  if (!sysroot) {
    throw new InputError(`${caches[0]}: cannot unpack the C library here. Set XDG_CACHE_HOME to a writable folder.`);
  }
  return sysroot;
}

/** The folder appears whole or not at all, so the jobs of `make -j` may race to make it. */
function unpack(archive: string, folder: string): boolean {
  const entries = parseTar(readFileSync(archive));
  let draft: string | undefined;
  try {
    mkdirSync(dirname(folder), { recursive: true });
    draft = mkdtempSync(`${folder}-`);
    for (const { name, type, data } of entries) {
      if (type === 'directory') mkdirSync(join(draft, name), { recursive: true });
      else writeFileSync(join(draft, name), data ?? '');
    }
    renameSync(draft, folder);
    return true;
  } catch {
    if (draft) rmSync(draft, { recursive: true, force: true });
    return existsSync(folder);
  }
}
