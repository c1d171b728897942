// A schema as JSON, in the form of docs/image-format.md.

import { partsOf } from './compare.js';
import {
  array,
  type Fields,
  isObjectType,
  isScalar,
  type KeyType,
  map,
  type ObjectType,
  optional,
  type Part,
  resolve,
  SCALARS,
  type ScalarKind,
  set,
  struct,
  type Type,
  union,
  weak,
  weakMap,
} from './types.js';

/** The most types in one heap, scalars not counted. It bounds the time that a schema takes to check. */
export const MOST_TYPES = 4096;

/** The name of a scalar, or an index in the list of types. */
type Reference = string | number;

/** Members are pairs in a list, since JSON's objects promise no order. */
type Members<T> = [name: string, member: T][];

export type NamedTypes = [name: string, type: ObjectType][];

/** `canonical` picks one of the types that are the same as a given one. */
export function schemaToText(roots: NamedTypes, canonical: (type: Type) => Type): string {
  const indices = new Map<Type, number>();
  const refer = (part: Part): Reference => {
    const type = canonical(resolve(part, 'schema'));
    if (isScalar(type)) return type.kind;
    if (!indices.has(type)) indices.set(type, indices.size);
    return indices.get(type) as number;
  };
  const referAll = (fields: Fields): Members<Reference> =>
    Object.entries(fields).map(([name, part]) => [name, refer(part)]);

  const named = roots.map(([name, type]) => [name, refer(type)]);
  const types: unknown[] = [];
  for (const type of indices.keys()) {
    if (type.kind === 'struct') {
      types.push([type.kind, type.name, referAll(type.fields)]);
    } else if (type.kind === 'union') {
      types.push([
        type.kind,
        type.name,
        Object.entries(type.variants).map(([name, fields]) => [name, referAll(fields)]),
      ]);
    } else {
      types.push([type.kind, ...partsOf(type).map(refer)]);
    }
  }
  return JSON.stringify({ types, roots: named });
}

function listOf(json: unknown, what: string): unknown[] {
  if (!Array.isArray(json)) throw new TypeError(`${what} is not a list`);
  return json;
}

function membersOf<T>(json: unknown, what: string, convert: (member: unknown) => T): Members<T> {
  const names = new Set<unknown>();
  return listOf(json, what).map((pair) => {
    const [name, member] = listOf(pair, `one of ${what}`);
    if (typeof name !== 'string' || names.has(name)) throw new TypeError(`one of ${what} has no name of its own`);
    names.add(name);
    return [name, convert(member)];
  });
}

/** JavaScript lists names such as "7" first, so an object could not keep them in any other order. */
function recordOf<T>(json: unknown, what: string, convert: (member: unknown) => T): Record<string, T> {
  const members = membersOf(json, what, convert);
  const record = Object.fromEntries(members);
  if (Object.keys(record).some((name, index) => name !== members[index][0]))
    throw new TypeError(`${what} are out of order`);
  return record;
}

/** Throws if the text is no schema. Some faults show only when the types are first used. */
export function schemaFromText(text: string): NamedTypes {
  const json = JSON.parse(text) as { types?: unknown; roots?: unknown } | null;
  const entries = listOf(json?.types, 'the types');
  if (entries.length > MOST_TYPES) throw new RangeError(`it has more than ${MOST_TYPES} types`);
  const part = (reference: unknown): (() => Type) => {
    if (typeof reference === 'number' && reference in entries) return () => types[reference];
    if (typeof reference === 'string' && Object.hasOwn(SCALARS, reference))
      return () => SCALARS[reference as ScalarKind];
    throw new TypeError('a reference names no type');
  };
  const key = (reference: unknown): KeyType => part(typeof reference === 'string' ? reference : null)() as KeyType;
  const fields = (members: unknown): Fields => recordOf(members, 'the fields', part);

  const types = entries.map((entry): Type => {
    const [kind, first, second] = listOf(entry, 'a type');
    if (kind === 'struct') return struct(first as string, fields(second));
    if (kind === 'union') return union(first as string, recordOf(second, 'the variants', fields));
    if (kind === 'optional') return optional(part(first));
    if (kind === 'weak') return weak(part(first));
    if (kind === 'array') return array(part(first));
    if (kind === 'set') return set(key(first));
    if (kind === 'map') return map(key(first), part(second));
    if (kind === 'weakMap') return weakMap(part(first), part(second));
    throw new TypeError('a type is of no known kind');
  });
  return membersOf(json?.roots, 'the roots', (reference) => {
    const type = part(reference)();
    if (!isObjectType(type)) throw new TypeError('a root is not an object');
    return type;
  });
}
