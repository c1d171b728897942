import { VECTOR_BYTES, Vector } from '../blocks/vector';

/** What an address map holds. Each user gives the last three fields a meaning. */
@unmanaged
export class Entry {
  key: usize;
  /** The next entry in the same bucket, as its index plus one; 0 ends the chain. */
  next: u32;
  value: usize;
  procedure: u32;
  extra: u32;
}

@unmanaged
class Bucket {
  first: u32;
}

export const ADDRESS_MAP_BYTES = 2 * VECTOR_BYTES;

/**
 * A hash table from addresses, hidden from marking. Entries are dense, so a walk costs what the table holds now
 * and not what it once held. Removing one moves the last into its place: walk from the end. All zeroes is empty.
 */
@unmanaged
export class AddressMap {
  @inline get entries(): Vector<Entry> {
    return changetype<Vector<Entry>>(this);
  }

  @inline get buckets(): Vector<Bucket> {
    return changetype<Vector<Bucket>>(changetype<usize>(this) + VECTOR_BYTES);
  }

  @inline get size(): u32 {
    return this.entries.length;
  }

  @inline at(index: u32): Entry {
    return this.entries.at(index);
  }

  find(key: usize): Entry | null {
    const link = this.size ? load<u32>(this.linkTo(key)) : 0;
    return link ? this.at(link - 1) : null;
  }

  /** Adds a key that is not in the map. Returns null when memory is short. */
  add(key: usize): Entry | null {
    const count = this.size + 1;
    if (!this.entries.reserve(count) || (count > this.buckets.capacity && !this.rehash(count))) return null;
    const entry = this.entries.push();
    entry.key = key;
    this.link(this.size - 1);
    return entry;
  }

  remove(entry: Entry): void {
    const link = this.linkTo(entry.key);
    const number = load<u32>(link);
    store<u32>(link, entry.next);
    if (number !== this.size) store<u32>(this.linkTo(this.at(this.size - 1).key), number);
    this.entries.remove(number - 1);
  }

  clear(): void {
    while (this.size) this.remove(this.at(this.size - 1));
  }

  /** Neighbouring keys get neighbouring buckets, which keeps a large table in the cache. */
  private bucketOf(key: usize): Bucket {
    const count = this.buckets.capacity;
    const high = <u32>(key >> 2) >> ctz(count);
    return this.buckets.at((<u32>(key >> 2) + ((high * 0x9e3779b1) >> 7)) & (count - 1));
  }

  /** The address of the link that leads to a key's entry, or that ends its chain. */
  private linkTo(key: usize): usize {
    let link = changetype<usize>(this.bucketOf(key));
    while (load<u32>(link) && this.at(load<u32>(link) - 1).key !== key) {
      link = changetype<usize>(this.at(load<u32>(link) - 1)) + offsetof<Entry>('next');
    }
    return link;
  }

  private link(index: u32): void {
    const bucket = this.bucketOf(this.at(index).key);
    this.at(index).next = bucket.first;
    bucket.first = index + 1;
  }

  /** A vector of words starts at a block and doubles, so the number of buckets is a power of two. */
  private rehash(count: u32): bool {
    if (!this.buckets.reserve(count)) return false;
    for (let index: u32 = 0; index < this.size; index++) this.link(index);
    return true;
  }
}
