// Images as files, on a host that has them.

import type * as FileSystem from 'node:fs';
import type * as Paths from 'node:path';
import type * as Urls from 'node:url';
import type { Sink, Source } from './pieces.js';

/** Bundlers must not follow it, since a browser never gets here. */
const builtIn = (name: string): Promise<unknown> =>
  import(/* @vite-ignore */ /* webpackIgnore: true */ `node:${name}`.toString());

export class Files {
  /** Settles when the saves so far have. */
  private saved: Promise<unknown> = Promise.resolve();

  private constructor(
    private readonly fs: typeof FileSystem,
    private readonly paths: typeof Paths,
    private readonly urls: typeof Urls,
  ) {}

  /** A heap asks as it starts, so that `save` need not wait before it writes. */
  static async open(): Promise<Files | undefined> {
    if (!globalThis.process?.versions?.node) return undefined;
    const [fs, paths, urls] = await Promise.all(['fs', 'path', 'url'].map(builtIn));
    return new Files(fs as typeof FileSystem, paths as typeof Paths, urls as typeof Urls);
  }

  read(file: string | URL, use: (source: Source) => void): void {
    const { fs } = this;
    const name = this.nameOf(file);
    const stats = fs.statSync(name);
    if (!stats.isFile()) throw new TypeError(`load: ${name} is not a regular file`);
    const descriptor = fs.openSync(name, 'r');
    const read = (into: Uint8Array, position: number): number => {
      let done = 0;
      for (let got = 1; got > 0 && done < into.length; done += got) {
        got = fs.readSync(descriptor, into, done, into.length - done, position + done);
      }
      return done;
    };
    try {
      use({ name, size: fs.fstatSync(descriptor).size, read });
    } finally {
      fs.closeSync(descriptor);
    }
  }

  /** Calls `write` at once, for a new file, which takes the old one's place once it is on the disk. */
  async replace(where: string, file: string | URL, write: (sink: Sink) => void): Promise<void> {
    const { fs } = this;
    const name = this.nameOf(file);
    const old = fs.statSync(name, { throwIfNoEntry: false });
    if (old && !old.isFile()) throw new TypeError(`${where}: ${name} is not a regular file`);
    // A link stays a link.
    const path = old ? fs.realpathSync(name) : this.paths.resolve(name);
    const draft = `${path}.${Math.random().toString(36).slice(2, 10)}.tmp`;
    const descriptor = fs.openSync(draft, 'wx', old?.mode);
    try {
      try {
        if (old) fs.fchmodSync(descriptor, old.mode & 0o7777);
        write((bytes, position) => {
          for (let at = 0; at < bytes.length; )
            at += fs.writeSync(descriptor, bytes, at, bytes.length - at, position + at);
        });
      } catch (error) {
        fs.closeSync(descriptor);
        throw error;
      }
      // Saves end in the order in which they began, so the latest wins.
      const commit = this.saved.then(() => this.commit(descriptor, draft, path));
      this.saved = commit.catch(() => {});
      await commit;
    } catch (error) {
      fs.rmSync(draft, { force: true });
      throw error;
    }
  }

  private nameOf(file: string | URL): string {
    return typeof file === 'string' ? file : this.urls.fileURLToPath(file);
  }

  private syncAndClose(descriptor: number): Promise<void> {
    const synced = new Promise<void>((resolve, reject) => {
      this.fs.fsync(descriptor, (error) => (error ? reject(error) : resolve()));
    });
    return synced.finally(() => this.fs.closeSync(descriptor));
  }

  private async commit(descriptor: number, draft: string, path: string): Promise<void> {
    await this.syncAndClose(descriptor);
    await this.fs.promises.rename(draft, path);
    try {
      await this.syncAndClose(this.fs.openSync(this.paths.dirname(path), 'r'));
    } catch (error) {
      // Windows and some file systems cannot sync a directory.
      if ((error as NodeJS.ErrnoException).code === 'EIO') throw error;
    }
  }
}
