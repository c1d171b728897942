// The views of maps, sets and weak maps.

import type { Codec } from '../codecs/codec.js';
import type { TableCodec } from '../codecs/tables.js';
import type { WeakTableCodec } from '../codecs/weak-tables.js';
import { requireFunction } from '../errors.js';
import { DONE, Steps } from './iterator.js';
import { indexAfter, Moves } from './moves.js';
import { PRINTING } from './printing.js';
import { addressOf, ObjectView } from './view.js';

/** What a view of a table knows. */
class Access<C extends TableCodec> {
  /** There is none until something iterates. */
  moves: Moves | undefined;

  constructor(
    readonly view: ObjectView,
    readonly codec: C,
    readonly where: string,
  ) {}

  get table(): number {
    return addressOf(this.view, this.where);
  }

  find(key: unknown): number {
    return this.codec.find(this.table, key, this.where);
  }

  get(key: unknown): unknown {
    const entry = this.find(key);
    return entry === 0 ? undefined : this.valueIn(entry);
  }

  insert(key: unknown, incoming: number): number {
    return this.codec.insert(this.table, this.codec.pass(key, this.where), incoming, this.where, this.moves);
  }

  delete(key: unknown): boolean {
    const { codec, table } = this;
    if (!codec.machine.core.deleteEntry(table, codec.pass(key, this.where))) return false;
    codec.tidy(table, this.moves);
    return true;
  }

  clear(): void {
    this.codec.machine.core.clearTable(this.table);
    this.moves?.cleared();
  }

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
}

let accessOf: (view: TableView) => Access<TableCodec>;

class TableView extends ObjectView {
  readonly #access: Access<TableCodec>;

  constructor(codec: TableCodec, table: number, where: string) {
    super(codec, table);
    this.#access = new Access(this, codec, where);
  }

  static {
    accessOf = (view) => view.#access;
  }

  get size(): number {
    return this.#access.codec.sizeOf(this.#access.table);
  }

  has(key: unknown): boolean {
    return this.#access.find(key) !== 0;
  }
}

Object.defineProperties(TableView.prototype, PRINTING);

/** A method may be called on any view, and must refuse one whose table is laid out otherwise. */
function accessAs(view: TableView, one: string, other: string = one): Access<TableCodec> {
  const access = accessOf(view);
  const { kind } = access.codec.type;
  if (kind !== one && kind !== other) throw new TypeError(`${access.where}: this is not a ${one}`);
  return access;
}

const listed = (view: TableView): Access<TableCodec> => accessAs(view, 'map', 'set');

class ListedView extends TableView {
  delete(key: unknown): boolean {
    return listed(this).delete(key);
  }

  clear(): void {
    listed(this).clear();
  }

  keys(): Steps<unknown> {
    const access = listed(this);
    return access.iterate((entry) => access.keyIn(entry));
  }

  values(): Steps<unknown> {
    const access = listed(this);
    return access.iterate((entry) => access.valueIn(entry));
  }

  entries(): Steps<[unknown, unknown]> {
    const access = listed(this);
    return access.iterate((entry) => [access.keyIn(entry), access.valueIn(entry)]);
  }

  forEach(visit: (value: unknown, key: unknown, view: this) => void, receiver?: unknown): void {
    requireFunction(`${listed(this).where}.forEach`, visit);
    for (const [key, value] of this.entries()) visit.call(receiver, value, key, this);
  }
}

export class SetView extends ListedView {
  add(key: unknown): this {
    accessAs(this, 'set').insert(key, 0);
    return this;
  }

  [Symbol.iterator](): Steps<unknown> {
    return this.keys();
  }
}

export class MapView extends ListedView {
  get(key: unknown): unknown {
    return accessOf(this).get(key);
  }

  set(key: unknown, value: unknown): this {
    const access = accessAs(this, 'map');
    const codec = access.codec.value as Codec;
    const staged = codec.stage(value, access.where);
    codec.put(access.insert(key, codec.incoming(staged)) + access.codec.valueOffset, staged);
    return this;
  }

  [Symbol.iterator](): Steps<[unknown, unknown]> {
    return this.entries();
  }
}

export class WeakMapView extends TableView {
  get(key: unknown): unknown {
    return accessOf(this).get(key);
  }

  set(key: unknown, value: unknown): this {
    const access = accessAs(this, 'weakMap') as Access<WeakTableCodec>;
    const { codec, where } = access;
    const staged = codec.value.stage(value, where);
    codec.store(access.table, codec.objectOfKey(key, where), staged, where);
    return this;
  }

  delete(key: unknown): boolean {
    const access = accessAs(this, 'weakMap');
    const entry = access.find(key);
    // An ephemeron with no key is retired.
    if (entry !== 0) access.codec.machine.data.setUint32(access.codec.keySlot(entry), 0, true);
    return access.delete(key);
  }
}
