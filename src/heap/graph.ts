// The heap as a graph, for snapshots. Objects do not say what they are, so this follows the schema. It changes nothing
// and uses no scratch memory, since a recording looks at the heap in the middle of an allocation.

import { At, Form, SEGMENT_ROWS, TABLE_BUCKETS } from '../core/api/typed/layout.js';
import { GraphBuilder } from '../inspect/graph/builder.js';
import { EdgeType, type HeapGraph, NodeType } from '../inspect/graph/graph.js';
import { contentOf, measureOf } from './blobs.js';
import { ArrayCodec } from './codecs/arrays.js';
import type { Codec } from './codecs/codec.js';
import { OptionalCodec } from './codecs/nullable.js';
import { RecordCodec, UnionCodec } from './codecs/records.js';
import { TableCodec } from './codecs/tables.js';
import { WeakTableCodec } from './codecs/weak-tables.js';
import type { Machine } from './machine.js';
import type { Root } from './roots.js';
import { labelOf } from './schema/compare.js';
import { addressOf, codecOf } from './views/view.js';

/** Of a string, a snapshot has only the start. */
const MOST_CHARACTERS = 100;

/** Objects start at least 16 bytes apart. */
const SPACING_SHIFT = 4;

class Walk {
  private readonly builder = new GraphBuilder(['(named roots)', '(handles and views)'], SPACING_SHIFT);
  /** An object is tagged with the index of its codec. */
  private readonly codecs: Codec[] = [];
  private readonly tags = new Map<Codec, number>();

  constructor(private readonly machine: Machine) {}

  run(roots: Root[]): HeapGraph {
    const { builder } = this;
    builder.enterRoots(0);
    for (const { name, codec, object } of roots) this.refer(EdgeType.Property, builder.intern(name), codec, object);
    builder.enterRoots(1);
    const named = new Set(roots.map(({ object }) => object));
    let index = 0;
    for (const view of this.machine.scopes.all()) {
      const object = addressOf(view, 'snapshot');
      if (!named.has(object)) this.refer(EdgeType.Element, index++, codecOf(view).whole, object);
    }
    return builder.finish((object, tag) => this.expand(this.codecs[tag], object));
  }

  private bytesAt(object: number): number {
    return this.machine.core.objectBytes(object) >>> 0;
  }

  private refer(type: EdgeType, name: number, codec: Codec, object: number, key = 0): void {
    if (object === 0 || object === this.machine.emptyBlob) return;
    if (!this.tags.has(codec)) this.tags.set(codec, this.codecs.push(codec) - 1);
    this.builder.refer(type, name, object, this.tags.get(codec), key);
  }

  /** Returns the bytes that belong to the slot itself, as a weak one's ephemeron does. */
  private follow(type: EdgeType, name: number, codec: Codec, slot: number, key = 0): number {
    const word = codec.isReference ? this.machine.word(slot) : 0;
    if (codec.form === Form.Weak) {
      const label = type === EdgeType.Element ? this.builder.addString(`[${name}]`) : name;
      this.refer(EdgeType.Weak, label, codec.target as Codec, codec.follow(slot), codec.follow(slot));
      return this.bytesAt(word);
    }
    if (codec instanceof OptionalCodec && codec.value.isReference)
      return this.follow(type, name, codec.value, slot, key);
    this.refer(type, name, codec, word, key);
    return 0;
  }

  private expand(codec: Codec, object: number): void {
    const { builder } = this;
    let bytes = this.bytesAt(object);
    if (codec.form === Form.String) {
      builder.describe(builder.addString(this.startOf(object)), bytes, NodeType.String);
      return;
    }
    const record = codec instanceof UnionCodec ? codec.variantOf(object) : codec instanceof RecordCodec && codec;
    if (record) {
      for (const { name, codec, offset } of record.fields) {
        if (codec.isReference) bytes += this.follow(EdgeType.Property, builder.intern(name), codec, object + offset);
      }
    } else if (codec instanceof ArrayCodec) {
      bytes += this.rowBytes(object);
      const count = codec.element.isReference ? codec.sizeOf(object) : 0;
      for (let index = 0; index < count; index++) {
        bytes += this.follow(EdgeType.Element, index, codec.element, codec.slotAt(object, index));
      }
    } else if (codec instanceof TableCodec) {
      bytes += this.rowBytes(object) + this.rowBytes(object + TABLE_BUCKETS);
      codec.visitEntries(object, (entry) => {
        bytes += codec instanceof WeakTableCodec ? this.followWeakEntry(codec, entry) : this.followEntry(codec, entry);
      });
    }
    builder.describe(builder.intern(record ? record.name : (codec.target?.label ?? labelOf(codec.type))), bytes);
  }

  private followEntry(codec: TableCodec, entry: number): number {
    const { builder } = this;
    const { key, value } = codec;
    const slot = codec.keySlot(entry);
    if (key.isReference) this.follow(EdgeType.Property, builder.intern('(key)'), key, slot);
    if (!value?.isReference) return 0;
    const name = key.isReference ? JSON.stringify(this.startOf(this.machine.word(slot))) : key.read(slot, '');
    return typeof name === 'number' && name >>> 0 === name
      ? this.follow(EdgeType.Element, name, value, codec.valueSlot(entry))
      : this.follow(EdgeType.Property, builder.addString(`[${name}]`), value, codec.valueSlot(entry));
  }

  private followWeakEntry(codec: WeakTableCodec, entry: number): number {
    const { builder } = this;
    const ephemeron = codec.keySlot(entry);
    const key = ephemeron && this.machine.word(ephemeron);
    if (key === 0) return 0;
    this.refer(EdgeType.Weak, builder.intern('(key)'), codec.key, key, key);
    const name = builder.intern('(value, while its key lives)');
    return this.bytesAt(ephemeron) + this.follow(EdgeType.Property, name, codec.value, codec.valueSlot(entry), key);
  }

  /** An array or a table counts for the segments that hold its rows. */
  private rowBytes(rows: number): number {
    const { machine } = this;
    const data = machine.word(rows + At.Data);
    const segments = machine.word(rows + At.Capacity) / SEGMENT_ROWS;
    let bytes = this.bytesAt(data);
    for (let index = 0; segments > 1 && index < segments; index++)
      bytes += this.bytesAt(machine.word(data + 4 * index));
    return bytes;
  }

  private startOf(string: number): string {
    const content = contentOf(this.machine, string);
    const width = 1 + (measureOf(this.machine, string) & 1);
    const units: number[] = [];
    for (let at = 0; at < Math.min(content.length, width * MOST_CHARACTERS); at += width) {
      units.push(width === 1 ? content[at] : content[at] | (content[at + 1] << 8));
    }
    return String.fromCharCode(...units);
  }
}

export function graphOf(machine: Machine, roots: Root[]): HeapGraph {
  return new Walk(machine).run(roots);
}
