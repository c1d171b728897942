// Reads JSON from a file a piece at a time, since a snapshot may be longer than a string can be.

import { readSync } from 'node:fs';
import { InputError } from '../../errors.js';

const PIECE_BYTES = 1 << 20;

/** The most that a header or a string may take. */
const MOST_TEXT_BYTES = 1 << 26;

const END = -1;
const [SPACE, QUOTE, BACKSLASH, COMMA, ZERO, NINE] = Buffer.from(' "\\,09');
const [OPEN_LIST, CLOSE_LIST, OPEN_OBJECT, CLOSE_OBJECT] = Buffer.from('[]{}');

export function damaged(cause: string): InputError {
  return new InputError(`is not a whole heap snapshot: ${cause}`);
}

export class Scanner {
  private bytes = Buffer.alloc(PIECE_BYTES);
  private at = 0;
  private end = 0;
  /** Where the text that is being read began, or END. */
  private kept = END;

  constructor(private readonly descriptor: number) {}

  /** Calls `member` after each key of an object, to read the value. */
  object(member: (key: unknown) => void): void {
    this.sequence(OPEN_OBJECT, CLOSE_OBJECT, () => {
      const key = this.value();
      this.expect(':'.charCodeAt(0));
      member(key);
    });
  }

  /** Calls `item` to read each value of a list. */
  list(item: () => void): void {
    this.sequence(OPEN_LIST, CLOSE_LIST, item);
  }

  wholeNumber(): number {
    let byte = this.peekPastSpace();
    if (byte < ZERO || byte > NINE) throw this.unexpected('a whole number');
    let value = 0;
    for (; byte >= ZERO && byte <= NINE; byte = this.peek()) {
      value = 10 * value + byte - ZERO;
      this.at++;
    }
    return value;
  }

  value(): unknown {
    this.peekPastSpace();
    this.kept = this.at;
    this.skip();
    const text = this.bytes.toString('utf8', this.kept, this.at);
    this.kept = END;
    try {
      return JSON.parse(text);
    } catch {
      throw damaged('it is not JSON');
    }
  }

  /** Passes one value, of any depth. */
  skip(): void {
    let depth = 0;
    for (let byte = this.peekPastSpace(); ; byte = this.peek()) {
      const closes = byte === CLOSE_LIST || byte === CLOSE_OBJECT;
      if (byte === END) throw this.unexpected('a value');
      if (depth === 0 && (closes || byte === COMMA)) return;
      this.at++;
      if (byte === QUOTE) this.skipString();
      if (byte === OPEN_LIST || byte === OPEN_OBJECT) depth++;
      if (closes) depth--;
      if (depth === 0 && (closes || byte === QUOTE)) return;
    }
  }

  private skipString(): void {
    for (let isEscaped = false; ; ) {
      const byte = this.peek();
      if (byte === END) throw this.unexpected('a quote');
      this.at++;
      if (byte === QUOTE && !isEscaped) return;
      isEscaped = byte === BACKSLASH && !isEscaped;
    }
  }

  private sequence(open: number, close: number, item: () => void): void {
    this.expect(open);
    for (let isFirst = true; this.peekPastSpace() !== close; isFirst = false) {
      if (!isFirst) this.expect(COMMA);
      item();
    }
    this.at++;
  }

  private expect(byte: number): void {
    if (this.peekPastSpace() !== byte) throw this.unexpected(`\`${String.fromCharCode(byte)}\``);
    this.at++;
  }

  private unexpected(wanted: string): InputError {
    return damaged(this.peek() === END ? 'it ends too soon' : `expected ${wanted}`);
  }

  /** It also passes a byte order mark, whose bytes start no token. */
  private peekPastSpace(): number {
    for (; ; this.at++) {
      const byte = this.peek();
      if (byte > SPACE ? byte !== 0xef && byte !== 0xbb && byte !== 0xbf : byte <= 0) return byte;
    }
  }

  private peek(): number {
    return this.at < this.end || this.refill() ? this.bytes[this.at] : END;
  }

  private refill(): boolean {
    const kept = this.bytes.subarray(this.kept === END ? this.end : this.kept, this.end);
    if (kept.length >= MOST_TEXT_BYTES) throw damaged(`it has a value longer than ${MOST_TEXT_BYTES >> 20} MiB`);
    if (kept.length > this.bytes.length / 2) this.bytes = Buffer.alloc(2 * this.bytes.length);
    this.at = kept.copy(this.bytes);
    if (this.kept !== END) this.kept = 0;
    this.end = this.at + readSync(this.descriptor, this.bytes, this.at, this.bytes.length - this.at, null);
    return this.at < this.end;
  }
}
