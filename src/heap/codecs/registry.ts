// The codecs of one heap. Types that are the same share one, however often and wherever they were written down.

import type { Machine } from '../machine.js';
import { allPartsOf, difference, labelOf } from '../schema/compare.js';
import { MOST_TYPES } from '../schema/text.js';
import { isObjectType, isScalar, resolve, type Type } from '../schema/types.js';
import { ArrayCodec } from './arrays.js';
import { BigIntCodec, BytesCodec, StringCodec } from './blobs.js';
import type { Codec } from './codec.js';
import { NullableCodec, OptionalCodec, WeakCodec } from './nullable.js';
import { BoolCodec, FloatCodec, IntegerCodec, LongCodec } from './numbers.js';
import type { ObjectCodec } from './object.js';
import { RecordCodec, UnionCodec } from './records.js';
import { TableCodec } from './tables.js';
import { WeakTableCodec } from './weak-tables.js';

export type Classes = Record<Type['kind'], new (machine: Machine, type: Type) => Codec>;

export const CLASSES = {
  i8: IntegerCodec,
  u8: IntegerCodec,
  i16: IntegerCodec,
  u16: IntegerCodec,
  i32: IntegerCodec,
  u32: IntegerCodec,
  i64: LongCodec,
  u64: LongCodec,
  f32: FloatCodec,
  f64: FloatCodec,
  bool: BoolCodec,
  string: StringCodec,
  bytes: BytesCodec,
  bigint: BigIntCodec,
  optional: OptionalCodec,
  weak: WeakCodec,
  struct: RecordCodec,
  union: UnionCodec,
  array: ArrayCodec,
  set: TableCodec,
  map: TableCodec,
  weakMap: WeakTableCodec,
} satisfies Record<Type['kind'], unknown> as Classes;

/** A schema may write one type down many times, but a function that makes new types for ever must be stopped. */
const MOST_MENTIONS = 16 * MOST_TYPES;

export class Registry {
  private readonly codecs = new WeakMap<Type, Codec>();
  private readonly byLabel = new Map<string, Codec[]>();
  private count = 0;

  constructor(
    private readonly machine: Machine,
    private readonly classes: Classes = CLASSES,
  ) {}

  /** The codec of a part of a type that has one. */
  readonly known = (part: unknown): Codec => this.codecs.get(resolve(part, 'schema')) as Codec;

  objectCodec(part: unknown, where: string): ObjectCodec {
    const type = resolve(part, where);
    if (!isObjectType(type))
      throw new TypeError(`${where}: expected a struct, a union or a collection, but got ${labelOf(type)}`);
    if (!this.codecs.has(type)) this.add([type], where, true);
    return this.known(type) as ObjectCodec;
  }

  /** An image lists each type once, so its types are not compared with each other. */
  adopt(types: Type[]): void {
    this.add(types, 'schema', false);
  }

  /** The types that some lead to, and that have no codec yet. This is where the program's functions run. */
  private unknownFrom(types: Type[], where: string): Type[] {
    const found = new Set(types);
    for (const type of found) {
      for (const part of allPartsOf(type)) {
        const next = resolve(part, labelOf(type));
        if (!this.codecs.has(next)) found.add(next);
      }
      if (found.size > MOST_MENTIONS) throw new RangeError(`${where}: the schema has over ${MOST_MENTIONS} parts`);
    }
    return [...found].filter((type) => !this.codecs.has(type));
  }

  /** Registers all the types or, if it throws, none. */
  private add(types: Type[], where: string, mayRepeat: boolean): void {
    const chosen = new Map<Type, Codec>();
    const labelled = new Map<string, Codec[]>();
    const created: Codec[] = [];
    let { count } = this;
    for (const type of this.unknownFrom(types, where)) {
      const label = labelOf(type);
      const namesakes = labelled.get(label) ?? [...(this.byLabel.get(label) ?? [])];
      labelled.set(label, namesakes);
      let codec = mayRepeat ? namesakes.find((other) => !difference(type, other.type, '', '')) : undefined;
      if (!codec) {
        if (!isScalar(type) && ++count > MOST_TYPES)
          throw new RangeError(`${where}: a heap may have ${MOST_TYPES} types`);
        codec = new this.classes[type.kind](this.machine, type);
        namesakes.push(codec);
        created.push(codec);
      }
      chosen.set(type, codec);
    }
    this.count = count;
    for (const [label, namesakes] of labelled) this.byLabel.set(label, namesakes);
    for (const [type, codec] of chosen) this.codecs.set(type, codec);
    // The others ask these whether they lead to objects.
    for (const codec of created) if (codec instanceof NullableCodec) codec.link(this.known);
    for (const codec of created) if (!(codec instanceof NullableCodec)) codec.link(this.known);
  }
}
