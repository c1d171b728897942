// Parsing one conversion of a printf format, and taking its arguments.
//
//   % flags width .precision size letter

import { alignUp } from '../../system/memory';

/** No output may be longer, since its length is returned as an `int`. */
export const MOST_OUTPUT: usize = 0x7fffffff;

const DIGIT_ZERO: u32 = 0x30;

export function isOneOf(character: u32, set: usize): bool {
  for (let at = set; load<u8>(at); at++) if (<u32>load<u8>(at) === character) return true;
  return false;
}

/** A place in a format and in its arguments, with the conversion that was parsed last. */
@unmanaged
export class Parser {
  /** The next character of a format that ends in a NUL. */
  cursor: usize;
  /** A `va_list`: the next argument. Each takes at least four bytes, and is aligned to its size. */
  list: usize;
  width: usize;
  /** The largest number when there is none. */
  precision: usize;
  /** The size of the integer that the conversion's size names. */
  integerBytes: u32;
  letter: u32;
  isLongDouble: bool;
  padsOnRight: bool;

  /** Steps over the next argument, and returns its address. */
  take(bytes: usize): usize {
    const argument = alignUp(this.list, bytes);
    this.list = argument + bytes;
    return argument;
  }

  /** Parses what follows a `%`, and takes the arguments of its stars. The letter may be anything, even the NUL. */
  parse(): void {
    this.padsOnRight = false;
    while (true) {
      if (this.accept(text`-`)) this.padsOnRight = true;
      else if (!this.accept(text`+ #0'`)) break;
    }
    const width = this.number();
    if (width < 0) this.padsOnRight = true;
    this.width = <usize>abs(width);
    const precision: i64 = this.accept(text`.`) ? this.number() : -1;
    this.precision = precision < 0 ? usize.MAX_VALUE : <usize>precision;
    this.isLongDouble = this.accept(text`L`);
    this.integerBytes = this.size();
    this.letter = load<u8>(this.cursor++);
  }

  private accept(set: usize): bool {
    if (!isOneOf(load<u8>(this.cursor), set)) return false;
    this.cursor++;
    return true;
  }

  /** A star's argument, or digits, of which there may be none. Too many give just more than `MOST_OUTPUT`. */
  private number(): i64 {
    if (this.accept(text`*`)) return load<i32>(this.take(4));
    let value: i64 = 0;
    while (this.accept(text`0123456789`)) {
      value = min(value * 10 + <i64>(<u32>load<u8>(this.cursor - 1) - DIGIT_ZERO), <i64>MOST_OUTPUT + 1);
    }
    return value;
  }

  private size(): u32 {
    if (this.accept(text`h`)) return this.accept(text`h`) ? 1 : 2;
    if (this.accept(text`l`)) return this.accept(text`l`) ? 8 : 4;
    if (this.accept(text`j`)) return 8;
    this.accept(text`zt`);
    return 4;
  }

  /** Steps over the value of one of libc's conversions. Returns false if the letter is not one. */
  skipValue(): bool {
    if (isOneOf(this.letter, text`diouxX`)) this.take(max(this.integerBytes, 4));
    else if (isOneOf(this.letter, text`aAeEfFgG`)) this.take(this.isLongDouble ? 16 : 8);
    else if (isOneOf(this.letter, text`cCsSp`)) this.take(4);
    else return isOneOf(this.letter, text`m`);
    return true;
  }
}
