// How a table's iterators keep their places while its entries move. The table's view has only the end of this log, and
// each iterator the part that it has not seen, so an iterator that is dropped half way costs nothing.

import { COMPACTION_ROWS } from '../../core/api/typed/layout.js';

/** One step of compaction: the entries from `read` on that have a bit in `kept` went to `write` and after it. */
export interface Move {
  read: number;
  write: number;
  kept: number;
  /** Until this is set, the step has not happened. */
  next: Move | undefined;
}

const blank = (): Move => ({ read: 0, write: 0, kept: 0, next: undefined });

export class Moves {
  end = blank();

  compacted(read: number, write: number, kept: number): void {
    const move = this.end;
    move.read = read;
    move.write = write;
    move.kept = kept;
    this.end = move.next = blank();
  }

  cleared(): void {
    this.compacted(Number.POSITIVE_INFINITY, 0, 0);
  }
}

/** Where an iterator that was about to look at `index` goes on after a move. */
export function indexAfter({ read, write, kept }: Move, index: number): number {
  if (index <= read) return Math.min(index, write);
  if (index > read + COMPACTION_ROWS) return index;
  let moved = write;
  for (let bit = 0; bit < index - read; bit++) moved += (kept >>> bit) & 1;
  return moved;
}
