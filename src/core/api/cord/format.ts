// The printf family. `%r` and `%n` are done here, and libc is given each other conversion on its own.

import { allocateCharacters, allocateScanned } from './allocation';
import { CORD_cat } from './concatenate';
import { MOST_OUTPUT, Parser } from './conversion';
import { adopt, CORD_chars, fromBytes } from './make';
import { Cord, EMPTY, lengthOf } from './node';
import { flatten } from './read';
import { CORD_substr } from './substring';

const PERCENT: u32 = 0x25;
const SPACE: u32 = 0x20;
const LETTER_N: u32 = 0x6e;
const LETTER_R: u32 = 0x72;

/** In place of a cord, for a conversion that has failed. No object starts at the last byte of memory. */
const FAILED: Cord = usize.MAX_VALUE;

/** Room for the usual conversion, so that only a long one has to be done twice. */
const SCRATCH_BYTES: usize = 62;

function convertCord(parser: Parser): Cord {
  const whole = load<Cord>(parser.take(4));
  const cord = lengthOf(whole) > parser.precision ? CORD_substr(whole, 0, parser.precision) : whole;
  const length = lengthOf(cord);
  if (parser.width <= length) return cord;
  const padding = CORD_chars(SPACE, parser.width - length);
  return parser.padsOnRight ? CORD_cat(cord, padding) : CORD_cat(padding, cord);
}

function storeCount(parser: Parser, count: usize): void {
  const target = load<usize>(parser.take(4));
  if (parser.integerBytes === 1) store<u8>(target, count);
  else if (parser.integerBytes === 2) store<u16>(target, count);
  else if (parser.integerBytes === 4) store<u32>(target, count);
  else store<u64>(target, <u64>count);
}

/** `convert` is `vsnprintf`. */
function convertByLibc(convert: u32, format: usize, list: usize, scratch: usize): Cord {
  const length = call_indirect<usize>(convert, scratch, SCRATCH_BYTES + 1, format, list);
  if (length > MOST_OUTPUT) return FAILED;
  if (length <= SCRATCH_BYTES) return fromBytes(scratch, length);
  const characters = allocateCharacters(length);
  call_indirect<usize>(convert, characters, length + 1, format, list);
  return adopt(characters, length);
}

/** The output of the conversion at the parser's cursor. `count` characters have come before it. */
function nextConversion(parser: Parser, count: usize, convert: u32, scratch: usize): Cord {
  const start = parser.cursor++;
  const list = parser.list;
  parser.parse();
  if (parser.letter === PERCENT && parser.cursor === start + 2) return CORD_chars(PERCENT, 1);
  if (parser.letter === LETTER_R) return convertCord(parser);
  if (parser.letter === LETTER_N) {
    storeCount(parser, count);
    return EMPTY;
  }
  if (!parser.skipValue()) return FAILED;
  // The format is a private copy, so it can be made to end here for a moment.
  const following = load<u8>(parser.cursor);
  store<u8>(parser.cursor, 0);
  const output = convertByLibc(convert, start, list, scratch);
  store<u8>(parser.cursor, following);
  return output;
}

/** A copy of the format up to its next conversion. */
function nextLiteral(parser: Parser, end: usize): Cord {
  const start = parser.cursor;
  while (parser.cursor < end && <u32>load<u8>(parser.cursor) !== PERCENT) parser.cursor++;
  return fromBytes(start, parser.cursor - start);
}

/** Returns the length of the output, or -1 with `result` unchanged. */
export function CORD__format(result: usize, format: Cord, list: usize, convert: u32): i32 {
  const formatLength = lengthOf(format);
  const characters = flatten(format, 0, formatLength);
  const scratch = allocateCharacters(SCRATCH_BYTES);
  const parser = changetype<Parser>(allocateScanned(offsetof<Parser>()));
  parser.cursor = characters;
  parser.list = list;
  let output = EMPTY;
  let count: usize = 0;
  while (parser.cursor - characters < formatLength) {
    const part =
      <u32>load<u8>(parser.cursor) === PERCENT
        ? nextConversion(parser, count, convert, scratch)
        : nextLiteral(parser, characters + formatLength);
    if (part === FAILED) return -1;
    const length = lengthOf(part);
    if (length > MOST_OUTPUT - count) return -1;
    output = CORD_cat(output, part);
    count += length;
  }
  store<Cord>(result, output);
  return <i32>count;
}
