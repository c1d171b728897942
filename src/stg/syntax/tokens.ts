import type { Cursor } from './cursor.js';
import { nextToken, type Token, type TokenKind } from './lexer.js';
import type { Position } from './tree.js';

const LONGEST_QUOTE = 40;

/** The tokens of a text. None is read before the parser looks at it. */
export class Tokens {
  private first: Token | undefined;
  private second: Token | undefined;
  /** The last one taken. */
  previous: Token | undefined;

  constructor(private readonly cursor: Cursor) {}

  peek(): Token {
    this.first ??= nextToken(this.cursor);
    return this.first;
  }

  peekSecond(): Token {
    this.peek();
    this.second ??= nextToken(this.cursor);
    return this.second;
  }

  next(): Token {
    this.previous = this.peek();
    this.first = this.second;
    this.second = undefined;
    return this.previous;
  }

  sees(kind: TokenKind): boolean {
    return this.peek().kind === kind;
  }

  /** For a word that is a keyword only in some places. */
  seesWord(word: string): boolean {
    return this.sees('name') && this.peek().text === word;
  }

  accept(kind: TokenKind): Token | undefined {
    return this.sees(kind) ? this.next() : undefined;
  }

  acceptWord(word: string): Token | undefined {
    return this.seesWord(word) ? this.next() : undefined;
  }

  expect(kind: TokenKind, wanted = `\`${kind}\``): Token {
    return this.accept(kind) ?? this.unexpected(wanted);
  }

  at(token: Token = this.peek()): Position {
    return this.cursor.position(token.offset);
  }

  fail(cause: string, { offset }: { offset: number } = this.peek()): never {
    return this.cursor.fail(cause, offset);
  }

  unexpected(wanted: string, advice = ''): never {
    const token = this.peek();
    const cause = `expected ${wanted}, but found ${describe(token)}.${advice && ` ${advice}`}`;
    // The end of the text is on no line worth showing.
    return this.fail(cause, token.kind === 'end' ? (this.previous ?? token) : token);
  }
}

export function describe({ kind, text }: Token): string {
  if (kind === 'end') return 'the end of the text';
  if (kind === 'annotation') return 'an annotation';
  if (kind === 'scc') return 'a cost centre';
  return `\`${text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text}\``;
}
