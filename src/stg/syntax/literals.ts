// Reads numbers, characters and strings. One that lacks its `#` gives no literal: it is right only in a type.

import type { Cursor } from './cursor.js';
import type { Literal } from './tree.js';

export const NUMBER = /-?(?:0[xX][\da-fA-F]+|\d+(?:\.\d+)?(?:[eE][-+]?\d+)?|(?:NaN|Infinity)(?=#))#{0,2}/y;
export const CHARACTER = /'(?:[^'\\\n]|\\.[^'\s]{0,9})'/uy;

const PLAIN_TEXT = /[^"\\\n]+/y;
const SPACE = /\s+/y;
const HASH = /#/y;
const REST_OF_WORD = /[\w#.]+/y;
const LAST_CODE_POINT = 0x10ffff;
/** No number that fits in 64 bits has more digits. */
const MOST_DIGITS = 20;

const CONTROL_NAMES =
  'NUL SOH STX ETX EOT ENQ ACK BEL BS HT LF VT FF CR SO SI DLE DC1 DC2 DC3 DC4 NAK SYN ETB CAN EM SUB ESC FS GS RS US SP';
const NAMED_ESCAPES = new Map<string, number>([
  ...CONTROL_NAMES.split(' ').map((name, code) => [name, code] as const),
  ...[...'abtnvfr'].map((letter, index) => [letter, 7 + index] as const),
  ...[...'\\"\''].map((mark) => [mark, mark.charCodeAt(0)] as const),
  ['DEL', 127],
]);
const ESCAPE = new RegExp(
  String.raw`\\(?:\d+|x[\da-fA-F]+|o[0-7]+|\^[@-_]|${CONTROL_NAMES.replaceAll(' ', '|')}|DEL|[abtnvfr\\"'])`,
  'y',
);

/** `text` is what NUMBER matched, and the cursor is past it. */
export function readNumber(cursor: Cursor, text: string): Literal | undefined {
  const offset = cursor.offset - text.length;
  const rest = cursor.take(REST_OF_WORD);
  if (rest)
    cursor.fail(`\`${text}${rest}\` is not a number. Numbers look like 1#, 1##, 0xff#, 1.5# and 1.5##.`, offset);
  if (!text.endsWith('#')) return undefined;
  const at = cursor.position(offset);
  const isWide = text.endsWith('##');
  const number = text.slice(0, isWide ? -2 : -1);
  const isHexadecimal = /x/i.test(number);

  if (!isHexadecimal && /[.eEN]|Infinity/.test(number)) {
    const value = isWide ? Number(number) : Math.fround(Number(number));
    if (!Number.isFinite(value) && /\d/.test(number)) {
      cursor.fail(`this number is too large for a ${isWide ? 'Double#' : 'Float#'}.`, offset);
    }
    return { kind: isWide ? 'double' : 'float', value, at };
  }

  const isNegative = number.startsWith('-');
  const digits = number.slice(isNegative ? 1 : 0);
  const magnitude = digits.replace(/^[0x]+/i, '').length > MOST_DIGITS ? 2n ** 64n : BigInt(digits);
  const value = isNegative ? -magnitude : magnitude;
  const isSigned = !isWide && (isNegative || !isHexadecimal);
  if (value !== (isSigned ? BigInt.asIntN(64, value) : BigInt.asUintN(64, value))) {
    const range = isWide ? 'a Word# is from 0 to 2^64 - 1' : 'an Int# is from -2^63 to 2^63 - 1';
    cursor.fail(`this number is out of range: ${range}.`, offset);
  }
  return { kind: 'word', value, at };
}

/** The cursor sees CHARACTER. */
export function readCharacter(cursor: Cursor): Literal | undefined {
  const { offset } = cursor;
  cursor.index++;
  const code = cursor.lines[cursor.index] === '\\' ? readEscape(cursor) : cursor.take(/./suy)?.codePointAt(0);
  if (code === undefined || !cursor.take(/'/y)) cursor.fail('a character literal holds one character.', offset);
  return cursor.take(HASH) ? { kind: 'word', value: BigInt(code), at: cursor.position(offset) } : undefined;
}

/** GHC escapes the bytes beyond ASCII twice, as in `"\\195\\169"#`. Only a whole UTF-8 sequence is taken to be that. */
const FOLLOWING_BYTE = String.raw`\\(?:12[89]|1[3-8]\d|19[01])`;
const ESCAPED_TWICE = new RegExp(
  String.raw`\\(?:19[2-9]|2[01]\d|22[0-3]|(?:22[4-9]|23\d|24[0-4]${FOLLOWING_BYTE})${FOLLOWING_BYTE})${FOLLOWING_BYTE}`,
  'g',
);

function unescapeAgain(text: string): string {
  return text.replace(ESCAPED_TWICE, (bytes) => String.fromCharCode(...bytes.split('\\').slice(1).map(Number)));
}

/** An escape is one byte, and any other character is its bytes in UTF-8. */
export function readString(cursor: Cursor): { text: string; literal?: Literal } {
  const { offset } = cursor;
  let text = '';
  let wideEscape: number | undefined;
  for (cursor.index++; !cursor.take(/"/y); ) {
    const plain = cursor.take(PLAIN_TEXT);
    if (plain) text += Buffer.from(plain).toString('latin1');
    else if (cursor.lines[cursor.index] !== '\\') cursor.fail('this string has no closing `"` on its line.', offset);
    else if (cursor.take(/\\(?=\s)/y)) skipGap(cursor);
    else if (!cursor.take(/\\&/y)) {
      const start = cursor.offset;
      const code = readEscape(cursor);
      if (code > 0xff) wideEscape ??= start;
      text += String.fromCharCode(code);
    }
  }
  if (!cursor.take(HASH)) return { text };
  if (wideEscape !== undefined) cursor.fail('a string holds bytes, so an escape in it is at most \\255.', wideEscape);
  const value = new Uint8Array(Buffer.from(unescapeAgain(text), 'latin1'));
  return { text, literal: { kind: 'string', value, at: cursor.position(offset) } };
}

function skipGap(cursor: Cursor): void {
  const start = cursor.offset - 1;
  while (cursor.hasMore() && cursor.take(SPACE));
  if (!cursor.take(/\\/y)) cursor.fail('a gap in a string must end with `\\`.', start);
}

function readEscape(cursor: Cursor): number {
  const { offset } = cursor;
  const name = cursor.take(ESCAPE)?.slice(1) ?? cursor.fail('this is not an escape that Haskell has.', offset);
  if (name.startsWith('^')) return name.charCodeAt(1) - '@'.charCodeAt(0);
  const code = NAMED_ESCAPES.get(name) ?? Number(`0${name}`);
  if (code > LAST_CODE_POINT) cursor.fail('this escape is past the last character, \\1114111.', offset);
  return code;
}
