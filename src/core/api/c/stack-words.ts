// The references on a C stack.

import { settings } from '../../settings';
import { isCredible } from '../../spaces/notes';
import { isAllocated } from '../../spaces/objects';
import { markAmbiguous } from '../../tracing/mark';

/**
 * An optimiser that splits a union keeps some of its bytes in a variable of their own, and does not align that. So a
 * pointer may begin at any byte. This finds such words by their highest byte, 16 at a time.
 */
function markMisaligned(start: usize, end: usize): void {
  const least = i8x16.splat(<i8>(settings.leastAddress >> 24));
  const span = i8x16.sub(i8x16.splat(<i8>(settings.greatestAddress >> 24)), least);
  for (let at = start & ~15; at < end; at += 16) {
    const bytes = v128.load(at);
    // The highest bytes of aligned words are left out.
    let rest = i8x16.bitmask(i8x16.le_u(i8x16.sub(bytes, least), span)) & 0x7777;
    for (; rest; rest &= rest - 1) {
      const slot = at + ctz(rest) - 3;
      if (slot < start || slot + 4 > end) continue;
      const word = load<usize>(slot);
      if (isAllocated(word) && isCredible(word)) markAmbiguous(word, slot);
    }
  }
}

export function markStackWords(stackPointer: usize, high: usize): void {
  const start = stackPointer & ~3;
  for (let slot = start; slot + 4 <= high; slot += 4) {
    const word = load<usize>(slot);
    if (word && isCredible(word)) markAmbiguous(word, slot);
  }
  markMisaligned(start, high);
}
