// A description is one word that says where an object's references are. Its low two bits give its form.
// The encoding is that of gc_mark.h, so that C programs can supply their own.

export const FORM_BITS: u32 = 3;

/** Any word in this many bytes from the object's start may be a reference. Zero means pointer-free. */
export const LENGTH: u32 = 0;

/** The highest bit stands for the object's first word, the next for its second, and so on. */
export const BITMAP: u32 = 1;
export const BITMAP_WORDS: u32 = 30;

/** The slot that the lowest of a bitmap's bits stands for. @inline */
export function slotOfBit(object: usize, bits: u32): usize {
  return object + 4 * (31 - ctz(bits));
}

/** The embedder traces the object. */
export const PROCEDURE: u32 = 2;

/** The embedder finds the real description in the object, or through it. */
export const PER_OBJECT: u32 = 3;
