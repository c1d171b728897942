// Structs, and the variants of unions.
//
//   | header, if it needs one | references | other fields, the widest first |
//
// Ties go by name, so that a layout depends on nothing but the type.

import { Form, HEADER_BYTES, HEADER_VARIANT, MOST_PLAIN_REFERENCES } from '../../core/api/typed/layout.js';
import { wrongType } from '../errors.js';
import type { Machine } from '../machine.js';
import { type Fields, type StructType, TAG, type UnionType } from '../schema/types.js';
import { recordViewClass } from '../views/record.js';
import { addressAs, type ObjectView } from '../views/view.js';
import type { Codec } from './codec.js';
import type { Copy } from './copy.js';
import { ObjectCodec, type SlotVisitor } from './object.js';

export interface Field {
  name: string;
  where: string;
  codec: Codec;
  offset: number;
}

interface Variant {
  union: UnionCodec;
  kind: string;
  number: number;
}

type PlainRecord = Record<string, unknown>;

const widthOf = ({ codec }: Field): number => (codec.isReference ? 16 : codec.slotBytes);

export class RecordCodec extends ObjectCodec {
  /** In the order of the schema. */
  fields: Field[] = [];
  bytes = 0;
  references = 0;
  header = 0;
  readonly name: string;
  private readonly members: Fields;
  private View: (new (codec: ObjectCodec, object: number) => ObjectView) | undefined;

  constructor(
    machine: Machine,
    type: StructType | UnionType,
    readonly variant?: Variant,
  ) {
    super(machine, type, Form.Struct);
    this.whole = variant?.union ?? this;
    this.name = variant ? `${type.name}.${variant.kind}` : type.name;
    this.members = type.kind === 'struct' ? type.fields : type.variants[variant?.kind ?? ''];
  }

  override link(codecOf: (part: unknown) => Codec): void {
    this.fields = Object.entries(this.members).map(([name, part]) => ({
      name,
      where: `${this.name}.${name}`,
      codec: codecOf(part),
      offset: 0,
    }));
    this.isLeaf = this.fields.every(({ codec }) => !codec.target);
    this.references = this.fields.filter(({ codec }) => codec.isReference).length;
    if (this.variant || this.references > MOST_PLAIN_REFERENCES) {
      this.header = this.references | ((this.variant?.number ?? 0) << (8 * HEADER_VARIANT));
      this.bytes = HEADER_BYTES;
    }
    this.layOut(this.fields.toSorted((a, b) => widthOf(b) - widthOf(a) || (a.name < b.name ? -1 : 1)));
  }

  /** Gives the fields their offsets, from `bytes` on. */
  protected layOut(fields: Field[]): void {
    for (const field of fields) {
      field.offset = this.bytes;
      this.bytes += field.codec.slotBytes;
    }
  }

  fieldNamed(name: unknown): Field | undefined {
    return this.fields.find((field) => field.name === name);
  }

  override slotOf(object: number, key: unknown): [Codec, number] | undefined {
    const field = this.fieldNamed(key);
    return field && [field.codec, object + field.offset];
  }

  accessorFor({ codec, offset, where }: Field): PropertyDescriptor {
    const record = this;
    return {
      get(this: ObjectView): unknown {
        return codec.read(addressAs(this, record, where) + offset, where);
      },
      set(this: ObjectView, value: unknown): void {
        const staged = codec.stage(value, where);
        codec.put(addressAs(this, record, where) + offset, staged);
      },
    };
  }

  create(value: object, where: string): number {
    if (Array.isArray(value)) throw wrongType(where, this.label, value);
    return this.machine.granted(this.machine.core.newStruct(this.bytes, this.references, this.header), where);
  }

  fill(object: number, value: object, _where: string, copy?: Copy): void {
    const { fields } = this;
    let done = 0;
    // Engines read properties fastest in this kind of loop, and most values list theirs as the schema does.
    for (const name in value) {
      if (done < fields.length && fields[done].name === name) {
        const { codec, offset, where } = fields[done++];
        codec.put(object + offset, codec.stage((value as PlainRecord)[name], where, copy));
      } else if (!Object.hasOwn(this.members, name) && !(this.variant && name === TAG)) {
        if (Object.hasOwn(value, name)) throw new TypeError(`${this.name}.${name}: there is no such field`);
      }
    }
    for (; done < fields.length; done++) {
      const { name, codec, offset, where } = fields[done];
      const isBuiltIn = name in Object.prototype && !Object.hasOwn(value, name);
      codec.put(object + offset, codec.stage(isBuiltIn ? undefined : (value as PlainRecord)[name], where, copy));
    }
  }

  newView(object: number): ObjectView {
    this.View ??= recordViewClass(this);
    return new this.View(this, object);
  }

  newPlain(): object {
    return this.variant ? { [TAG]: this.variant.kind } : {};
  }

  fillPlain(object: number, plain: object, convert: SlotVisitor): void {
    for (const { name, codec, offset, where } of this.fields) {
      (plain as PlainRecord)[name] = convert(codec, object + offset, where);
    }
  }

  visitReferences(object: number, visit: SlotVisitor): void {
    for (const { codec, offset, where } of this.fields) if (codec.isReference) visit(codec, object + offset, where);
  }

  check(object: number): string | undefined {
    if (this.machine.core.objectBytes(object) >>> 0 < this.bytes) return 'its cell has room for its fields';
    return this.header && this.machine.word(object) !== this.header ? 'it has the header of its type' : undefined;
  }

  empty(where: string, within: Codec[]): object {
    if (within.includes(this)) throw new TypeError(`${where}: ${this.name} contains itself, so it has no empty value`);
    const path = [...within, this];
    return Object.fromEntries(this.fields.map((field) => [field.name, field.codec.empty(field.where, path)]));
  }
}

export class UnionCodec extends ObjectCodec {
  /** In the order of the schema. */
  readonly variants: RecordCodec[];
  /** For each variant's number, less one, its index in `variants`. Numbers go by name, and no header is 0. */
  private readonly indices: number[];
  private readonly byKind: Map<unknown, RecordCodec>;

  constructor(machine: Machine, type: UnionType, Variant: typeof RecordCodec = RecordCodec) {
    super(machine, type, Form.Union);
    const kinds = Object.keys(type.variants);
    const sorted = kinds.toSorted();
    this.variants = kinds.map(
      (kind) => new Variant(machine, type, { union: this, kind, number: sorted.indexOf(kind) + 1 }),
    );
    this.indices = sorted.map((kind) => kinds.indexOf(kind));
    this.byKind = new Map(kinds.map((kind, index) => [kind, this.variants[index]]));
  }

  override link(codecOf: (part: unknown) => Codec): void {
    for (const variant of this.variants) variant.link(codecOf);
    this.isLeaf = this.variants.every((variant) => variant.isLeaf);
  }

  indexOf(object: number): number {
    return this.indices[this.machine.data.getUint16(object + HEADER_VARIANT, true) - 1];
  }

  variantOf(object: number): RecordCodec {
    return this.variants[this.indexOf(object)];
  }

  create(value: object, where: string): number {
    const kind = (value as PlainRecord)[TAG];
    const variant = this.byKind.get(kind);
    if (!variant) throw wrongType(`${this.label}.${TAG}`, `one of ${[...this.byKind.keys()].join(', ')}`, kind);
    return variant.create(value, where);
  }

  fill(object: number, value: object, where: string, copy?: Copy): void {
    this.variantOf(object).fill(object, value, where, copy);
  }

  newView(object: number): ObjectView {
    return this.variantOf(object).newView(object);
  }

  newPlain(object: number): object {
    return this.variantOf(object).newPlain();
  }

  fillPlain(object: number, plain: object, convert: SlotVisitor): void {
    this.variantOf(object).fillPlain(object, plain, convert);
  }

  visitReferences(object: number, visit: SlotVisitor): void {
    this.variantOf(object).visitReferences(object, visit);
  }

  check(object: number): string | undefined {
    return this.indexOf(object) === undefined ? 'its header names a variant' : this.variantOf(object).check(object);
  }

  empty(where: string): never {
    throw new TypeError(`${where}: ${this.label} is a union, so it has no empty value`);
  }
}
