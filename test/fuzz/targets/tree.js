// Syntax trees, as a front end with a fault gives them to `compile`.

import assert from 'node:assert/strict';
import { deserialize, serialize } from 'node:v8';
import { compile, parse, StgError } from 'ecru/stg';
import { example } from '../../package/support.js';
import { randomProgram } from '../../stg/random/generate.js';
import { changeJson, repeatedly } from '../mutate.js';

const WRITTEN = ['docs/stg-language.md', 'docs/host.md'].map((page) => example(page, 'haskell'));

function withoutPlaces(node) {
  if (typeof node !== 'object') return node;
  if (Array.isArray(node)) return node.map(withoutPlaces);
  if (ArrayBuffer.isView(node)) return node;
  return Object.fromEntries(
    Object.entries(node).flatMap(([key, value]) => (key === 'at' ? [] : [[key, withoutPlaces(value)]])),
  );
}

export function make(random) {
  const text = random.below(8) ? random.pick(WRITTEN) : randomProgram(random.below(2 ** 20)).text;
  return serialize(repeatedly(random, withoutPlaces(parse(text, 'tree.stg')), (tree) => changeJson(random, tree)));
}

export const use = (input) => assert.ok(WebAssembly.validate(compile(deserialize(input))));

export const isClear = (error) => error instanceof StgError && !/the engine refuses/.test(error.message);
