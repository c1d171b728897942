// The link pass takes any constant in the state's range for an address, and no other. So a number that falls there by
// chance would be changed, and an address that the optimiser has disguised would not.

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Core } from '../../dist/link/core.js';
import { readArchive } from '../../dist/prebuilt.js';
import { Op, opcodeInfo } from '../../dist/wasm/opcodes.js';

/** Far more than any offset that could be folded into an address. */
const NEAR = 2 ** 20;

function wordsOfBytes(bytes) {
  const buffer = Buffer.from(bytes);
  return Array.from({ length: buffer.length >> 2 }, (_, index) => buffer.readUInt32LE(4 * index));
}

function wordsOfSignedLeb(bytes) {
  const bits = bytes.reduceRight((sum, byte) => (sum << 7n) | BigInt(byte & 0x7f), 0n);
  const value = BigInt.asIntN(7 * bytes.length, bits);
  return [value, value >> 32n].map((word) => Number(BigInt.asUintN(32, word)));
}

function wordsOf({ op, a, rest }) {
  if (op === Op.i64Const) return wordsOfSignedLeb(rest);
  if (rest?.length === 16 && op !== Op.brTable) return wordsOfBytes(rest);
  return /^(i32|memory)/.test(opcodeInfo(op).immediates) ? [a >>> 0] : [];
}

/** Every 32-bit word in the core's code and data that passes a test, with the place where it is. */
function constants({ module }, matches) {
  return [
    ...module.functions.map(({ name, body }) => [name, body.flatMap(wordsOf)]),
    ...module.data.map(({ bytes }) => ['data', wordsOfBytes(bytes)]),
  ].flatMap(([place, words]) => words.filter(matches).map((word) => `0x${word.toString(16)} in ${place}`));
}

for (const [file, bytes] of readArchive('cores')) {
  const load = () => new Core(bytes.slice());

  test(`${file} has no constant in the part of the state's range that holds no state`, () => {
    const core = load();
    const end = core.constant('origin') + core.constant('stateBytes');
    assert.deepEqual(
      constants(core, (word) => word > core.stateEnd && word < end),
      [],
    );
  });

  test(`once ${file} is moved, nothing in it is near the old place of its state, or near the negation of that`, () => {
    const core = load();
    const origin = core.constant('origin');
    const isNear = (word) => [origin, 2 ** 32 - origin].some((place) => Math.abs(word - place) < NEAR);
    assert.ok(constants(core, isNear).length > 100);
    core.moveTo(NEAR);
    assert.deepEqual(constants(core, isNear), []);
  });
}
