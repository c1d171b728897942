// GHC builds names from other names, so letters, symbols and some brackets mix freely in them: `$fShow(,)_$c>=`.

import type { Cursor } from './cursor.js';

/** A name that starts like a Haskell variable ends where a hand-written `x=`, `x->`, `x::` or `x--` would expect. */
const PLAIN = /[a-zA-Z_][\w'#]*(?=[\s[\]{}(),;=|\\]|->|--|::|$)/y;
const RUN = /[^\s[\]{}(),;"`\p{C}]+/uy;
const BRACKETED = /\[\]|\((?:[,#%|]*|->)\)/y;
const QUALIFIER = /^(?::?\p{Lu}[\p{L}\p{N}\p{M}_']*\.(?!$))+/u;

/** `[]`, `()`, `(,)`, `(#,#)` and their kin. GHC puts `!` after a constructor that it allocates. */
export const BRACKET_NAME = /(?:\[\]|\(,*\)|\(#,*#\)|\(%,*%\))!?/y;

export function readName(cursor: Cursor): string | undefined {
  const plain = cursor.take(PLAIN);
  if (plain) return plain;
  let name = cursor.take(RUN);
  if (name === undefined || !/\$|[\w'][.:]$/.test(name)) return name;
  for (let part = cursor.take(BRACKETED); part; part = cursor.take(BRACKETED)) name += part + (cursor.take(RUN) ?? '');
  return name;
}

export function unqualified(name: string): string {
  return name.includes('.') ? name.replace(QUALIFIER, '') : name;
}

export function isConstructorName(name: string): boolean {
  return /^[\p{Lu}\p{Lt}:([]/u.test(unqualified(name));
}

/** The number of components, if this names an unboxed tuple. */
export function tupleSize(name: string): number | undefined {
  if (!name.endsWith('#') && !name.endsWith('#)')) return undefined;
  const bare = name.replace(/^GHC\.Prim\./, '');
  if (bare === 'Solo#' || bare === 'Unit#') return 1;
  if (bare === '(##)') return 0;
  return bare.startsWith('(#,') ? bare.length - '(##)'.length + 1 : undefined;
}
