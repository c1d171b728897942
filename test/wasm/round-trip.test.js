// Decoding and then encoding must change nothing that an independent disassembler can see.

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { readCore } from '../../dist/prebuilt.js';
import { decode } from '../../dist/wasm/decode.js';
import { encode } from '../../dist/wasm/encode.js';
import { compile, needs, spawn, write } from '../support/index.js';

const FEATURES = new URL('features.c', import.meta.url);

const MODULES = {
  "the collector's core": () => readCore('mark-sweep'),
  'C with SIMD, tail calls and exceptions': () => compile(FEATURES, ['-O2', '-msimd128', '-mtail-call']),
  'a stripped module': () => compile(FEATURES, ['-O0', '-s']),
};

/** Binaryen names types by their structure, so their order in the file does not show. */
function disassemble(bytes) {
  const { status, stdout, stderr } = spawn('wasm-dis', ['--all-features', write('module.wasm', bytes)]);
  assert.equal(status, 0, stderr);
  // The names of the module and of its data segments are not kept.
  return stdout.replace(/^( ?\((?:module|data)) \$\S+/gm, '$1');
}

for (const [name, make] of Object.entries(MODULES)) {
  test(`${name} is the same module after decoding and encoding`, needs('wasm-dis'), () => {
    const original = make();
    const copy = encode(decode(original));
    assert.ok(WebAssembly.validate(copy));
    assert.equal(disassemble(copy), disassemble(original));
    assert.deepEqual(encode(decode(copy)), copy);
  });
}
