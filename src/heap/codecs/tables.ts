// Maps and sets: see src/core/api/typed/tables.

import {
  At,
  COMPACTION_ROWS,
  DELETED,
  Form,
  InEntry,
  KeyForm,
  SHAPE_COUNT_SHIFT,
  SHAPE_FIRST_SHIFT,
  STAMP_BYTES,
} from '../../core/api/typed/layout.js';
import { scratchBlob } from '../blobs.js';
import { wrongType } from '../errors.js';
import type { Machine } from '../machine.js';
import type { MapType, SetType, WeakMapType } from '../schema/types.js';
import { writeString } from '../strings.js';
import { Access } from '../views/access.js';
import type { Moves } from '../views/moves.js';
import { MapView, SetView } from '../views/table.js';
import type { ObjectView } from '../views/view.js';
import type { Codec } from './codec.js';
import type { Copy } from './copy.js';
import { ObjectCodec, requireIterable, type SlotVisitor } from './object.js';

/** The high word of the one NaN that keys use. */
const NAN_HIGH = 0x7ff80000;

/** Fewer deleted entries than this are not worth compacting. */
const LEAST_GAPS = COMPACTION_ROWS / 4;

export class TableCodec extends ObjectCodec {
  declare readonly type: MapType | SetType | WeakMapType;
  key!: Codec;
  /** A set has none. */
  value: Codec | undefined;
  keyForm = KeyForm.Word;
  shape = 0;
  stride = 0;
  keyOffset: number = InEntry.Key;
  valueOffset = 0;
  private keyMask = -1;

  constructor(machine: Machine, type: MapType | SetType | WeakMapType) {
    super(machine, type, type.kind === 'weakMap' ? Form.WeakTable : Form.Table);
  }

  override link(codecOf: (part: unknown) => Codec): void {
    this.key = codecOf(this.type.key);
    this.value = 'value' in this.type ? codecOf(this.type.value) : undefined;
    this.isLeaf = !this.key.target && !this.value?.target;
    if (this.key.form === Form.String) this.keyForm = KeyForm.Blob;
    else if (this.key.slotBytes === 8) this.keyForm = KeyForm.Wide;
    else this.keyMask = (2 ** (8 * this.key.slotBytes) - 1) | 0;
    this.layOut(this.value?.slotBytes ?? 0, this.value?.isReference ?? false);
  }

  protected layOut(valueBytes: number, isReference: boolean): void {
    const hasBlob = this.keyForm === KeyForm.Blob;
    const references = Number(hasBlob) + Number(isReference);
    this.keyOffset = hasBlob ? InEntry.BlobKey : InEntry.Key;
    this.valueOffset = this.keyOffset + (this.keyForm === KeyForm.Wide ? 8 : 4);
    this.stride = this.valueOffset + 4 * Math.ceil(valueBytes / 4) + (this.machine.settings.shared ? STAMP_BYTES : 0);
    const first = references === 0 ? 0 : hasBlob ? this.keyOffset : this.valueOffset;
    this.shape = this.stride | (first << SHAPE_FIRST_SHIFT) | (references << SHAPE_COUNT_SHIFT);
  }

  sizeOf(table: number): number {
    return this.machine.word(table + At.Size);
  }

  /** How many entries it has, the deleted ones included. */
  extentOf(table: number): number {
    return this.machine.word(table + At.Used);
  }

  /** The address of an entry, or 0 if it was deleted. */
  entryAt(table: number, index: number): number {
    const entry = this.machine.row(table, index, this.stride);
    return this.machine.data.getInt32(entry, true) === DELETED ? 0 : entry;
  }

  keySlot(entry: number): number {
    return entry + this.keyOffset;
  }

  valueSlot(entry: number): number {
    return entry + this.valueOffset;
  }

  /** Checks a key, and returns it as the core takes it, good until the next. It never collects. */
  pass(key: unknown, where: string): number {
    if (this.keyForm !== KeyForm.Word) return this.passByAddress(key, where);
    return (this.key.stage(key, where) as number) & this.keyMask;
  }

  private passByAddress(key: unknown, where: string): number {
    const { machine } = this;
    if (this.keyForm === KeyForm.Blob) {
      if (typeof key !== 'string') throw wrongType(where, 'a string', key);
      return writeString(machine, key, scratchBlob, where);
    }
    const staged = this.key.stage(key, where);
    const wide = machine.scratch(8, where);
    // As in a Map, there is one zero and one NaN.
    this.key.put(wide, staged === 0 || Number.isNaN(staged) ? 0 : staged);
    if (Number.isNaN(staged)) machine.data.setUint32(wide + 4, NAN_HIGH, true);
    return wide;
  }

  /** The address of a key's entry, or 0. */
  find(table: number, key: unknown, where: string): number {
    return this.machine.core.findEntry(table, this.pass(key, where)) >>> 0;
  }

  override slotOf(table: number, key: unknown): [Codec, number] | undefined {
    const entry = this.value ? this.find(table, key, this.label) : 0;
    return entry === 0 ? undefined : [this.value as Codec, this.valueSlot(entry)];
  }

  /** The entry of a key that has been passed. The caller puts its value at once. May collect. */
  insert(table: number, key: number, incoming: number, where: string, moves?: Moves): number {
    const entry = this.machine.core.insertEntry(table, key, incoming);
    return entry === 0 ? this.insertWhenFull(table, key, incoming, where, moves) : entry >>> 0;
  }

  /** The gaps of deleted entries may be all the room that there is. The failed insertion kept `incoming` in place. */
  private insertWhenFull(table: number, key: number, incoming: number, where: string, moves?: Moves): number {
    if (this.extentOf(table) === this.sizeOf(table)) throw this.machine.full(where);
    while (this.extentOf(table) > this.sizeOf(table)) this.compact(table, moves);
    return this.machine.granted(this.machine.core.insertEntry(table, key, incoming), where);
  }

  /** Does a step of compaction if one is due. Each deletion pays for one. */
  tidy(table: number, moves?: Moves): void {
    const gaps = this.extentOf(table) - this.sizeOf(table);
    if (gaps > this.sizeOf(table) + LEAST_GAPS || this.machine.word(table + At.Read) !== 0) this.compact(table, moves);
  }

  compact(table: number, moves?: Moves): void {
    const { machine } = this;
    const read = machine.word(table + At.Read);
    const write = machine.word(table + At.Write);
    const kept = machine.core.compactSome(table);
    moves?.compacted(read, write, kept);
  }

  create(value: object, where: string): number {
    requireIterable(this, value, where);
    return this.machine.granted(this.machine.core.newTable(this.shape, this.keyForm), where);
  }

  fill(table: number, items: object, where: string, copy?: Copy): void {
    const { value } = this;
    for (const item of items as Iterable<unknown>) {
      if (value) {
        const [key, plain] = pairOf(item, where);
        const staged = value.stage(plain, where, copy);
        value.put(this.valueSlot(this.insert(table, this.pass(key, where), value.incoming(staged), where)), staged);
      } else {
        this.insert(table, this.pass(item, where), 0, where);
      }
    }
  }

  newView(table: number, where: string): ObjectView {
    return this.value ? new MapView(this, table, where) : new SetView(this, table, where);
  }

  accessFor(view: ObjectView, where: string): Access {
    return new Access(view, this, where);
  }

  newPlain(): object {
    return this.value ? new Map() : new Set();
  }

  /** `visit` must not allocate. */
  visitEntries(table: number, visit: (entry: number) => void, most: number = Number.POSITIVE_INFINITY): void {
    const extent = this.extentOf(table);
    for (let index = 0, count = 0; index < extent && count < most; index++) {
      const entry = this.entryAt(table, index);
      if (entry === 0) continue;
      visit(entry);
      count++;
    }
  }

  fillPlain(table: number, plain: object, convert: SlotVisitor, where: string, most: number): void {
    const add = (entry: number): void => {
      const key = convert(this.key, this.keySlot(entry), where);
      if (this.value) (plain as Map<unknown, unknown>).set(key, convert(this.value, this.valueSlot(entry), where));
      else (plain as Set<unknown>).add(key);
    };
    this.visitEntries(table, add, most);
  }

  visitReferences(table: number, visit: SlotVisitor): void {
    const { value } = this;
    if (value?.isReference) this.visitEntries(table, (entry) => visit(value, this.valueSlot(entry), this.label));
  }

  check(table: number): string | undefined {
    return this.machine.fault(this.machine.core.checkTable(table, this.shape));
  }

  empty(): unknown[] {
    return [];
  }
}

export function pairOf(item: unknown, where: string): [unknown, unknown] {
  if (!Array.isArray(item) || item.length !== 2) throw wrongType(where, 'a pair of a key and a value', item);
  return [item[0], item[1]];
}
