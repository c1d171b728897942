import assert from 'node:assert/strict';
import { chmodSync } from 'node:fs';
import { test } from 'node:test';
import { ECRU, ecru, needs, spawn, temp, write } from '../support/index.js';

// A compiler that takes its time, and fails.
chmodSync(write('bin/ghc', '#!/bin/sh\nsleep "$DELAY"\necho 1.0\n'), 0o755);
write('Main.hs', '');

const ARGUMENTS = ['stg', 'Main.hs', '-o', 'main.wasm'];
const environment = (DELAY) => ({ DELAY, ECRU, TERM: 'xterm', PATH: `${temp('bin')}:${process.env.PATH}` });

test('a long build shows its stage on a terminal, and takes the line away before an error', needs('script'), () => {
  const { stdout } = spawn('script', ['-qc', `"$ECRU" ${ARGUMENTS.join(' ')}`, '/dev/null'], { env: environment('4') });
  const lines = stdout.split('\r\x1b[K');
  assert.match(lines[1], /^ecru: \d+ s, running ghc$/);
  assert.match(lines.at(-1), /^ecru: Main\.hs: Haskell needs GHC/);
});

test('elsewhere it shows none', () => {
  assert.match(ecru(ARGUMENTS, { env: environment('1.5') }).stderr, /^ecru: Main\.hs: .*\n$/);
});
