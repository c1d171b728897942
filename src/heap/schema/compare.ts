// Types are the same when their structure and their names are. The order of fields and of variants does not count.

import { type Fields, type Part, resolve, type Type } from './types.js';

/** How many levels of nested collections a label spells out. */
const LABEL_DEPTH = 4;

/** The key and the value of a collection or a wrapper, those that it has. */
export function partsOf(type: Type): Part[] {
  return [...('key' in type ? [type.key] : []), ...('value' in type ? [type.value] : [])];
}

/** Those, or the types of its fields. */
export function allPartsOf(type: Type): Part[] {
  if (type.kind === 'struct') return Object.values(type.fields);
  return type.kind === 'union'
    ? Object.values(type.variants).flatMap((fields) => Object.values(fields))
    : partsOf(type);
}

/** A type as messages name it. Equal types have equal labels. */
export function labelOf(type: Type, depth: number = LABEL_DEPTH): string {
  if ('name' in type) return type.name;
  const parts = partsOf(type).map((part) => (depth > 0 ? labelOf(resolve(part, type.kind), depth - 1) : '…'));
  return parts.length > 0 ? `${type.kind}(${parts.join(', ')})` : type.kind;
}

/** A place in two types that have been alike on the way to it. */
interface Pair {
  ours: Type;
  theirs: Type;
  where: string;
}

/** What `ours` has and `theirs` lacks, or the reverse. */
function missingMember(ours: object, theirs: object, where: string, others: string): string | undefined {
  const added = Object.keys(ours).find((name) => !Object.hasOwn(theirs, name));
  if (added !== undefined) return `${where}.${added} is not in ${others}`;
  const dropped = Object.keys(theirs).find((name) => !Object.hasOwn(ours, name));
  return dropped === undefined ? undefined : `${where}.${dropped} is only in ${others}`;
}

/** Says where two types first differ, or returns undefined if they are the same. `others` is what `theirs` is from. */
export function difference(ours: Type, theirs: Type, where: string, others: string): string | undefined {
  const pending: Pair[] = [{ ours, theirs, where }];
  const compared = new Map<Type, Set<Type>>();
  const follow = (one: Part, other: Part, place: string): void => {
    pending.push({ ours: resolve(one, place), theirs: resolve(other, place), where: place });
  };
  const followFields = (one: Fields, other: Fields, place: string): string | undefined => {
    const fault = missingMember(one, other, place, others);
    if (!fault) for (const name of Object.keys(one)) follow(one[name], other[name], `${place}.${name}`);
    return fault;
  };

  for (const { ours: one, theirs: other, where: place } of pending) {
    const alike = compared.get(one) ?? new Set();
    if (one === other || alike.has(other)) continue;
    compared.set(one, alike.add(other));
    if (one.kind !== other.kind || labelOf(one) !== labelOf(other)) {
      const name = (type: Type): string => ('name' in type ? `${type.kind} ${type.name}` : labelOf(type));
      return `${place} is ${name(one)}, but ${name(other)} in ${others}`;
    }
    let fault: string | undefined;
    if (one.kind === 'struct' && other.kind === 'struct') {
      fault = followFields(one.fields, other.fields, one.name);
    } else if (one.kind === 'union' && other.kind === 'union') {
      fault = missingMember(one.variants, other.variants, one.name, others);
      for (const name of Object.keys(one.variants)) {
        fault ??= followFields(one.variants[name], other.variants[name], `${one.name}.${name}`);
      }
    } else {
      for (const [index, part] of partsOf(one).entries()) follow(part, partsOf(other)[index], place);
    }
    if (fault) return fault;
  }
  return undefined;
}
