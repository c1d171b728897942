// What the lexer reads through: bytes from a stream go in, and whole lines of text come out.

import { readSync } from 'node:fs';
import { MOST_SOURCE_BYTES } from '../limits.js';
import { type Decoded, Decoder } from './decoder.js';

const BLOCK_BYTES = 64 * 1024;
const NEWLINE = 0x0a;
const STANDARD_INPUT = 0;
const RETRY_MILLISECONDS = 5;

/** A file descriptor, or anything that puts bytes at the start of `into` and returns their number, 0 at its end. */
export type ByteStream = number | { read(into: Uint8Array): number };

/** `line` takes nothing from the stream past the line that the lexer needs. `block` is faster. */
export type Buffering = 'line' | 'block';

/** Feeds `parse` from a stream of UTF-8 or UTF-16, as far as the lexer asks. */
export class LexerBuffer {
  private decoder = new Decoder();
  private readonly block = new Uint8Array(BLOCK_BYTES);
  /** Text that is read and not yet handed on. */
  private held: Decoded = { text: '' };
  private bytesRead = 0;
  private hasEnded = false;

  constructor(
    private stream: ByteStream = STANDARD_INPUT,
    private readonly buffering: Buffering = 'line',
  ) {
    if (buffering !== 'line' && buffering !== 'block') throw new TypeError("buffering is 'line' or 'block'");
  }

  /** Goes on with another stream, in its own encoding, after the text that is read already. `read` may call it. */
  setStream(stream: ByteStream): void {
    this.hold(this.decoder.decode(new Uint8Array(0), true));
    this.decoder = new Decoder();
    this.stream = stream;
    this.hasEnded = false;
  }

  /** The read step, which a subclass may replace. Puts bytes at the start of `into`; returns their number, 0 at the end. */
  protected read(into: Uint8Array): number {
    if (this.buffering === 'block') return readFrom(this.stream, into);
    let count = 0;
    while (count < into.length && readFrom(this.stream, into.subarray(count, count + 1)) > 0) {
      if (into[count++] === NEWLINE) break;
    }
    return count;
  }

  /**
   * One or more whole lines; no text at the end of the stream.
   * @internal
   */
  takeLines(): Decoded {
    while (!this.hasEnded && !this.held.fault) {
      const count = this.read(this.block);
      if (!Number.isInteger(count) || count < 0 || count > BLOCK_BYTES) {
        throw new RangeError(`read must return a number of bytes from 0 to ${BLOCK_BYTES}, not ${count}`);
      }
      this.hasEnded = count === 0;
      const piece = this.decoder.decode(this.block.subarray(0, count), this.hasEnded);
      this.bytesRead += count;
      if (this.bytesRead > MOST_SOURCE_BYTES) piece.fault = `the text is longer than ${MOST_SOURCE_BYTES >> 20} MiB.`;
      this.hold(piece);
      const lastLine = piece.text.lastIndexOf('\n') + 1;
      if (lastLine > 0 && !this.held.fault) return this.takeAllBut(piece.text.length - lastLine);
    }
    this.bytesRead = 0;
    return this.takeAllBut(0);
  }

  private hold({ text, fault }: Decoded): void {
    if (this.held.fault) return;
    const zero = text.indexOf('\0');
    this.held.text += zero < 0 ? text : text.slice(0, zero);
    this.held.fault = zero < 0 ? fault : 'here is a zero byte, so this is binary data and not STG text.';
  }

  private takeAllBut(kept: number): Decoded {
    const { text, fault } = this.held;
    this.held = { text: text.slice(text.length - kept), fault };
    return { text: text.slice(0, text.length - kept), fault };
  }
}

export function bufferOfBytes(bytes: Uint8Array): LexerBuffer {
  let position = 0;
  const read = (into: Uint8Array): number => {
    const piece = bytes.subarray(position, position + into.length);
    into.set(piece);
    position += piece.length;
    return piece.length;
  };
  return new LexerBuffer({ read }, 'block');
}

function readFrom(stream: ByteStream, into: Uint8Array): number {
  if (typeof stream !== 'number') return stream.read(into);
  for (;;) {
    try {
      return readSync(stream, into);
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      if (code === 'EOF') return 0;
      if (code !== 'EAGAIN') throw error;
      // A pipe or terminal that another process made non-blocking.
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, RETRY_MILLISECONDS);
    }
  }
}
