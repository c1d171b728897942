import assert from 'node:assert/strict';
import { closeSync, openSync, readFileSync } from 'node:fs';
import { test } from 'node:test';
import { compile, LexerBuffer, parse } from '../../dist/stg/index.js';
import { write } from './support.js';

const TEXT = `-- é 𝄞\ntext = "é\\\n  \\𝄞"#;\n{- a\n b -}\nmain = \\r [s] case indexCharOffAddr# [text 2#] of c -> foreign putchar [c s];\n`;

const utf16 = (text) => Buffer.from(text, 'utf16le');
const namesIn = ({ declarations }) => declarations.map(({ name }) => name);

/** A stream that gives at most `most` bytes at a time. `rest()` is what it has not given. */
function streamOf(text, most = Infinity) {
  let bytes = Buffer.from(text);
  return {
    read(into) {
      const count = bytes.copy(into, 0, 0, Math.min(most, into.length));
      bytes = bytes.subarray(count);
      return count;
    },
    rest: () => bytes.toString(),
  };
}

const ENCODINGS = {
  'a byte order mark': Buffer.from(`\ufeff${TEXT}`),
  CRLF: Buffer.from(TEXT.replaceAll('\n', '\r\n')),
  CR: Buffer.from(TEXT.replaceAll('\n', '\r')),
  'UTF-16LE': utf16(`\ufeff${TEXT.replaceAll('\n', '\r\n')}`),
  'UTF-16BE': utf16(`\ufeff${TEXT}`).swap16(),
  'UTF-16LE with no mark': utf16(TEXT),
  'UTF-16BE with no mark': utf16(TEXT).swap16(),
};

test('every encoding gives the same tree, wherever the reads cut it', () => {
  const expected = parse(TEXT);
  for (const [name, bytes] of Object.entries(ENCODINGS)) {
    for (const most of [1, 2, 3, 5, 7]) {
      assert.deepEqual(parse(new LexerBuffer(streamOf(bytes, most), 'block')), expected, `${name} by ${most}`);
    }
    assert.deepEqual(parse(new LexerBuffer(streamOf(bytes), 'line')), expected, `${name} by lines`);
  }
});

test('UTF-16 with a mark and CRLF compiles to the same module', () => {
  assert.deepEqual(compile(parse(ENCODINGS['UTF-16LE'])), compile(parse(TEXT)));
});

test('line buffering leaves in the stream the lines after a fault, and block buffering does not', () => {
  for (const [buffering, rest] of [
    [undefined, 'c = d;\n'],
    ['block', ''],
  ]) {
    const stream = streamOf('a = b;\nb = };\nc = d;\n');
    assert.throws(() => parse(new LexerBuffer(stream, buffering), 'in'), { message: /^in:2:5: / });
    assert.equal(stream.rest(), rest);
  }
});

test('a file descriptor is a stream, and a line may be longer than a block', () => {
  const descriptor = openSync(write('long.stg', `a = "${'é'.repeat(100_000)}"#;\nb = };\nrest`), 'r');
  assert.throws(() => parse(new LexerBuffer(descriptor, 'line'), 'in'), { message: /^in:2:5: / });
  assert.equal(readFileSync(descriptor, 'utf8'), 'rest');
  closeSync(descriptor);
});

test('a buffer goes on with another stream, in another encoding', () => {
  const buffer = new LexerBuffer(streamOf('a = b;'));
  assert.deepEqual(namesIn(parse(buffer)), ['a']);
  assert.deepEqual(namesIn(parse(buffer)), []);
  buffer.setStream(streamOf(utf16('\ufeffé = b;')));
  assert.deepEqual(namesIn(parse(buffer)), ['é']);
});

test('a subclass can replace the read step, and change the stream from there', () => {
  class Chain extends LexerBuffer {
    waiting = [streamOf(utf16('\ufeff= a; c')), streamOf('\ufeff = b;')];

    read(into) {
      const count = super.read(into);
      if (count > 0 || this.waiting.length === 0) return count;
      this.setStream(this.waiting.shift());
      return this.read(into);
    }
  }
  assert.deepEqual(namesIn(parse(new Chain(streamOf('a = b;\nb ')))), ['a', 'b', 'c']);
});

test('a read step that returns nonsense is refused', () => {
  for (const count of [undefined, -1, 2 ** 20]) {
    assert.throws(() => parse(new LexerBuffer({ read: () => count }, 'block')), /read must return a number of bytes/);
  }
});

test('a stream that never ends is refused at the limit', () => {
  const read = (into) => into.fill(0x20).length;
  assert.throws(() => parse(new LexerBuffer({ read }, 'block')), /longer than 256 MiB/);
});

test('bytes that are not text are refused at their place', () => {
  for (const [bytes, message] of [
    [Buffer.from('a = b;\n-- caf\xe9 noir\n', 'latin1'), /^in:2:7: the bytes here are not valid UTF-8/],
    [Buffer.from('a = é').subarray(0, -1), /^in:1:5: the bytes here are not valid UTF-8/],
    [utf16('\ufeffa =\n \ud800 b'), /^in:2:2: the bytes here are not valid UTF-16/],
    [utf16('\ufeffa = b').subarray(0, -1), /^in:1:5: the bytes here are not valid UTF-16/],
    [Buffer.from('\x7fELF\x02\x01\x01\0\0\0'), /^in:1:8: .*binary data/],
    [Buffer.from('\0asm\x01\0\0\0'), /^in:1:1: this is a WebAssembly module/],
    [Buffer.from('fffe000061000000', 'hex'), /^in:1:1: this is UTF-32/],
  ]) {
    assert.throws(() => parse(bytes, 'in'), { message });
    assert.throws(() => parse(new LexerBuffer(streamOf(bytes, 1), 'block'), 'in'), { message });
  }
});
