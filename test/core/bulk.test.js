import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Machine } from './machine.js';

/** Past the longest length that either routine handles itself. */
const LONGEST = 300;

const machine = new Machine();
const { copyBytes, fillBytes } = machine.core;
const PATTERN = Uint8Array.from({ length: 1024 }, (_, index) => 1 + (index % 251));

/** Compares the bytes around the range too. */
function assertSameEffect(act, model, what) {
  const actual = machine.bytes(0, PATTERN.length);
  actual.set(PATTERN);
  act();
  assert.equal(Buffer.compare(actual, model(PATTERN.slice())), 0, what);
}

test('copyBytes is memmove at every length, whichever way the ranges overlap', () => {
  for (let length = 0; length <= LONGEST; length++) {
    const from = 320 + (length % 17);
    const near = Array.from({ length: 141 }, (_, index) => index - 70);
    for (const distance of [...near, -length - 1, -length, 1 - length, length - 1, length, length + 1]) {
      assertSameEffect(
        () => copyBytes(from + distance, from, length),
        (bytes) => bytes.copyWithin(from + distance, from, from + length),
        `${length} bytes moved by ${distance}`,
      );
    }
  }
});

test('fillBytes is memset at every length and alignment, and uses the low byte of its value', () => {
  for (let length = 0; length <= LONGEST; length++) {
    for (let to = 64; to < 80; to++) {
      for (const value of [0, 0xfe, 0x1234fd, -1]) {
        assertSameEffect(
          () => fillBytes(to, value, length),
          (bytes) => bytes.fill(value, to, to + length),
          `${length} bytes of ${value} at ${to}`,
        );
      }
    }
  }
});

test('a range may end where memory does, and one that is a byte longer traps before it writes', () => {
  for (let length = 1; length <= LONGEST; length++) {
    const last = machine.size - length;
    fillBytes(last, 7, length);
    copyBytes(0, last, length);
    copyBytes(last, 0, length);
    machine.bytes(0, length).fill(9);
    assert.throws(() => fillBytes(last + 1, 9, length), WebAssembly.RuntimeError);
    assert.throws(() => copyBytes(last + 1, 0, length), WebAssembly.RuntimeError);
    assert.throws(() => copyBytes(0, last + 1, length), WebAssembly.RuntimeError);
    assert.deepEqual([...new Set(machine.bytes(last, length))], [7]);
    assert.deepEqual([...new Set(machine.bytes(0, length))], [9]);
  }
});
