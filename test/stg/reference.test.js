// The manual's list of primops is the compiler's.

import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { loadPrelude } from '../../dist/stg/prelude.js';
import { PRIMOPS } from '../../dist/stg/primops/index.js';
import { ROOT } from './support.js';

const LANGUAGE = readFileSync(join(ROOT, 'docs/stg-language.md'), 'utf8');

const codeIn = (text) => Array.from(text.matchAll(/`([^`]+)`/g), ([, code]) => code);

function expand(pattern) {
  const [, before, choices, after] = /^(.*?)\{(.*?)\}(.*)$/.exec(pattern) ?? [];
  return choices ? choices.split(',').flatMap((choice) => expand(before + choice + after)) : [pattern];
}

test('the reference lists every primop, and no other', () => {
  const [, rows, types] = /^## Primops\n.*?\n\| -[^\n]*\n(.*?)\n\n`TYPE` is (.*?)\./ms.exec(LANGUAGE);
  const patterns = rows.split('\n').flatMap((row) => codeIn(row.split('|')[2]));
  const listed = codeIn(types).flatMap((type) => patterns.flatMap((pattern) => expand(pattern.replace('TYPE', type))));
  const inPrelude = loadPrelude().flatMap(({ declarations }) => declarations);
  const known = [
    ...[...PRIMOPS].filter(([, { isPrivate }]) => !isPrivate).map(([name]) => name),
    ...inPrelude.flatMap(({ name }) => /^Primop\.(.+)/.exec(name)?.[1] ?? []),
  ];
  const without = (some, others) => some.filter((name) => !others.includes(name));
  assert.deepEqual([without(known, listed), without(listed, known)], [[], []]);
});
