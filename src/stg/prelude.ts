import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parse } from './syntax/parser.js';
import type { Program } from './syntax/tree.js';

const FOLDER = fileURLToPath(new URL('../../prelude', import.meta.url));

let parsed: Program[] | undefined;

/** Checking copies what it needs, so one parse serves every compilation. */
export function loadPrelude(): Program[] {
  parsed ??= readdirSync(FOLDER, { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith('.stg'))
    .sort()
    .map((name) => parse(readFileSync(join(FOLDER, name)), `prelude/${name.replaceAll('\\', '/')}`));
  return parsed;
}
