// What each mutator has to itself. In a shared heap it lies in the mutator's record.
//
//   | Own | lists of pins | statistics | links |

import { HAS_THREADS } from '#threads';
import { VECTOR_BYTES, Vector } from '../../blocks/vector';
import { self } from '../../threads/mutator';
import { Pins } from './layout';

export const OWN_BYTES: usize = 256;

/** Where it starts in a mutator's record. */
export const OWN_OFFSET: usize = 256;

@unmanaged
export class Pin {
  object: usize;
}

@unmanaged
export class Own {
  /** Roots while the core allocates: what it is about to store, an ephemeron's key, and a segment with no place yet. */
  incoming: usize;
  key: usize;
  segment: usize;
  /** The table that is allocating, which a collection must not clear. */
  growing: usize;
  scratch: usize;
  scratchBytes: usize;

  @inline pins(list: Pins): Vector<Pin> {
    return changetype<Vector<Pin>>(changetype<usize>(this) + offsetof<Own>() + <usize>list * VECTOR_BYTES);
  }

  @inline get statistics(): usize {
    return changetype<usize>(this) + 64;
  }

  /** Room for 32 links of a table's chains. */
  @inline get links(): usize {
    return changetype<usize>(this) + 128;
  }
}

const single = memory.data(<i32>OWN_BYTES, 8);

/** @inline */
export function own(): Own {
  return changetype<Own>(HAS_THREADS ? changetype<usize>(self()) + OWN_OFFSET : single);
}
