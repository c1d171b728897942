// What the view of a map, a set or a weak map does to its table.

import type { Codec } from '../codecs/codec.js';
import type { TableCodec } from '../codecs/tables.js';
import type { WeakTableCodec } from '../codecs/weak-tables.js';
import { DONE, Steps } from './iterator.js';
import { indexAfter, Moves } from './moves.js';
import { addressOf, type ObjectView } from './view.js';

export class Access {
  /** There is none until something iterates. */
  private moves: Moves | undefined;

  constructor(
    private readonly view: ObjectView,
    readonly codec: TableCodec,
    readonly where: string,
  ) {}

  get table(): number {
    return addressOf(this.view, this.where);
  }

  has(key: unknown): boolean {
    return this.find(key) !== 0;
  }

  get(key: unknown): unknown {
    const entry = this.find(key);
    return entry === 0 ? undefined : this.valueIn(entry);
  }

  add(key: unknown): void {
    this.insert(key, 0);
  }

  set(key: unknown, value: unknown): void {
    const codec = this.codec.value as Codec;
    const staged = codec.stage(value, this.where);
    codec.put(this.insert(key, codec.incoming(staged)) + this.codec.valueOffset, staged);
  }

  setWeakly(key: unknown, value: unknown): void {
    const { where } = this;
    const codec = this.codec as WeakTableCodec;
    const staged = codec.value.stage(value, where);
    codec.store(this.table, codec.objectOfKey(key, where), staged, where);
  }

  delete(key: unknown): boolean {
    const { codec, table } = this;
    if (!codec.machine.core.deleteEntry(table, codec.pass(key, this.where))) return false;
    codec.tidy(table, this.moves);
    return true;
  }

  deleteWeakly(key: unknown): boolean {
    const entry = this.find(key);
    // An ephemeron with no key is retired.
    if (entry !== 0) this.codec.machine.setWord(this.codec.keySlot(entry), 0);
    return this.delete(key);
  }

  clear(): void {
    this.codec.machine.core.clearTable(this.table);
    this.moves?.cleared();
  }

  /** Each of these two takes what `iterate` gives. */
  keyIn(entry: number): unknown {
    return this.codec.key.read(this.codec.keySlot(entry), this.where);
  }

  /** A set's values are its keys. */
  valueIn(entry: number): unknown {
    const { codec } = this;
    return codec.value ? codec.value.read(codec.valueSlot(entry), this.where) : this.keyIn(entry);
  }

  iterate<T>(read: (entry: number) => T): Steps<T> {
    const { codec } = this;
    this.moves ??= new Moves();
    let move = this.moves.end;
    let index = 0;
    return new Steps(() => {
      const { table } = this;
      for (; move.next; move = move.next) index = indexAfter(move, index);
      const found = codec.machine.core.nextEntry(table, index);
      if (found < 0) return DONE;
      const value = read(codec.entryAt(table, found));
      index = found + 1;
      return value;
    });
  }

  private find(key: unknown): number {
    return this.codec.find(this.table, key, this.where);
  }

  private insert(key: unknown, incoming: number): number {
    return this.codec.insert(this.table, this.codec.pass(key, this.where), incoming, this.where, this.moves);
  }
}
