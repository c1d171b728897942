// A set of address ranges, in which adding, finding and removing one take logarithmic time.
//
// It is a treap: a search tree by start and then by end, and a heap by a hash of those. The nodes fill a vector with no
// gaps, so a collection visits them with a plain loop. A link holds an index plus one, or 0.

import { VECTOR_BYTES, Vector } from '../../blocks/vector';
import { fail } from '../../system/console';

@unmanaged
export class Range {
  // The first two are read together as the key, in which `start` is the upper half.
  end: usize;
  start: usize;
  left: u32;
  right: u32;

  @inline get key(): u64 {
    return load<u64>(changetype<usize>(this));
  }

  /** The address of the link to one child. */
  @inline link(isRight: bool): usize {
    return changetype<usize>(this) + offsetof<Range>('left') + 4 * <usize>isRight;
  }
}

/** @inline */
function keyOf(start: usize, end: usize): u64 {
  return ((<u64>start) << 32) | end;
}

/** No two keys have the same one. Ranges often lie at equal distances, which one multiplication would not disguise. */
function priorityOf(key: u64): u64 {
  const odd = ((<u64>0x9e3779b9) << 32) | 0x7f4a7c15;
  const mixed = (key ^ (key >> 32)) * odd;
  return (mixed ^ (mixed >> 32)) * odd;
}

/** The vector, and then the link to the root. */
export const RANGES_BYTES = VECTOR_BYTES + 4;

/** All zeroes is an empty set. */
@unmanaged
export class Ranges {
  @inline private get nodes(): Vector<Range> {
    return changetype<Vector<Range>>(this);
  }

  @inline private get root(): usize {
    return changetype<usize>(this) + VECTOR_BYTES;
  }

  @inline get length(): u32 {
    return this.nodes.length;
  }

  /** They are in no order, and move when the set changes. */
  @inline at(index: u32): Range {
    return this.nodes.at(index);
  }

  @inline clear(): void {
    this.nodes.length = 0;
    store<u32>(this.root, 0);
  }

  private follow(link: usize): Range | null {
    return load<u32>(link) ? this.at(load<u32>(link) - 1) : null;
  }

  /** The first range that is not before the given one, by start and then by end. */
  @inline firstFrom(start: usize, end: usize): Range | null {
    return this.first(keyOf(start, end), false);
  }

  /** The first range that ends after an address, in a set whose ranges do not overlap. */
  @inline firstEndingAfter(address: usize): Range | null {
    return this.first(<u64>address + 1, true);
  }

  private first(least: u64, isByEnd: bool): Range | null {
    let found: Range | null = null;
    let node = this.follow(this.root);
    while (node) {
      const isBefore = (isByEnd ? <u64>node.end : node.key) < least;
      if (!isBefore) found = node;
      node = this.follow(node.link(isBefore));
    }
    return found;
  }

  /** The link to a key's node, or the place where that would go. */
  private linkFor(key: u64): usize {
    let link = this.root;
    let node = this.follow(link);
    while (node && priorityOf(node.key) > priorityOf(key)) {
      link = node.link(node.key < key);
      node = this.follow(link);
    }
    return link;
  }

  /** The set must not have the range yet. */
  add(start: usize, end: usize): void {
    if (!this.nodes.reserve(this.length + 1)) fail(text`ecru: out of memory for another root\n`);
    const key = keyOf(start, end);
    const link = this.linkFor(key);
    const added = this.nodes.push();
    store<u64>(changetype<usize>(added), key);
    // The subtree that it displaces is split into its two children.
    let lesser = added.link(false);
    let greater = added.link(true);
    for (let rest = load<u32>(link); rest; ) {
      const node = this.at(rest - 1);
      const isLesser = node.key < key;
      store<u32>(isLesser ? lesser : greater, rest);
      if (isLesser) lesser = node.link(true);
      else greater = node.link(false);
      rest = load<u32>(node.link(isLesser));
    }
    store<u32>(lesser, 0);
    store<u32>(greater, 0);
    store<u32>(link, this.length);
  }

  remove(range: Range): void {
    let link = this.linkFor(range.key);
    const number = load<u32>(link);
    // Its two children are merged in its place.
    let lesser = range.left;
    let greater = range.right;
    while (lesser && greater) {
      const isLesser = priorityOf(this.at(lesser - 1).key) > priorityOf(this.at(greater - 1).key);
      const top = isLesser ? lesser : greater;
      store<u32>(link, top);
      link = this.at(top - 1).link(isLesser);
      if (isLesser) lesser = load<u32>(link);
      else greater = load<u32>(link);
    }
    store<u32>(link, lesser | greater);
    // The last node moves into the gap.
    if (number !== this.length) store<u32>(this.linkFor(this.at(this.length - 1).key), number);
    this.nodes.remove(number - 1);
  }
}
