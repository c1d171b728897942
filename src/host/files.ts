import { createRequire } from 'node:module';
import { InputError } from '../errors.js';

// Importing node:fs as an ES module would load its promises and streams too, and `ecru run` needs neither.
const require = createRequire(import.meta.url);
const fs: typeof import('node:fs') = require('node:fs');
const { dirname, relative }: typeof import('node:path') = require('node:path');

const REASONS: Record<string, string> = {
  ENOENT: 'no such file or folder',
  ENOTDIR: 'a part of the path is not a folder',
  EISDIR: 'is a folder',
  EACCES: 'permission denied',
  EROFS: 'the file system is read-only',
  ENOSPC: 'the disk is full',
};

export function readInput(path: string): Buffer<ArrayBuffer> {
  return naming(path, () => fs.readFileSync(path));
}

/**
 * Returns the WASI preopens for folders that the user grants. A program finds a folder only by a name that it was
 * told, so each gets the name given, its real path, and its path from the working folder.
 */
export function grantFolders(folders: string[]): Record<string, string> {
  const preopens: Record<string, string> = {};
  for (const folder of folders) {
    if (!naming(folder, () => fs.statSync(folder)).isDirectory()) throw new InputError(`${folder}: is not a folder`);
    const real = fs.realpathSync(folder);
    for (const name of [folder.replace(/(?<=.)\/+$/, ''), real, relative('.', real) || '.']) preopens[name] = real;
    if (process.cwd().startsWith(`${real}/`)) preopens['.'] = process.cwd();
  }
  return preopens;
}

/** Replaces the file in one step, so that neither a failure nor a parallel build ever sees half of it. */
export function writeOutput(path: string, bytes: Uint8Array | Iterable<Uint8Array>, mode = 0o666): void {
  const write = (file: string): void => {
    const descriptor = fs.openSync(file, 'w', mode);
    try {
      for (const piece of ArrayBuffer.isView(bytes) ? [bytes] : bytes) fs.writeFileSync(descriptor, piece);
    } finally {
      fs.closeSync(descriptor);
    }
  };
  naming(path, () => {
    const existing = fs.statSync(path, { throwIfNoEntry: false });
    // Renaming onto a device such as /dev/null would replace the device.
    if (existing && !existing.isFile()) return write(path);
    const target = existing ? fs.realpathSync(path) : path;
    const draft = `${target}.${process.pid}.tmp`;
    try {
      write(draft);
      fs.renameSync(draft, target);
    } finally {
      fs.rmSync(draft, { force: true });
    }
  });
}

/** Throws what `writeOutput` would for a path that it cannot use. */
export function checkWritable(path: string): void {
  naming(path, () => {
    const existing = fs.statSync(path, { throwIfNoEntry: false });
    if (existing?.isDirectory() || path.endsWith('/')) throw new InputError(REASONS.EISDIR);
    if (!existing) fs.accessSync(`${dirname(path)}/`, fs.constants.W_OK);
    else fs.accessSync(existing.isFile() ? dirname(fs.realpathSync(path)) : path, fs.constants.W_OK);
  });
}

/** What all the names of one file have in common, if there is such a file. */
export function identityOf(path: string): string | undefined {
  const status = naming(path, () => fs.statSync(path, { throwIfNoEntry: false, bigint: true }));
  return status?.isFile() ? `${status.dev}:${status.ino}` : undefined;
}

/** Runs `action`, and puts the file's name before the cause if the file is at fault. */
export function naming<T>(path: string, action: () => T): T {
  try {
    return action();
  } catch (error) {
    const { code = '', syscall, message } = error as NodeJS.ErrnoException;
    if (error instanceof InputError || syscall) throw new InputError(`${path}: ${REASONS[code] ?? message}`);
    throw error;
  }
}
