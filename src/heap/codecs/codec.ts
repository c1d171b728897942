// A codec moves the values of one type between JavaScript and the slots of one heap.
//
// A store has two steps. `stage` checks a value and builds whatever it needs in the heap: it may throw, collect, and run
// the program's getters and iterators. `put` does none of these. So a store that fails has changed nothing, and no
// slot's address is kept while anything could move or free it.

import { Form } from '../../core/api/typed/layout.js';
import type { Machine } from '../machine.js';
import type { Type } from '../schema/types.js';
import type { Copy } from './copy.js';
import type { ObjectCodec } from './object.js';

/** What goes into a slot. If it is a reference, it is good only until the next allocation, unless it is pinned. */
export type Staged = number | bigint;

export abstract class Codec {
  readonly isReference: boolean;
  /** The type of the objects that its slots lead to, if they lead to any. */
  target: ObjectCodec | undefined;

  constructor(
    readonly machine: Machine,
    readonly type: Type,
    readonly form: Form,
    readonly slotBytes: number = 4,
  ) {
    this.isReference = form >= Form.String;
  }

  /** Finds the codecs of its parts. They all exist by then, but may not have been linked themselves. */
  link(_codecOf: (part: unknown) => Codec): void {}

  /** `copy` is the copy of plain data that this value is part of. */
  abstract stage(value: unknown, where: string, copy?: Copy): Staged;

  put(slot: number, staged: Staged): void {
    this.machine.link(slot, staged as number);
  }

  abstract read(slot: number, where: string): unknown;

  /** What `put` takes to store a slot's value in another. */
  take(slot: number): Staged {
    return this.isReference ? this.machine.word(slot) : (this.read(slot, '') as Staged);
  }

  /** The object that a slot leads to, or 0. Only for a codec with a `target`. */
  follow(slot: number): number {
    return this.machine.word(slot);
  }

  /** What the core must keep alive while it makes room for a value. */
  incoming(staged: Staged): number {
    return this.isReference ? (staged as number) : 0;
  }

  /** The plain value that a new root or element has. `within` has the structs that it is part of. */
  abstract empty(where: string, within: Codec[]): unknown;
}
