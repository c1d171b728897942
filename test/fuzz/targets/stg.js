// STG source, through the whole compiler.

import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { compile, parse, StgError } from 'ecru/stg';
import { randomProgram } from '../../stg/random/generate.js';
import { ROOT } from '../../support/files.js';
import { changeBytes, changeList, NUMBERS, repeatedly } from '../mutate.js';

const read = (path) => readFileSync(join(ROOT, path), 'utf8').replace(/^--.*/gm, '');
const WRITTEN = ['test/host/programs/library.stg', 'examples/resume/collatz.stg'].map(read);

const TOKEN = /"(?:\\.|[^"\\\n])*"#?|\(#|#\)|[[\](){};,]|[^\s[\](){};,]+/g;
const ODD_TOKENS = [
  ...NUMBERS.flatMap((number) => [`${number}#`, `${number}##`]),
  ...String.raw`1e999## 0.5# 99999999999999999999# '\1114112'# "\256"# "" {- -} scc<x> \u \s \r _ () [] :`.split(' '),
  ...'data foreign export safe unsafe let letrec join joinrec case of in main __proto__ constructor :: -> IO'.split(
    ' ',
  ),
];
const OPTIONS = [{}, {}, {}, { profile: true }, { ticky: true, eagerBlackholing: true }, { capabilities: 2 }];

/** Tokens of one sort can stand in the same places, so swapping them gets past the parser. */
function sortOf(token) {
  if (/^(case|of|in|let|letrec|join|joinrec|data|foreign|export)$/.test(token)) return token.slice(0, 1);
  if (/^(-?\d|['"])/.test(token)) return 'literal';
  if (/^[A-Z]/.test(token)) return 'constructor';
  if (/^[^(].*#$/.test(token)) return 'primop';
  return /^[a-z_]/.test(token) ? 'variable' : token.slice(0, 1);
}

function changeTokens(random, tokens) {
  if (random.below(3) === 0) return changeList(random, tokens, () => [random.pick(random.pick([tokens, ODD_TOKENS]))]);
  const at = random.pick([...tokens.keys()].filter((index) => sortOf(tokens[index]).length > 1));
  if (at === undefined) return tokens;
  // Names that are near are likely to be in scope.
  const near = tokens.slice(Math.max(at - 40, 0), at + 1);
  const others = random.pick([near, near, near, tokens, ODD_TOKENS]);
  const sort = random.below(5) ? sortOf(tokens[at]) : random.pick(['literal', 'variable', 'constructor']);
  return tokens.with(at, random.pick([tokens[at], ...others.filter((token) => sortOf(token) === sort)].slice(-20)));
}

export function make(random) {
  const text = random.below(2) ? random.pick(WRITTEN) : randomProgram(random.below(2 ** 20)).text;
  const tokens = repeatedly(random, text.match(TOKEN), (list) => changeTokens(random, list));
  const source = Buffer.from(tokens.join(' ').replaceAll(';', ';\n'));
  return random.below(8) ? source : changeBytes(random, source);
}

export function use(input, random) {
  assert.ok(WebAssembly.validate(compile(parse(input, 'bad.stg'), random.pick(OPTIONS))));
}

export const isClear = (error) =>
  error instanceof StgError && /^bad\.stg:\d+:\d+: |^there is no `main`/.test(error.message);
