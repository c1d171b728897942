// Types are not checked. They are read for what they say of representations.

import { MOST_NESTING } from '../limits.js';
import { TOO_DEEP, type Token, type TokenKind } from './lexer.js';
import { isConstructorName, tupleSize, unqualified } from './names.js';
import type { Tokens } from './tokens.js';
import type { Representation } from './tree.js';

/** A token; if it is an opening bracket, with all up to the closing one. */
export interface Term extends Token {
  inside?: Term[];
}

export interface Signature {
  /** The type of each parameter, constraints included. */
  parameters: Term[][];
  result: Term[];
}

const CLOSERS: Partial<Record<TokenKind, TokenKind>> = { '(': ')', '(#': '#)', '[': ']', '{': '}' };
const ENDS = new Set<TokenKind>([')', '#)', ']', '}', '=', ';', 'annotation', 'lambda', 'end']);

const UNBOXED = new Map<string, Representation>([
  ...['Int#', 'Word#', 'Char#', 'Addr#', 'StablePtr#'].map((name) => [name, 'word'] as const),
  ...['State#', 'Void#', 'Proxy#'].map((name) => [name, 'void'] as const),
  ['Double#', 'double'],
  ['Float#', 'float'],
]);

export function startsTerm(tokens: Tokens): boolean {
  return !ENDS.has(tokens.peek().kind);
}

export function readTerm(tokens: Tokens): Term {
  const outermost: Term[] = [];
  const open: { closer: TokenKind; inside: Term[] }[] = [];
  do {
    const group = open.at(-1);
    if (group && !startsTerm(tokens)) {
      tokens.expect(group.closer);
      open.pop();
      continue;
    }
    const token = tokens.next();
    const closer = CLOSERS[token.kind];
    const inside: Term[] = [];
    (group?.inside ?? outermost).push(closer ? { ...token, inside } : token);
    if (closer && open.push({ closer, inside }) > MOST_NESTING) tokens.fail(TOO_DEEP, token);
  } while (open.length > 0);
  return outermost[0];
}

export function readType(tokens: Tokens): Term[] {
  if (!startsTerm(tokens)) tokens.unexpected('a type');
  const terms: Term[] = [];
  while (startsTerm(tokens)) terms.push(readTerm(tokens));
  return terms;
}

export function signatureOf(type: Term[]): Signature {
  const parameters: Term[][] = [];
  let part: Term[] = [];
  let isQuantifying = false;
  for (const term of type) {
    if (isQuantifying || term.text === 'forall') isQuantifying = !term.text.endsWith('.');
    else if (term.kind === '->' || term.text === '=>') {
      for (const parameter of term.kind === '->' ? [part] : constraintsOf(part)) parameters.push(parameter);
      part = [];
    } else part.push(term);
  }
  return { parameters, result: part };
}

function constraintsOf(context: Term[]): Term[][] {
  if (context.length !== 1 || context[0].kind !== '(') return [context];
  const constraints: Term[][] = [[]];
  for (const term of context[0].inside ?? []) {
    if (term.kind === ',') constraints.push([]);
    else constraints[constraints.length - 1].push(term);
  }
  return constraints;
}

export function withoutParentheses(type: Term[]): Term[] {
  let terms = type;
  while (terms.length === 1 && terms[0].kind === '(' && !terms[0].inside?.some(({ kind }) => kind === ',')) {
    terms = terms[0].inside ?? [];
  }
  return terms;
}

/** The representation of a type that is surely unboxed. */
export function unboxedRepresentation(type: Term[]): Representation | undefined {
  const terms = withoutParentheses(type);
  if (terms.length === 0 || terms.some(({ kind, text }) => kind === '->' || text === '=>')) return undefined;
  const isCoercion = terms.some(({ text }) => /~[RP]?#$/.test(text));
  return isCoercion ? 'void' : UNBOXED.get(unqualified(terms[0].text));
}

/** A value of such a type is passed as any number of arguments. */
export function isUnboxedAggregate(type: Term[]): boolean {
  const [head] = withoutParentheses(type);
  return head !== undefined && (head.kind === '(#' || tupleSize(head.text) !== undefined);
}

export function hintsOf({ parameters }: Signature): (Representation | undefined)[] {
  const aggregate = parameters.findIndex(isUnboxedAggregate);
  return (aggregate < 0 ? parameters : parameters.slice(0, aggregate)).map(unboxedRepresentation);
}

/** The type constructor in `T a b` or `a :+: b`. */
export function typeConstructorOf(type: Term[]): string | undefined {
  const isTypeConstructor = ({ kind, text }: Term): boolean =>
    kind === 'name' && (isConstructorName(text) || unqualified(text) !== text);
  return withoutParentheses(type).find(isTypeConstructor)?.text;
}
