// Random schemas and values, and a model of a heap in plain objects, arrays, Maps and Sets. A weak map is a Map.

import assert from 'node:assert/strict';
import * as ecru from 'ecru';

const whole = (bits, least) => (random) =>
  random.pick([least, least + 2 ** bits - 1, 0, random.below(100), least + (random.below(2 ** 24) % 2 ** bits)]);

const TEXTS = ['', 'a', 'é', '\0', '\ud800', '\udc00x', '😀', 'aĀ', '\ufeff', '\ufffd', 'ï»¿'];
const NUMBERS = [0, -0, Number.NaN, Number.POSITIVE_INFINITY, -1.5, 2 ** 60];

const SCALARS = {
  i8: whole(8, -128),
  u8: whole(8, 0),
  i16: whole(16, -32768),
  u16: whole(16, 0),
  i32: whole(32, -(2 ** 31)),
  u32: whole(32, 0),
  i64: (random) => random.pick([-(2n ** 63n), 2n ** 63n - 1n, BigInt(random.below(50))]),
  u64: (random) => random.pick([2n ** 64n - 1n, BigInt(random.below(50))]),
  f32: (random) => random.pick([...NUMBERS, Math.fround(random.below(1000) / 7)]),
  f64: (random) => random.pick([...NUMBERS, Number.MIN_VALUE, random.below(1000) / 7]),
  bigint: (random) => BigInt(random.below(512) - 256) << BigInt(random.pick([0, 7, 1100])),
  bool: (random) => random.below(2) === 1,
  string: (random) => random.pick(TEXTS).repeat(random.pick([1, 1, 2, 15, 47, 127, 1100])) + random.pick(['', '', 'z']),
  bytes: (random) => new Uint8Array(random.pick([0, 1, 15, 127, 128, 2100])).fill(random.below(256)),
};

const KEYS = ['i8', 'u16', 'i32', 'u32', 'i64', 'u64', 'f64', 'string', 'string'];

const scalarOf = (kind) => Reflect.get(ecru, kind);

export const typeOf = (part) => (typeof part === 'function' ? part() : part);
export const fieldsOf = (type, model) => Object.entries(type.fields ?? type.variants[model.kind]);
export const isRecord = (type) => type.kind === 'struct' || type.kind === 'union';

/** Returns records that refer to each other in every way. */
export function randomSchema(random) {
  const records = [];
  const later = () => {
    const index = random.below(4);
    return () => records[index];
  };
  const scalar = () => scalarOf(random.pick(Object.keys(SCALARS)));
  const part = (depth) => {
    const inner = () => (random.below(2) ? later() : part(depth + 1));
    const makers = [
      () => ecru.optional(scalar()),
      () => ecru.optional(later()),
      () => ecru.optional(ecru.array(inner())),
      () => ecru.weak(later()),
      () => ecru.array(inner()),
      () => ecru.set(scalarOf(random.pick(KEYS))),
      () => ecru.map(scalarOf(random.pick(KEYS)), inner()),
      () => ecru.weakMap(later(), inner()),
      () => records[random.below(records.length + 1)] ?? scalar(),
    ];
    return depth > 1 || random.below(3) === 0 ? scalar() : random.pick(makers)();
  };
  const fields = (counts) =>
    Object.fromEntries(Array.from({ length: random.pick(counts) }, (_, index) => [`f${(index * 7) % 53}`, part(0)]));
  records.push(ecru.struct('A', fields([0, 2, 4])));
  records.push(ecru.union('B', { z: fields([1, 3]), y: {}, x: fields([2, 5]) }));
  records.push(ecru.struct('C', fields([3, 6])));
  records.push(ecru.struct('D', fields([5, 14, 50])));
  return records;
}

/** Makes values, as pairs of what the model gets and what the heap is given. */
export class Maker {
  /** `existing` has objects to share, each as its type, its model and its view. */
  constructor(random, existing) {
    this.random = random;
    this.pool = [...existing];
    this.budget = 6;
  }

  /** One of the objects that are there or have been made, which may not be finished yet. */
  old(type) {
    const choices = this.pool.filter(([other]) => other === type);
    return choices.length > 0 ? this.random.pick(choices).slice(1) : undefined;
  }

  value(part) {
    const type = typeOf(part);
    const { random } = this;
    if (type.kind in SCALARS) {
      const value = SCALARS[type.kind](random);
      return [value, value];
    }
    if (type.kind === 'weak') return this.old(typeOf(type.value)) ?? [null, null];
    if (type.kind === 'optional') {
      return this.budget > 0 && random.below(4) ? this.value(type.value) : [null, random.pick([null, undefined])];
    }
    return ((this.budget-- <= 0 || random.below(3) === 0) && this.old(type)) || this.object(type);
  }

  object(type) {
    const Class = { array: Array, set: Set, map: Map, weakMap: Map }[type.kind] ?? Object;
    const pair = [new Class(), new Class()];
    this.pool.push([type, ...pair]);
    const both = (change) => pair.forEach(change);
    if (isRecord(type)) {
      const kind = type.variants && this.random.pick(Object.keys(type.variants));
      if (kind) both((record) => Object.assign(record, { kind }));
      const fields = fieldsOf(type, pair[0]);
      for (const [name, part] of this.random.below(3) ? fields : fields.reverse()) {
        const value = this.value(part);
        both((record, side) => Object.assign(record, { [name]: value[side] }));
      }
      return pair;
    }
    for (let count = this.budget > 0 ? this.random.below(5) : 0; count > 0; count--) {
      const key = type.kind === 'weakMap' ? this.old(typeOf(type.key)) : type.key && this.value(type.key);
      if (type.key && !key) break;
      const value = type.value && this.value(type.value);
      if (type.kind === 'array') both((array, side) => array.push(value[side]));
      else both((table, side) => (value ? table.set(key[side], value[side]) : table.add(key[side])));
    }
    return pair;
  }
}

/**
 * Walks a model and a view together, and checks that they are the same graph. Returns the live objects. With `isExact`,
 * whatever is only weakly reachable must be gone.
 */
export function compare(rootType, rootModel, rootView, isExact) {
  const found = [];
  const views = new Map();
  const models = new Map();
  const weakChecks = [];
  let waiting = [];

  const visit = (part, model, view) => {
    const type = typeOf(part);
    if (type.kind in SCALARS || model === null) return assert.deepEqual(view, model);
    if (type.kind === 'optional') return visit(type.value, model, view);
    if (type.kind === 'weak') {
      return weakChecks.push(() => (views.has(model) || isExact) && assert.ok(view === (views.get(model) ?? null)));
    }
    if (views.has(model) || models.has(view)) return assert.ok(views.get(model) === view, 'identity differs');
    views.set(model, view);
    models.set(view, model);
    found.push([type, model, view]);
  };

  const visitContents = ([type, model, view]) => {
    if (isRecord(type)) {
      assert.equal(view.kind, model.kind);
      for (const [name, part] of fieldsOf(type, model)) visit(part, model[name], view[name]);
    } else if (type.kind === 'array') {
      assert.equal(view.length, model.length);
      for (const [index, value] of view.entries()) visit(type.value, model[index], value);
    } else if (type.kind === 'weakMap') {
      for (const [key, value] of model) waiting.push([key, () => visit(type.value, value, view.get(views.get(key)))]);
      if (isExact)
        weakChecks.push(() => assert.equal(view.size, [...model.keys()].filter((key) => views.has(key)).length));
    } else {
      assert.equal(view.size, model.size);
      assert.deepEqual([...view.keys()], [...model.keys()]);
      if (type.value) for (const [key, value] of model) visit(type.value, value, view.get(key));
    }
  };

  visit(rootType, rootModel, rootView);
  for (let done = 0, ready = [0]; ready.length > 0; ) {
    while (done < found.length) visitContents(found[done++]);
    ready = waiting.filter(([key]) => views.has(key));
    waiting = waiting.filter(([key]) => !views.has(key));
    for (const [, follow] of ready) follow();
  }
  for (const check of weakChecks) check();
  return found;
}
