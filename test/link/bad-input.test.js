import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { test } from 'node:test';
import fc from 'fast-check';
import { InputError } from '../../dist/errors.js';
import { link } from '../../dist/link/index.js';
import { decode } from '../../dist/wasm/decode.js';
import { encode } from '../../dist/wasm/encode.js';
import { compile, ecru, LIST_PROGRAM, temp, write } from '../support/index.js';

const list = write('list.c', LIST_PROGRAM);
const plain = compile(list, ['-O2', '-s']);

const section = (id, ...bytes) => [id, bytes.length, ...bytes];
const text = (string) => [string.length, ...Buffer.from(string)];
const module = (...sections) => Uint8Array.from([0, 0x61, 0x73, 0x6d, 1, 0, 0, 0, ...sections.flat()]);
const [TYPE, FUNCTION, MEMORY] = [section(1, 1, 0x60, 0, 0), section(3, 1, 0), section(5, 1, 0, 1)];
const code = (...bytes) => section(10, 1, bytes.length + 2, 0, ...bytes, 0x0b);
const withCode = (...bytes) => module(TYPE, FUNCTION, MEMORY, code(...bytes));
const exporting = (name) => module(TYPE, FUNCTION, MEMORY, section(7, 1, ...text(name), 0, 0), code());

const isOneLine = (error) => error instanceof InputError && !error.message.includes('\n');

function objectFile() {
  assert.equal(ecru(['cc', '-c', list, '-o', 'list.o']).status, 0);
  return readFileSync(temp('list.o'));
}

/** It passes for Emscripten's, with an `sbrk` that takes nothing. */
function withWrongSbrk() {
  const parts = decode(plain);
  const start = parts.exports.find(({ name }) => name === '_start');
  parts.exports.push({ ...start, name: 'stackSave' }, { ...start, name: 'sbrk' });
  return encode(parts);
}

const calling = (name) =>
  compile(write(`${name}.c`, `void ${name}(double); int main(void) { ${name}(1); }`), ['-Wl,--allow-undefined']);

test('each kind of bad input gets one line with its name and the cause, and no output is made or changed', () => {
  const cases = {
    empty: ['', /empty/],
    source: [LIST_PROGRAM, /not a WebAssembly module/],
    component: [Uint8Array.from([0, 0x61, 0x73, 0x6d, 0x0d, 0, 1, 0]), /component/],
    short: [plain.subarray(0, plain.length >> 1), /cut short/],
    object: [objectFile(), /object file/],
    wasm64: [module(section(5, 1, 4, 1)), /wasm64/],
    shared: [module(section(5, 1, 3, 1, 1)), /shared memory/],
    memories: [module(section(5, 2, 0, 1, 0, 1)), /several memories/],
    'no memory': [module(TYPE), /no memory/],
    'no stack': [withCode(), /cannot find the stack pointer/],
    'ill-typed': [withCode(0x6a), /damaged/],
    dynamic: [module(section(0, ...text('dylink.0'))), /dynamic linking/],
    structs: [module(section(1, 1, 0x5f, 0)), /WasmGC/],
    try_table: [withCode(0x1f, 0x40, 0, 0x0b), /try_table/],
    relaxed: [withCode(0xfd, 0x80, 0x02), /relaxed SIMD/],
    continuations: [withCode(0xe0, 0), /stack switching/],
    asyncify: [exporting('asyncify_start_unwind'), /Asyncify/],
    sbrk: [withWrongSbrk(), /cannot find Emscripten's sbrk/],
    unknown: [calling('GC_levitate'), /GC_levitate, which ecru does not provide/],
    mistyped: [calling('GC_malloc'), /GC_malloc with the wrong types/],
  };
  const earlier = write('out/earlier.wasm', 'earlier');
  for (const [index, [name, [contents, cause]]] of Object.entries(cases).entries()) {
    write(`${name}.wasm`, contents);
    const { status, stdout, stderr } = ecru(['link', `${name}.wasm`, '-o', index % 2 ? earlier : 'out/new.wasm']);
    assert.deepEqual([name, status, stdout], [name, 1, '']);
    assert.match(stderr, new RegExp(`^ecru: ${name}\\.wasm: .*\\n$`));
    assert.match(stderr.split('.wasm: ')[1], cause);
  }
  assert.deepEqual(readdirSync(temp('out')), ['earlier.wasm']);
  assert.equal(readFileSync(earlier, 'utf8'), 'earlier');
});

test("a module with one of Emscripten's imports that suspend is refused, and one with their callback forms is not", () => {
  const importing = (name) => {
    const parts = decode(plain);
    const start = parts.exports.find((entry) => entry.name === '_start');
    parts.exports.push({ ...start, name: 'stackSave' });
    parts.functions.unshift({ ...parts.functions.find((func) => func.import), import: { module: 'env', name } });
    return () => link(encode(parts));
  };
  for (const name of ['emscripten_sleep', '__asyncjs__fetch', '_emval_await', 'emscripten_idb_load']) {
    assert.throws(importing(name), new RegExp(`imports ${name}, which suspends.*JSPI`));
  }
  // These pass that check, and fail a later one.
  for (const name of ['emscripten_async_wget', 'emscripten_idb_async_load', 'emscripten_thread_sleep']) {
    assert.throws(importing(name), /cannot find Emscripten's sbrk/);
  }
});

test('a module that is cut short is refused, wherever the cut is', () => {
  for (let length = 0; length < plain.length; length += length < 1000 ? 1 : 97) {
    const part = plain.subarray(0, length);
    // A cut between two sections may leave a module that nothing can tell from a whole one.
    if (!WebAssembly.validate(part)) assert.throws(() => link(part), isOneLine, `cut at ${length}`);
  }
});

test('a module with a changed byte is refused in one line, or linked into a valid one', () => {
  const property = fc.property(fc.nat(plain.length - 1), fc.nat(255), (position, byte) => {
    try {
      return WebAssembly.validate(link(Uint8Array.from(plain).with(position, byte)));
    } catch (error) {
      if (!isOneLine(error)) throw error;
    }
  });
  fc.assert(property, { numRuns: 60 });
});
