// Writes an image, in the format of docs/image-format.md. It allocates nothing in the heap, so a full one can be saved.

import { Form, SEGMENT_ROWS } from '../../core/api/typed/layout.js';
import { headerBytesFor, measureOf } from '../blobs.js';
import type { ArrayCodec } from '../codecs/arrays.js';
import type { Codec } from '../codecs/codec.js';
import type { OptionalCodec } from '../codecs/nullable.js';
import type { ObjectCodec } from '../codecs/object.js';
import type { RecordCodec, UnionCodec } from '../codecs/records.js';
import type { TableCodec } from '../codecs/tables.js';
import type { Machine } from '../machine.js';
import type { Marks } from '../marks.js';
import type { Root } from '../roots.js';
import { schemaToText } from '../schema/text.js';
import { MOST_SCHEMA_BYTES, PieceWriter, type Sink } from './pieces.js';
import { SHARED, survey, UNSHARED } from './survey.js';

/** An object whose slots are being written. A weak map has two steps for each entry. */
interface Frame {
  codec: ObjectCodec;
  object: number;
  step: number;
  steps: number;
}

class Encoder {
  private readonly frames: Frame[] = [];
  /** A shared object that has been written gets the next mark. Less UNSHARED, a mark is how a reference starts. */
  private lastMark = SHARED;

  constructor(
    private readonly machine: Machine,
    private readonly marks: Marks,
    private readonly out: PieceWriter,
  ) {}

  root({ codec, object }: Root): void {
    const { frames } = this;
    this.reference(codec, object);
    while (frames.length > 0) {
      const frame = frames[frames.length - 1];
      const step = frame.step++;
      if (frame.step === frame.steps) frames.pop();
      this.step(frame.codec, frame.object, step);
    }
  }

  private step(codec: ObjectCodec, object: number, step: number): void {
    if (codec.form === Form.Struct) {
      const field = (codec as RecordCodec).fields[step];
      this.slot(field.codec, object + field.offset);
    } else if (codec.form === Form.Array) {
      this.slot((codec as ArrayCodec).element, (codec as ArrayCodec).slotAt(object, step));
    } else {
      const table = codec as TableCodec;
      const isWeak = codec.form === Form.WeakTable;
      const entry = table.entryAt(object, isWeak ? step >>> 1 : step);
      if (entry === 0 || (isWeak && !this.hasLiveKey(table, entry))) return;
      if (!isWeak || step % 2 === 0) this.slot(table.key, table.keySlot(entry));
      if (table.value && (!isWeak || step % 2 === 1)) this.slot(table.value, table.valueSlot(entry));
    }
  }

  private hasLiveKey(table: TableCodec, entry: number): boolean {
    return this.marks.get(this.machine.word(table.keySlot(entry))) >= UNSHARED;
  }

  private slot(codec: Codec, slot: number): void {
    const { machine, out } = this;
    if (!codec.isReference) {
      out.copy(slot, codec.slotBytes);
    } else if (codec.form < Form.Optional) {
      const blob = machine.word(slot);
      const measure = measureOf(machine, blob);
      out.count(measure);
      out.copy(blob + headerBytesFor(measure), measure >>> 1);
    } else if (codec.form === Form.Optional) {
      const inner = (codec as OptionalCodec).innerSlot(slot);
      out.byte(Number(inner !== 0));
      if (inner !== 0) this.slot((codec as OptionalCodec).value, inner);
    } else {
      const object = codec.follow(slot);
      const isThere = codec.form !== Form.Weak || this.marks.get(object) >= UNSHARED;
      if (codec.form === Form.Weak) out.byte(Number(isThere));
      if (isThere) this.reference(codec.target as ObjectCodec, object);
    }
  }

  private reference(codec: ObjectCodec, object: number): void {
    const mark = this.marks.get(object);
    this.out.count(mark - UNSHARED);
    if (mark > SHARED) return;
    if (mark === SHARED) this.marks.set(object, ++this.lastMark);
    if (codec.form === Form.Struct) {
      this.record(codec as RecordCodec, object);
    } else if (codec.form === Form.Union) {
      this.out.count((codec as UnionCodec).indexOf(object));
      this.record((codec as UnionCodec).variantOf(object), object);
    } else if (codec.form === Form.Array) {
      this.array(codec as ArrayCodec, object);
    } else {
      this.table(codec as TableCodec, object);
    }
  }

  private push(codec: ObjectCodec, object: number, steps: number): void {
    if (steps > 0) this.frames.push({ codec, object, step: 0, steps });
  }

  private record(codec: RecordCodec, object: number): void {
    if (!codec.isLeaf) this.push(codec, object, codec.fields.length);
    else for (const field of codec.fields) this.slot(field.codec, object + field.offset);
  }

  private array(codec: ArrayCodec, object: number): void {
    const length = codec.sizeOf(object);
    this.out.count(length);
    if (codec.element.isReference) {
      this.push(codec, object, length);
      return;
    }
    for (let index = 0; index < length; ) {
      const run = Math.min(length - index, SEGMENT_ROWS - (codec.rowOf(object, index) % SEGMENT_ROWS));
      this.out.copy(codec.slotAt(object, index), run * codec.element.slotBytes);
      index += run;
    }
  }

  private table(codec: TableCodec, object: number): void {
    const isWeak = codec.form === Form.WeakTable;
    let size = codec.sizeOf(object);
    if (isWeak) {
      codec.visitEntries(object, (entry) => {
        if (!this.hasLiveKey(codec, entry)) size--;
      });
    }
    this.out.count(size);
    this.push(codec, object, codec.extentOf(object) * (isWeak ? 2 : 1));
  }
}

/** The header is written last. */
export function writeImage(machine: Machine, roots: Root[], sink: Sink): void {
  const text = schemaToText(
    roots.map(({ name, codec }) => [name, codec.type]),
    (type) => machine.types.known(type).type,
  );
  const schema = new TextEncoder().encode(text);
  if (schema.length > MOST_SCHEMA_BYTES) {
    throw new RangeError(`save: the names of the roots and their schemas have over ${MOST_SCHEMA_BYTES} bytes`);
  }
  machine.loans.settleAll();
  const out = new PieceWriter(machine, sink);
  out.bytes(schema);
  out.endSection();
  const encoder = new Encoder(machine, survey(machine, roots), out);
  for (const root of roots) encoder.root(root);
  out.writeHeader(schema.length, out.endSection());
}
