// Checks that what a front end built has the shape of a syntax tree, so that no later pass need doubt it.

import { StgError } from '../diagnostics.js';
import { MOST_ARITY, MOST_NESTING } from '../limits.js';
import { TOO_WIDE } from './atoms.js';
import { TOO_DEEP } from './lexer.js';
import { NESTING_KINDS, PROGRAM, type Shape } from './shapes.js';
import type { Located, Position, Program } from './tree.js';

/** A shared node is compiled once for each use, so a few dozen that share each other could stand for 2^64. */
const MOST_REPEATS = 2 ** 19;
const LONGEST_PATH = 8;

interface Visit {
  value: unknown;
  shape: Shape;
  /** The levels of nesting around the value. */
  depth: number;
  parent?: Visit;
  key: string | number;
  /** Whether it is, or is a part of, a `let`, `case` or cost centre that was seen before. */
  isRepeat?: boolean;
}

/** Even what `parse` returned is checked, since its caller may have changed it. */
export function validate(program: unknown): asserts program is Program {
  const due: Visit[] = [{ value: program, shape: PROGRAM, depth: 0, key: 'program' }];
  const seen = new Set<unknown>();
  let repeats = 0;
  for (let visit = due.pop(); visit; visit = due.pop()) {
    const { value, parent } = visit;
    const nests = isObject(value) && NESTING_KINDS.has(value.kind);
    visit.isRepeat = parent?.isRepeat || (nests && seen.has(value));
    if (nests) seen.add(value);
    if (nests && ++visit.depth > MOST_NESTING) refuseSize(visit, TOO_DEEP);
    if (visit.isRepeat && ++repeats > MOST_REPEATS) {
      refuseSize(visit, `shared expressions stand for more than ${MOST_REPEATS} nodes. Make them join points.`);
    }
    check(visit, due);
  }
}

function refuseSize(visit: Visit, cause: string): never {
  fail(visit, isInCycle(visit) ? 'this expression contains itself. A syntax tree has no cycles.' : cause);
}

/** Checks one value, and adds to `due` those of its parts that have parts. */
function check(visit: Visit, due: Visit[]): void {
  const { value, shape, depth } = visit;
  const checkPart = (part: unknown, partShape: Shape, key: string | number): void => {
    if (part === undefined && partShape.isOptional) return;
    if (!partShape.test?.(part)) due.push({ value: part, shape: partShape, depth, parent: visit, key });
  };

  if (shape.test) mismatch(visit);
  if (shape.item) {
    if (!Array.isArray(value) || (shape.isFilled && value.length === 0)) mismatch(visit);
    if (shape.isArity && value.length > MOST_ARITY) fail(visit, `${pathOf(visit)} has ${TOO_WIDE}`);
    for (let index = value.length - 1; index >= 0; index--) checkPart(value[index], shape.item, index);
    return;
  }
  if (!isObject(value)) mismatch(visit);
  const fields = shape.kinds ? shape.kinds.get(value.kind) : shape.fields;
  if (!fields) mismatch(visit);
  if (value.at !== undefined && !isPosition(value.at)) {
    fail(visit, `${pathOf(visit)}.at should be { source: { name, text }, offset }, with an offset in the text.`);
  }
  for (const key in fields) checkPart(value[key], fields[key], key);
}

function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

function isPosition(at: unknown): at is Position {
  if (!isObject(at) || !isObject(at.source)) return false;
  const { name, text } = at.source;
  if (typeof name !== 'string' || typeof text !== 'string' || !Number.isInteger(at.offset)) return false;
  return (at.offset as number) >= 0 && (at.offset as number) <= text.length;
}

/** The visit and those that lead to it, from the inside out. */
function ancestry(visit: Visit): Visit[] {
  const visits: Visit[] = [];
  for (let each: Visit | undefined = visit; each; each = each.parent) visits.push(each);
  return visits;
}

function isInCycle(visit: Visit): boolean {
  const values = ancestry(visit).map(({ value }) => value);
  return new Set(values).size < values.length;
}

function pathOf(visit: Visit): string {
  const steps = ancestry(visit).map(({ key }) => (typeof key === 'number' ? `[${key}]` : `.${key}`));
  steps.reverse();
  if (steps.length > 2 * LONGEST_PATH) steps.splice(LONGEST_PATH, steps.length - 2 * LONGEST_PATH, '…');
  return steps.join('').slice(1);
}

function describe(value: unknown): string {
  if (Array.isArray(value)) return value.length === 0 ? 'an empty array' : 'an array';
  if (isObject(value)) return typeof value.kind === 'string' ? `of the kind ${describe(value.kind)}` : 'an object';
  if (typeof value === 'string') return `'${value.slice(0, 40)}'`;
  if (typeof value === 'function') return 'a function';
  return typeof value === 'bigint' ? `${value}n` : String(value);
}

function mismatch(visit: Visit): never {
  fail(visit, `${pathOf(visit)} should be ${visit.shape.name}, but is ${describe(visit.value)}.`);
}

function fail(visit: Visit, cause: string): never {
  const located = ancestry(visit).find(({ value }) => isObject(value) && isPosition(value.at));
  throw new StgError(cause, located?.value as Located | undefined);
}
