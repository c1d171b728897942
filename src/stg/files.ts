// From the files that a command names to a module.

import { closeSync, openSync } from 'node:fs';
import { resolve } from 'node:path';
import { InputError } from '../errors.js';
import { naming } from '../host/files.js';
import { during } from '../host/progress.js';
import { type CompileOptions, compile } from './compile.js';
import { programsFromHaskell } from './ghc.js';
import { LexerBuffer } from './syntax/buffer.js';
import { parse } from './syntax/parser.js';
import type { Program } from './syntax/tree.js';

const STANDARD_INPUT = 0;

/** Each file is STG, Haskell, or `-` for STG on standard input. */
export function compileFiles(files: string[], options: CompileOptions = {}): Uint8Array<ArrayBuffer> {
  const paths = files.map((file) => (file === '-' ? file : resolve(file)));
  const repeated = files.find((_, index) => paths.indexOf(paths[index]) !== index);
  if (repeated) throw new InputError(`${repeated}: is given twice`);
  const isHaskell = (file: string): boolean => /\.l?hs$/i.test(file);
  const programs = files.filter((file) => !isHaskell(file)).map(parseFile);
  const haskell = files.filter(isHaskell);
  const fromGhc = haskell.length > 0 ? during('running ghc', () => programsFromHaskell(haskell)) : [];
  return during('compiling STG', () => compile([...fromGhc, ...programs], options));
}

function parseFile(file: string): Program {
  if (file === '-') return parse(new FileBuffer(STANDARD_INPUT, '<stdin>'), '<stdin>');
  const descriptor = naming(file, () => openSync(file, 'r'));
  try {
    return parse(new FileBuffer(descriptor, file), file);
  } finally {
    closeSync(descriptor);
  }
}

/** Names the file when reading it fails. */
class FileBuffer extends LexerBuffer {
  constructor(
    descriptor: number,
    private readonly name: string,
  ) {
    super(descriptor, 'block');
  }

  protected override read(into: Uint8Array): number {
    return naming(this.name, () => super.read(into));
  }
}
