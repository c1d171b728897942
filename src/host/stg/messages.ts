// The byte arrays in which arguments and texts cross. prelude/runtime/tasks.stg describes them.

import type { Runtime } from './interface.js';

/** A word, or a text. */
export type Item = bigint | string;

const LAST_CODE_POINT = 0x10ffff;

/** So many characters can be passed as arguments at once. */
const CHUNK = 8192;

/** Returns the address of the message. */
export function writeMessage(runtime: Runtime, items: Item[]): number {
  // A text has no more characters than UTF-16 units.
  const most = items.reduce((sum, item) => sum + 8 + (typeof item === 'string' ? 4 * item.length + 4 : 0), 0);
  const address = runtime.allocateMessage(most);
  const view = new DataView(runtime.memory.buffer, address >>> 0, most);
  let at = 0;
  for (const item of items) {
    let count = 0;
    if (typeof item === 'string') {
      for (const character of item) view.setUint32(at + 8 + 4 * count++, character.codePointAt(0) as number, true);
    }
    view.setBigInt64(at, typeof item === 'string' ? BigInt(count) : item, true);
    at += 8 + 8 * Math.ceil(count / 2);
  }
  return address;
}

/** Reads the text that a stable pointer holds, and frees that. */
export function takeText(runtime: Runtime, stablePointer: bigint): string {
  const view = new DataView(runtime.memory.buffer, runtime.messageOf(stablePointer) >>> 0);
  runtime.freeStablePointer(stablePointer);
  let text = '';
  for (let index = 0, count = view.getUint32(0, true); index < count; ) {
    const codes: number[] = [];
    while (index < count && codes.length < CHUNK) codes.push(validCode(view.getUint32(8 + 4 * index++, true)));
    text += String.fromCodePoint(...codes);
  }
  return text;
}

/** A Char# can hold any number. */
export function validCode(code: number): number {
  return code >= 0 && code <= LAST_CODE_POINT ? code : 0xfffd;
}
