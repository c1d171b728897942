import { InputError } from '../errors.js';
import type { Located, Position } from './syntax/tree.js';

/** How many characters of a long line are shown on each side of the place. */
const CONTEXT = 60;

/** What could move a terminal's cursor, hide text or reorder it. */
const UNPRINTABLE = /[\p{Cc}\p{Cf}\p{Cs}\p{Zl}\p{Zp}]/gu;

/** A fault in a program. Its message is `file:line:column: cause`, then the line, then a mark under the place. */
export class StgError extends InputError {
  constructor(cause: string, { at }: Located = {}) {
    const lines = cause.split('\n').map(harmless).join('\n');
    super(at ? `${placeOf({ at })}: ${lines}\n${excerpt(at)}` : lines);
  }
}

/** `file:line:column`, or nothing for a node with no position. A column counts characters from 1. */
export function placeOf({ at }: Located): string | undefined {
  if (!at) return undefined;
  const { line, start } = lineOf(at);
  const before = at.source.text.slice(start, at.offset).replace(/[\u{10000}-\u{10ffff}]/gu, '_');
  return `${harmless(at.source.name)}:${line}:${before.length + 1}`;
}

const lineStarts = new WeakMap<Position['source'], { length: number; starts: number[] }>();

/** The back end asks for the places of many nodes, so the lines of a text are found once. */
function lineOf({ source, offset }: Position): { line: number; start: number } {
  const { text } = source;
  let known = lineStarts.get(source);
  if (known?.length !== text.length) {
    known = { length: text.length, starts: [0] };
    for (let end = text.indexOf('\n'); end >= 0; end = text.indexOf('\n', end + 1)) known.starts.push(end + 1);
    lineStarts.set(source, known);
  }
  let low = 0;
  for (let high = known.starts.length; high - low > 1; ) {
    const middle = (low + high) >> 1;
    if (known.starts[middle] <= offset) low = middle;
    else high = middle;
  }
  return { line: low + 1, start: known.starts[low] };
}

function excerpt(at: Position): string {
  const { text } = at.source;
  const { start } = lineOf(at);
  const newline = text.indexOf('\n', at.offset);
  const end = newline < 0 ? text.length : newline;
  const isLong = end - start > 2 * CONTEXT;
  const from = isLong ? Math.max(start, at.offset - CONTEXT) : start;
  const to = isLong ? Math.min(end, at.offset + CONTEXT) : end;
  const before = (from > start ? '…' : '') + harmless(text.slice(from, at.offset));
  const after = harmless(text.slice(at.offset, to).trimEnd()) + (to < end ? '…' : '');
  return `${before}${after}\n${' '.repeat([...before].length)}^`;
}

function harmless(text: string): string {
  return text.replaceAll('\t', ' ').replace(UNPRINTABLE, '\ufffd');
}
