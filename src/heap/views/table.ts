// The views of maps, sets and weak maps.

import type { TableCodec } from '../codecs/tables.js';
import { requireFunction } from '../errors.js';
import type { Access } from './access.js';
import type { Steps } from './iterator.js';
import { PRINTING } from './printing.js';
import { ObjectView } from './view.js';

let accessOf: (view: TableView) => Access;

class TableView extends ObjectView {
  readonly #access: Access;

  constructor(codec: TableCodec, table: number, where: string) {
    super(codec, table);
    this.#access = codec.accessFor(this, where);
  }

  static {
    accessOf = (view) => view.#access;
  }

  get size(): number {
    return this.#access.codec.sizeOf(this.#access.table);
  }

  has(key: unknown): boolean {
    return this.#access.has(key);
  }
}

Object.defineProperties(TableView.prototype, PRINTING);

/** A method may be called on any view, and must refuse one whose table is laid out otherwise. */
function accessAs(view: TableView, one: string, other: string = one): Access {
  const access = accessOf(view);
  const { kind } = access.codec.type;
  if (kind !== one && kind !== other) throw new TypeError(`${access.where}: this is not a ${one}`);
  return access;
}

const listed = (view: TableView): Access => accessAs(view, 'map', 'set');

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
    accessAs(this, 'set').add(key);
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
    accessAs(this, 'map').set(key, value);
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
    accessAs(this, 'weakMap').setWeakly(key, value);
    return this;
  }

  delete(key: unknown): boolean {
    return accessAs(this, 'weakMap').deleteWeakly(key);
  }
}
