import { MOST_NESTING } from '../limits.js';
import type { Cursor } from './cursor.js';
import { CHARACTER, NUMBER, readCharacter, readNumber, readString } from './literals.js';
import { BRACKET_NAME, readName } from './names.js';
import type { Literal } from './tree.js';

const RESERVED = ['=', '->', '::', '|', 'case', 'of', 'let', 'let-no-escape', 'in', 'foreign'] as const;
type Punctuation = '{' | '}' | '[' | ']' | '(' | ')' | '(#' | '#)' | ',' | ';';

export type TokenKind =
  | (typeof RESERVED)[number]
  | Punctuation
  | 'name'
  | 'literal'
  /** A number, character or string that lacks its `#`. */
  | 'boxed'
  /** `\r`, `\u` or `\s`. */
  | 'lambda'
  /** What GHC knows of a binder, in square brackets. Its text is only the start. */
  | 'annotation'
  /** Its text is the name of the cost centre. */
  | 'scc'
  | 'end';

export interface Token {
  kind: TokenKind;
  text: string;
  offset: number;
  literal?: Literal;
}

const RESERVED_KINDS = new Map<string, TokenKind>(RESERVED.map((word) => [word, word]));
const SPACE = /\s+/y;
const LINE_COMMENT = /--+(?![-!#$%&*+./<=>?@\\^|~:]|\d*_[a-zA-Z]\w*[\s,;)\]}]).*/y;
/** Neither a list of free variables that starts with an operator, nor a negative pattern. */
const COMMENT_START = /\{-(?![-!#$%&*+./<=>?@\\^|~:]*\d*_[a-zA-Z]\w*[,}]|[\d.]+#)/y;
const COMMENT_PART = /\{-|-\}|[^{-]+|[{-]/y;
/** The lines that GHC prints around a dump. */
const CHATTER = /^(?:={10,} .* ={10,}|\d{4}-\d\d-\d\d \d\d:\S+ UTC|\[ *\d+ of \d+\] Compiling .*|Linking .* \.\.\.)$/my;
const ANNOTATION = /\[(?=(?:Gbl|Lcl)Id\b|[A-Z][A-Za-z]*=)/y;
const ANNOTATION_START = /\w+(?:\[\w+\])?/y;
const ANNOTATION_PART = /[^[\]"]+|"(?:[^"\\\n]|\\.)*"|[[\]"]/y;
const TUPLE_START = /\(#(?![-!#$%&*+./<=>?@\\^|~:]+(?:\d*_\w+)?\)|\d*_\w+\))/y;
const TUPLE_END = /#\)/y;
const LAMBDA = /\\[rus](?![\w'])/y;
const TICK_START = /(?:scc|tick|scctick|src|hpc)</y;
const TICK_REST = /.*?>(?=[\s(]|$)/y;
/** These need no space after them. */
const RESERVED_SYMBOL = /(?:=|->|::|\|)(?=[\w\s'"]|\\[rus]\b|-\d)/y;

export function nextToken(cursor: Cursor): Token {
  while (cursor.hasMore()) {
    if (cursor.lines.charCodeAt(cursor.index) <= 0x20 && cursor.take(SPACE)) continue;
    const token = readToken(cursor);
    if (token) return token;
  }
  return { kind: 'end', text: '', offset: cursor.offset };
}

/** Returns nothing if it passed something that means nothing. */
function readToken(cursor: Cursor): Token | undefined {
  const { offset } = cursor;
  const first = cursor.lines[cursor.index];
  switch (first) {
    case '{':
      if (cursor.sees(COMMENT_START)) return skipComment(cursor);
      return punctuation(cursor, first);
    case '}':
    case ']':
    case ')':
    case ',':
    case ';':
      return punctuation(cursor, first);
    case '[':
    case '(': {
      const text = cursor.take(BRACKET_NAME);
      if (text) return { kind: 'name', text, offset };
      if (first === '(') return punctuation(cursor, cursor.sees(TUPLE_START) ? '(#' : first);
      if (cursor.take(ANNOTATION)) return readAnnotation(cursor, offset);
      return cursor.take(CHATTER) ? undefined : punctuation(cursor, first);
    }
    case '"': {
      const { text, literal } = readString(cursor);
      return literalToken(`"${text}"`, offset, literal);
    }
    case "'": {
      if (!cursor.sees(CHARACTER)) break;
      const start = cursor.index;
      const literal = readCharacter(cursor);
      return literalToken(cursor.lines.slice(start, cursor.index), offset, literal);
    }
    case '#':
      if (cursor.sees(TUPLE_END)) return punctuation(cursor, '#)');
      break;
    case '\\': {
      const text = cursor.take(LAMBDA);
      if (text) return { kind: 'lambda', text, offset };
      break;
    }
    case '-':
      if (cursor.take(LINE_COMMENT)) return undefined;
      break;
    case 's':
    case 't':
    case 'h':
      if (cursor.sees(TICK_START)) return readTick(cursor);
      break;
  }
  if (first <= 'N' && cursor.take(CHATTER)) return undefined;
  const number = first <= 'N' && cursor.take(NUMBER);
  if (number) return literalToken(number, offset, readNumber(cursor, number));
  const text = cursor.take(RESERVED_SYMBOL) ?? readName(cursor);
  if (text) return { kind: RESERVED_KINDS.get(text) ?? 'name', text, offset };
  if (cursor.take(SPACE)) return undefined;
  const code = (cursor.lines.codePointAt(cursor.index) ?? 0).toString(16).toUpperCase().padStart(4, '0');
  return cursor.fail(`the character U+${code} has no meaning in STG.`, offset);
}

function punctuation(cursor: Cursor, kind: Punctuation): Token {
  const { offset } = cursor;
  cursor.index += kind.length;
  return { kind, text: kind, offset };
}

function literalToken(text: string, offset: number, literal: Literal | undefined): Token {
  return { kind: literal ? 'literal' : 'boxed', text, offset, literal };
}

function readTick(cursor: Cursor): Token | undefined {
  const { offset } = cursor;
  const start = cursor.take(TICK_START);
  const rest = cursor.take(TICK_REST) ?? cursor.fail(`this \`${start}\` has no \`>\` and space after it.`, offset);
  if (start === 'src<' || start === 'hpc<') return undefined;
  if (rest === '>') cursor.fail('a cost centre needs a name.', offset);
  return { kind: 'scc', text: rest.slice(0, -1), offset };
}

function readAnnotation(cursor: Cursor, offset: number): Token {
  const text = cursor.take(ANNOTATION_START) ?? '';
  skipNested(cursor, ANNOTATION_PART, '[', ']', offset);
  return { kind: 'annotation', text, offset };
}

function skipComment(cursor: Cursor): undefined {
  const { offset } = cursor;
  cursor.index += '{-'.length;
  skipNested(cursor, COMMENT_PART, '{-', '-}', offset);
}

/** Passes parts up to the one that closes what opened at `offset`. */
function skipNested(cursor: Cursor, parts: RegExp, open: string, close: string, offset: number): void {
  for (let depth = 1; depth > 0; ) {
    if (!cursor.hasMore()) cursor.fail(`this \`${open}\` has no \`${close}\`.`, offset);
    const part = cursor.take(parts);
    if (part === close) depth--;
    else if (part === open && ++depth > MOST_NESTING) cursor.fail(TOO_DEEP, cursor.offset - open.length);
  }
}

export const TOO_DEEP = `this is nested more than ${MOST_NESTING} deep, which is the limit.`;
