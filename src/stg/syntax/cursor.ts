import { StgError } from '../diagnostics.js';
import type { LexerBuffer } from './buffer.js';
import type { Position } from './tree.js';

/** A place in a text that arrives some whole lines at a time. */
export class Cursor {
  /** The lines at hand. Every line ends in a line feed alone, but for the last of the text. */
  lines = '';
  /** The place in `lines`. */
  index = 0;
  private linesOffset = 0;
  private readonly source: { name: string; text: string };

  constructor(
    private readonly buffer: LexerBuffer,
    name: string,
  ) {
    this.source = { name, text: '' };
  }

  /** From the start of the text. */
  get offset(): number {
    return this.linesOffset + this.index;
  }

  /** Whether a character is at hand, after reading on if need be. */
  hasMore(): boolean {
    if (this.index < this.lines.length) return true;
    const { text, fault } = this.buffer.takeLines();
    this.linesOffset += this.lines.length;
    this.lines = text.replace(/\r\n?/g, '\n');
    this.index = 0;
    this.source.text += this.lines;
    if (fault) this.fail(fault, this.source.text.length);
    return text !== '';
  }

  /** Passes what a sticky pattern matches here. */
  take(pattern: RegExp): string | undefined {
    const start = this.index;
    if (!this.sees(pattern)) return undefined;
    this.index = pattern.lastIndex;
    return this.lines.slice(start, this.index);
  }

  sees(pattern: RegExp): boolean {
    pattern.lastIndex = this.index;
    return pattern.test(this.lines);
  }

  position(offset: number): Position {
    return { source: this.source, offset };
  }

  fail(cause: string, offset: number): never {
    throw new StgError(cause, { at: this.position(offset) });
  }
}
