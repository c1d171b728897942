// Which test files run, in what order, and on which collectors. Names are relative to test/.

import { readdirSync } from 'node:fs';
import { join, resolve, sep } from 'node:path';

/** These build C or C++ with whichever collector they are given. Every other file runs once. */
const ON_EACH_COLLECTOR = [
  'cord/',
  'cxx/',
  'gc/',
  'growth/',
  'headers/',
  'heaps/',
  'link/',
  'programs/',
  'roots/',
  'speed-paths/',
];

/** Files in those folders that depend on no collector, or choose their own. */
const EXCEPTIONS = [
  'gc/mark-sweep.',
  'headers/headers.',
  'link/bad-input.',
  'link/stack-guard.',
  'programs/emscripten.',
];

/** These start first, in this order, so that no core is left to finish a long file alone. */
const SLOWEST = [
  'programs/sqlite',
  'package/',
  'stg/haskell',
  'programs/',
  'roots/optimiser',
  'roots/generated',
  'cord/',
  'cxx/',
  'threads/',
  'stg/',
];

const isAmong = (starts, name) => starts.some((start) => name.startsWith(start));
const rank = (name) => [...SLOWEST, ''].findIndex((start) => name.startsWith(start));

export const runsOnce = (name) => !isAmong(ON_EACH_COLLECTOR, name) || isAmong(EXCEPTIONS, name);

/** The test files in `folder` whose paths begin with `start`, at any depth. */
export function testsAt(folder, start) {
  const prefix = resolve(start);
  const all = readdirSync(folder, { recursive: true }).filter((name) => name.endsWith('.test.js'));
  const beginning = (text) => all.filter((name) => join(folder, name).startsWith(text));
  // test/heap is a folder of its own, and not short for test/heaps.
  const inside = beginning(prefix + sep);
  return inside.length > 0 ? inside : beginning(prefix);
}

export const inOrder = (names) => [...new Set(names)].sort().sort((a, b) => rank(a) - rank(b));
