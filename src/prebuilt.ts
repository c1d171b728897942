// The archives that the build makes for the compilers. The cores are much alike, so together they shrink to a sixth.

import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { brotliCompressSync, brotliDecompressSync, constants } from 'node:zlib';
import { createTar, parseTar } from 'nanotar';

type Archive = 'cores' | 'prelude';

const FOLDER = new URL('./prebuilt/', import.meta.url);

const archives = new Map<Archive, Map<string, Uint8Array>>();

/** Its files, by name. Their bytes are shared, and must not be changed. */
export function readArchive(archive: Archive): Map<string, Uint8Array> {
  let files = archives.get(archive);
  if (!files) {
    const tar = brotliDecompressSync(readFileSync(new URL(`${archive}.tar.br`, FOLDER)), { chunkSize: 2 ** 21 });
    files = new Map(parseTar(new Uint8Array(tar)).map(({ name, data }) => [name, data ?? new Uint8Array(0)]));
    archives.set(archive, files);
  }
  return files;
}

export function readCore(name: string): Uint8Array {
  const bytes = readArchive('cores').get(`${name}.wasm`);
  if (!bytes) throw new Error(`there is no core called ${name}`);
  return bytes.slice();
}

export function writeArchive(archive: Archive, files: [name: string, data: Uint8Array | string][]): void {
  const tar = createTar(
    files.map(([name, data]) => ({ name, data })),
    { attrs: { mtime: 0 } },
  );
  // The higher qualities take ten times as long.
  const params = { [constants.BROTLI_PARAM_QUALITY]: 9 };
  mkdirSync(FOLDER, { recursive: true });
  writeFileSync(new URL(`${archive}.tar.br`, FOLDER), brotliCompressSync(tar, { params }));
}
