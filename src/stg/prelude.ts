// Reads the prelude. A program reaches little of it, so a binding is parsed only when something looks inside.

import { preludeFiles } from './prelude-files.js';
import { parse } from './syntax/parser.js';
import type { Binding, Declaration, Program } from './syntax/tree.js';

/** In the prelude, only a declaration or a comment starts in the first column. */
const DECLARATION = /^(?!--)(\S+).*(?:\r?\n[ \t].*)*/gm;

function readFile([name, text]: [string, string]): Program {
  const declarations = Array.from(text.matchAll(DECLARATION), ({ 0: own, 1: firstWord, index }): Declaration => {
    let parsed: Declaration | undefined;
    const read = (): Declaration => {
      parsed ??= parse(text.slice(0, index).replace(/.+/g, '') + own, `prelude/${name}`).declarations[0];
      return parsed;
    };
    if (firstWord === 'data') return read();
    return {
      kind: 'binding',
      name: firstWord,
      get value() {
        return (read() as Binding).value;
      },
      get at() {
        return read().at;
      },
    };
  });
  return { declarations };
}

let programs: Program[] | undefined;

/** Checking copies what it needs, so one reading serves every compilation. */
export function loadPrelude(): Program[] {
  programs ??= preludeFiles().map(readFile);
  return programs;
}
