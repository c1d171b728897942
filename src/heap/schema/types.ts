// The types that a schema is made of. They are plain, frozen descriptions, and belong to no heap.

import { show, wrongType } from '../errors.js';

export const NUMBER_KINDS = ['i8', 'u8', 'i16', 'u16', 'i32', 'u32', 'f32', 'f64'] as const;
export const BIGINT_KINDS = ['i64', 'u64', 'bigint'] as const;
export const SCALAR_KINDS = [...NUMBER_KINDS, ...BIGINT_KINDS, 'bool', 'string', 'bytes'] as const;

export type ScalarKind = (typeof SCALAR_KINDS)[number];

export interface Scalar<Kind extends ScalarKind = ScalarKind> {
  readonly kind: Kind;
}

/** A function that returns a type, for one that is defined later. What it returns is checked at its first use. */
type Later = () => void;

/** A type as it may be given wherever one is part of another. */
export type Part = Type | Later;

export interface Fields {
  readonly [name: string]: Part;
}

export interface Variants {
  readonly [kind: string]: Fields;
}

export interface StructType<F = Fields> {
  readonly kind: 'struct';
  readonly name: string;
  readonly fields: F;
}

export interface UnionType<V = Variants> {
  readonly kind: 'union';
  readonly name: string;
  readonly variants: V;
}

export interface OptionalType<T = Part> {
  readonly kind: 'optional';
  readonly value: T;
}

export interface WeakType<T = Part> {
  readonly kind: 'weak';
  readonly value: T;
}

export interface ArrayType<T = Part> {
  readonly kind: 'array';
  readonly value: T;
}

export interface SetType<K = Part> {
  readonly kind: 'set';
  readonly key: K;
}

export interface MapType<K = Part, V = Part> {
  readonly kind: 'map';
  readonly key: K;
  readonly value: V;
}

export interface WeakMapType<K = Part, V = Part> {
  readonly kind: 'weakMap';
  readonly key: K;
  readonly value: V;
}

/** A type whose values have identity, and are seen through views. */
export type ObjectType = StructType | UnionType | ArrayType | SetType | MapType | WeakMapType;
export type KeyType = Scalar<Exclude<ScalarKind, 'f32' | 'bigint' | 'bool' | 'bytes'>>;
export type Type = Scalar | OptionalType | WeakType | ObjectType;

/** The name of the field that tells the variants of a union apart. */
export const TAG = 'kind';

/** The most fields of a struct or a variant, and the most variants of a union. */
export const MOST_MEMBERS = 1024;

const made = new WeakSet<object>();
const resolved = new WeakMap<Later, Type>();

function make<T extends object>(type: T): T {
  made.add(type);
  return Object.freeze(type);
}

const isType = (value: unknown): value is Type => made.has(value as object);

/** The type that a part stands for. A function is asked only once. */
export function resolve(part: unknown, where: string): Type {
  const type: unknown = typeof part === 'function' ? (resolved.get(part as Later) ?? part()) : part;
  if (!isType(type)) throw wrongType(where, 'a type, such as i32 or a struct', type);
  if (typeof part === 'function') resolved.set(part as Later, type);
  return type;
}

export const isScalar = (type: Type): type is Scalar => Object.hasOwn(SCALARS, type.kind);

export function isObjectType(type: Type): type is ObjectType {
  return type.kind !== 'optional' && type.kind !== 'weak' && !isScalar(type);
}

type Rule = (type: Type) => string | undefined;

const anything: Rule = () => undefined;
const anObject: Rule = (type) => (isObjectType(type) ? undefined : 'a struct, a union or a collection');
const aKey: Rule = ({ kind }) => (/^([iu]\d+|f64|string)$/.test(kind) ? undefined : 'an integer type, f64 or string');
const notNullable: Rule = ({ kind }) =>
  kind === 'optional' || kind === 'weak' ? 'a type that is never null' : undefined;

/** Checks a type now, and a function's result when it is first needed. */
function checked<T>(part: T, where: string, rule: Rule): T {
  const check = (): Type => {
    const type = resolve(part, where);
    const expected = rule(type);
    if (expected) throw new TypeError(`${where}: expected ${expected}, but got ${type.kind}`);
    return type;
  };
  return (typeof part === 'function' ? check : check()) as T;
}

function checkedMembers<T extends object>(
  members: T,
  where: string,
  check: (member: T[keyof T], name: string) => unknown,
): T {
  if (typeof members !== 'object' || members === null || Array.isArray(members) || isType(members)) {
    throw new TypeError(`${where}: expected an object of names, such as { id: i32 }`);
  }
  if (Object.hasOwn(members, '__proto__')) throw new TypeError(`${where}: "__proto__" cannot be a name`);
  const entries = Object.entries(members);
  if (entries.length > MOST_MEMBERS) throw new RangeError(`${where}: it may have at most ${MOST_MEMBERS} members`);
  return Object.freeze(Object.fromEntries(entries.map(([name, member]) => [name, check(member, name)]))) as T;
}

function checkedFields<F extends Fields>(fields: F, where: string): F {
  return checkedMembers(fields, where, (part, name) => checked(part, `${where}.${name}`, anything));
}

function checkedName(name: string, where: string): string {
  if (typeof name !== 'string' || name === '') throw wrongType(where, 'a name first', name);
  return name;
}

export const SCALARS = Object.fromEntries(SCALAR_KINDS.map((kind) => [kind, make({ kind })])) as {
  readonly [Kind in ScalarKind]: Scalar<Kind>;
};

/** A record with named fields. */
export function struct<F extends Fields>(name: string, fields: F): StructType<F> {
  return make({ kind: 'struct', name: checkedName(name, 'struct'), fields: checkedFields(fields, name) });
}

/** One of several records. The field `kind` of each value has the name of its variant. */
export function union<V extends Variants>(name: string, variants: V): UnionType<V> {
  const all = checkedMembers(variants, checkedName(name, 'union'), (fields, variant) => {
    const own = checkedFields(fields, `${name}.${variant}`);
    if (Object.hasOwn(own, TAG))
      throw new TypeError(`${name}.${variant}: ${show(TAG)} is the field that names a variant`);
    return own;
  });
  if (Object.keys(all).length === 0) throw new TypeError(`${name}: a union needs a variant`);
  return make({ kind: 'union', name, variants: all });
}

/** A value, or null. */
export function optional<T extends Part>(value: T): OptionalType<T> {
  return make({ kind: 'optional', value: checked(value, 'optional', notNullable) });
}

/** A reference that does not keep its object alive, and is null once the object has been collected. */
export function weak<T extends ObjectType | Later>(target: T): WeakType<T> {
  return make({ kind: 'weak', value: checked(target, 'weak', anObject) });
}

export function array<T extends Part>(element: T): ArrayType<T> {
  return make({ kind: 'array', value: checked(element, 'array', anything) });
}

export function set<K extends KeyType>(key: K): SetType<K> {
  return make({ kind: 'set', key: checked(key, 'the key of a set', aKey) });
}

export function map<K extends KeyType, V extends Part>(key: K, value: V): MapType<K, V> {
  return make({
    kind: 'map',
    key: checked(key, 'the key of a map', aKey),
    value: checked(value, 'the value of a map', anything),
  });
}

/** A map from objects, by identity, whose entries last as long as their keys are reachable without them. */
export function weakMap<K extends ObjectType | Later, V extends Part>(key: K, value: V): WeakMapType<K, V> {
  return make({
    kind: 'weakMap',
    key: checked(key, 'the key of a weak map', anObject),
    value: checked(value, 'the value of a weak map', anything),
  });
}
