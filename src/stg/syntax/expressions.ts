// The parts of the grammar that nest: bindings, `let` and `case`. `depth` is the number of levels around one.

import { type Deep, nested } from '../deep.js';
import { MOST_NESTING } from '../limits.js';
import {
  readBinder,
  readBracketed,
  readConstruction,
  readLeaf,
  readPattern,
  readVariable,
  readVariableBinder,
} from './atoms.js';
import { TOO_DEEP } from './lexer.js';
import { describe, type Tokens } from './tokens.js';
import type { Alternative, Binding, Case, Closure, Expression, Let, Position, Variable } from './tree.js';
import { hintsOf, readType, type Signature, signatureOf } from './types.js';

const UPDATES: Record<string, Closure['update']> = { '\\u': 'updatable', '\\s': 'single-entry', '\\r': 'reentrant' };
const LET_WORDS = new Set(['letrec', 'join', 'joinrec']);
const COST_CENTRE_STACK = /^(CCS_DONT_CARE|CCCS|NO_CCS)$|_ccs$/;
const LITERALS = new Set<Expression['kind']>(['word', 'double', 'float', 'string', 'label']);

/** All of a binding that comes before its value. */
export interface Head {
  name: string;
  at?: Position;
  signature?: Signature;
  /** Whether GHC marks it as the function that builds a constructor. */
  isConstructor: boolean;
}

export function readHead(tokens: Tokens): Head {
  if (!tokens.sees('name') && !tokens.sees('(')) tokens.unexpected('a binding');
  const { name, at } = readBinder(tokens);
  const signature = tokens.accept('::') && signatureOf(readType(tokens));
  const isConstructor = tokens.accept('annotation')?.text === 'GblId[DataCon]';
  if (!tokens.accept('=')) {
    if (signature) tokens.unexpected('`=`', 'A signature is part of its binding: `f :: Int# -> Int# = …`.');
    tokens.unexpected('`=`', tokens.sees('name') ? 'A function is written `f = \\r [x y] …`.' : '');
  }
  return { name, at, signature, isConstructor };
}

export function* readBinding(tokens: Tokens, { name, at, signature }: Head, depth: number): Deep<Binding> {
  const binding: Binding = { kind: 'binding', name, value: yield* readValue(tokens, depth), at };
  if (signature) binding.hints = hintsOf(signature);
  return binding;
}

function* readValue(tokens: Tokens, depth: number): Deep<Binding['value']> {
  const hasStack = tokens.sees('name') && COST_CENTRE_STACK.test(tokens.peek().text);
  if (hasStack) tokens.next();
  const first = tokens.peek();
  const at = tokens.at(first);
  if (first.kind === 'name' && (hasStack ? /.!$/ : /[\w#')\]]!$/).test(first.text)) {
    tokens.next();
    const value = readConstruction(tokens, { ...first, text: first.text.slice(0, -1) });
    return value.kind === 'tuple' ? tokens.fail('an unboxed tuple cannot be bound.', first) : value;
  }
  if (first.kind === '{' || first.kind === 'lambda') {
    const free = first.kind === '{' ? readFreeVariables(tokens) : undefined;
    const update = UPDATES[tokens.expect('lambda', '`\\r`, `\\u` or `\\s`').text];
    const parameters = readBracketed(tokens, readVariableBinder);
    const body = startsLeaf(tokens) ? readLeaf(tokens) : yield* nested(readExpression(tokens, depth));
    return free
      ? { kind: 'closure', update, free, parameters, body, at }
      : { kind: 'closure', update, parameters, body, at };
  }
  if (first.text.startsWith('\\')) tokens.fail('a closure starts with `\\r`, `\\u` or `\\s`, as in `\\r [x y] …`.');
  const body = yield* nested(readExpression(tokens, depth));
  if (body.kind === 'construction' || LITERALS.has(body.kind)) return body as Binding['value'];
  return { kind: 'closure', update: 'updatable', parameters: [], body, at };
}

function readFreeVariables(tokens: Tokens): Variable[] {
  const free: Variable[] = [];
  for (tokens.next(); !tokens.accept('}'); tokens.accept(',')) free.push(readVariable(tokens));
  return free;
}

function startsLet(tokens: Tokens): boolean {
  const { kind, text } = tokens.peek();
  if (kind === 'name') return LET_WORDS.has(text) && tokens.peekSecond().kind === '{';
  return kind === 'let' || kind === 'let-no-escape';
}

function startsLeaf(tokens: Tokens): boolean {
  const { kind } = tokens.peek();
  return kind !== 'case' && kind !== 'scc' && kind !== '(' && !startsLet(tokens);
}

function* readExpression(tokens: Tokens, depth: number): Deep<Expression> {
  if (startsLeaf(tokens)) return readLeaf(tokens);
  if (depth === MOST_NESTING) tokens.fail(TOO_DEEP);
  if (tokens.sees('case')) return yield* readCase(tokens, depth + 1);
  if (startsLet(tokens)) return yield* readLet(tokens, depth + 1);
  const token = tokens.next();
  const body = yield* nested(readExpression(tokens, depth + 1));
  if (token.kind === 'scc') return { kind: 'cost-centre', name: token.text, body, at: tokens.at(token) };
  tokens.expect(')');
  if (tokens.sees('name') || tokens.sees('literal')) tokens.fail('only a variable can be applied to arguments.', token);
  return body;
}

/** Passes the `Rec {` that GHC puts before a recursive group. */
export function acceptGroupStart(tokens: Tokens): boolean {
  if (!tokens.seesWord('Rec') || tokens.peekSecond().kind !== '{') return false;
  tokens.next();
  tokens.next();
  return true;
}

export function acceptGroupEnd(tokens: Tokens): boolean {
  if (!tokens.seesWord('end') || tokens.peekSecond().text !== 'Rec') return false;
  tokens.next();
  tokens.next();
  tokens.expect('}');
  return true;
}

/** Passes the `;` after an item, which the last one before `closer` need not have. */
export function endItem(tokens: Tokens, closer: '}' | 'end'): void {
  if (tokens.accept(';') || tokens.sees(closer)) return;
  // The name that starts the next binding has been taken for an argument.
  const { previous } = tokens;
  if (previous?.kind === 'name' && (tokens.sees('=') || tokens.sees('::'))) {
    tokens.fail(`a \`;\` is missing before ${describe(previous)}.`, previous);
  }
  if (tokens.sees('->'))
    tokens.fail('a `;` is missing before the pattern of this alternative, or its `case` lacks braces.');
  if (tokens.sees('case') || tokens.sees('let'))
    tokens.unexpected('`;`', 'An argument must be a variable or a literal.');
  tokens.unexpected(closer === '}' ? '`;` or `}`' : '`;`');
}

function* readLet(tokens: Tokens, depth: number): Deep<Let> {
  const keyword = tokens.next();
  tokens.expect('{');
  const isGroup = acceptGroupStart(tokens);
  const bindings: Binding[] = [];
  do {
    bindings.push(yield* readBinding(tokens, readHead(tokens), depth));
    endItem(tokens, '}');
  } while (isGroup ? !acceptGroupEnd(tokens) : !tokens.sees('}'));
  tokens.expect('}');
  tokens.expect('in');
  return {
    kind: 'let',
    isRecursive: isGroup || keyword.text.endsWith('rec'),
    isJoin: keyword.kind === 'let-no-escape' || keyword.text.startsWith('join'),
    bindings,
    body: startsLeaf(tokens) ? readLeaf(tokens) : yield* nested(readExpression(tokens, depth)),
    at: tokens.at(keyword),
  };
}

function* readCase(tokens: Tokens, depth: number): Deep<Case> {
  const at = tokens.at(tokens.next());
  const scrutinee = startsLeaf(tokens) ? readLeaf(tokens) : yield* nested(readExpression(tokens, depth));
  tokens.expect('of');
  const alternatives: Alternative[] = [];
  const result: Case = { kind: 'case', scrutinee, alternatives, at };
  if (!tokens.sees('{')) {
    const start = tokens.at();
    const pattern = readPattern(tokens);
    if (pattern.kind !== 'default' || !tokens.sees('{')) {
      tokens.expect('->');
      alternatives.push({ pattern, body: yield* nested(readExpression(tokens, depth)), at: start });
      return result;
    }
    if (pattern.binder) result.binder = pattern.binder;
  }
  for (tokens.next(); !tokens.accept('}'); endItem(tokens, '}')) {
    const start = tokens.at();
    const pattern = readPattern(tokens);
    tokens.expect('->');
    const body = startsLeaf(tokens) ? readLeaf(tokens) : yield* nested(readExpression(tokens, depth));
    alternatives.push({ pattern, body, at: start });
  }
  return result;
}
