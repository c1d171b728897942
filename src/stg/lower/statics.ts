// Static objects, and the info tables of constructors.

import { repOfLiteral } from '../check/infer.js';
import type { Atom, Constructor } from '../check/resolved.js';
import { pointerNames } from './info-names.js';
import { HEADER_BYTES, type Layout, layOut, tagOf } from './layout.js';
import { Reach } from './reach.js';
import type { Unit } from './unit.js';
import { constant, type Value } from './value.js';

export interface Described {
  info: number;
  layout: Layout;
}

export class Statics {
  /** Constructors with no fields differ only in their tags, so `tagToEnum#` needs no type. Each has one word here. */
  readonly nullaries: number;
  private readonly described = new Map<Constructor, Described>();

  constructor(private readonly unit: Unit) {
    const layout = { bytes: HEADER_BYTES, pointers: 0 };
    const length = unit.program.nullaryCount;
    this.nullaries = unit.data.words(
      Array.from({ length }, (_, tag) => unit.addInfo({ type: 'Constructor', name: 'constructor', layout, tag })),
    );
  }

  describe(made: Constructor): Described {
    let described = this.described.get(made);
    if (!described) {
      const { int, char } = this.unit.program;
      const layout = layOut(made.fields.map(({ value }) => value));
      const type = made === int ? 'Int' : made === char ? 'Char' : 'Constructor';
      const fields = pointerNames(layout, (index) => `field ${index + 1}`);
      described = { layout, info: this.unit.addInfo({ type, name: made.name, fields, layout, tag: made.tag }) };
      this.described.set(made, described);
    }
    return described;
  }

  private nullary({ tag }: Constructor): Value {
    return constant('pointer', this.nullaries + HEADER_BYTES * tag + tagOf(tag));
  }

  constant(literal: Exclude<Atom, { kind: 'name' }>): Value {
    if (literal.kind === 'nullary') return this.nullary(literal.made);
    // Code that can reach a label has been refused.
    if (literal.kind === 'label') return constant('word', 0n);
    const value = literal.kind === 'string' ? BigInt(this.unit.data.string(literal.value)) : literal.value;
    return constant(repOfLiteral(literal), value);
  }

  /** Gives a static constructor its address. `fill` gives it its fields. */
  reserve(made: Constructor): Value {
    if (made.fields.length === 0) return this.nullary(made);
    const { info, layout } = this.describe(made);
    const reach = new Reach();
    reach.object = this.unit.data.allocate(layout.bytes);
    this.unit.data.set(reach.object, info);
    return constant('pointer', reach.object + tagOf(made.tag), reach);
  }

  fill({ reach }: Value, made: Constructor, fields: Value[]): void {
    for (const [index, field] of fields.entries()) {
      const address = (reach?.object as number) + this.describe(made).layout.offsets[index];
      this.unit.data.set(address, field.constant as number | bigint, field.of);
      if (field.reach) reach?.edges.push(field.reach);
    }
  }
}
