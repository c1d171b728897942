// The parts of the grammar that do not nest: atoms, binders, patterns, calls.

import { MOST_ARITY } from '../limits.js';
import type { Token } from './lexer.js';
import { isConstructorName, tupleSize } from './names.js';
import { describe, type Tokens } from './tokens.js';
import type { Atom, Binder, Construction, Expression, ForeignCall, Pattern, Tuple, Variable } from './tree.js';
import { isUnboxedAggregate, readType, unboxedRepresentation } from './types.js';

const NOT_AN_ATOM = 'an argument must be a variable or a literal. Name this expression first, with `let` or `case`.';

export const TOO_WIDE = `more than ${MOST_ARITY} parameters, arguments, fields or components, which is the limit.`;

/** Reads items for as long as `hasMore` says. */
export function readSeveral<T>(tokens: Tokens, hasMore: () => boolean, read: (tokens: Tokens) => T): T[] {
  const items: T[] = [];
  while (hasMore()) {
    if (items.length === MOST_ARITY) tokens.fail(`here are ${TOO_WIDE}`);
    items.push(read(tokens));
  }
  return items;
}

/** `[a b c]`. */
export function readBracketed<T>(tokens: Tokens, read: (tokens: Tokens) => T): T[] {
  if (tokens.acceptWord('[]')) return [];
  tokens.expect('[');
  const items = readSeveral(tokens, () => startsAtom(tokens), read);
  if (tokens.sees(',')) tokens.fail('spaces, not commas, separate what is in square brackets.');
  if (tokens.sees('[') || tokens.sees('(#') || tokens.sees('case') || tokens.sees('let')) tokens.fail(NOT_AN_ATOM);
  tokens.expect(']');
  return items;
}

/** `(# a, b #)`. */
function readComponents<T>(tokens: Tokens, read: (tokens: Tokens) => T): T[] {
  const open = tokens.next();
  const hasMore = (): boolean => (tokens.previous === open ? !tokens.sees('#)') : tokens.accept(',') !== undefined);
  const items = readSeveral(tokens, hasMore, read);
  tokens.expect('#)', '`,` or `#)`');
  return items;
}

function startsAtom(tokens: Tokens): boolean {
  const { kind } = tokens.peek();
  return kind === 'name' || kind === 'literal' || kind === 'boxed' || kind === '(';
}

export function readVariable(tokens: Tokens): Variable {
  const token = tokens.expect('name', 'a variable');
  return { kind: 'variable', name: token.text, at: tokens.at(token) };
}

function readAtom(tokens: Tokens): Atom {
  const open = tokens.accept('(');
  if (!open) return readBareAtom(tokens);
  const atom = startsAtom(tokens) && !tokens.sees('(') ? readBareAtom(tokens) : undefined;
  return atom && tokens.accept(')') ? atom : tokens.fail(NOT_AN_ATOM, open);
}

function readBareAtom(tokens: Tokens): Atom {
  if (!startsAtom(tokens)) tokens.unexpected('a variable or a literal');
  const token = tokens.next();
  if (token.literal) return token.literal;
  if (token.kind === 'boxed') {
    tokens.fail(
      `literals are unboxed, and end in \`#\`: write ${describe({ ...token, text: `${token.text}#` })}.`,
      token,
    );
  }
  const at = tokens.at(token);
  switch (token.text) {
    case '__NULL':
      return { kind: 'word', value: 0n, at };
    case '__RUBBISH':
      return { kind: 'variable', name: 'GHC.Prim.void#', at };
    case '__label': {
      const value = tokens.expect('boxed', 'the name of the label, in quotes').text.slice(1, -1);
      if (tokens.sees('(') && /^(function|data)$/.test(tokens.peekSecond().text)) readAtom(tokens);
      return { kind: 'label', value, at };
    }
    default:
      return { kind: 'variable', name: token.text, at };
  }
}

/** `x`, `(+++)` or `(x :: Int#)`, and GHC's annotation of it. */
export function readBinder(tokens: Tokens): Binder {
  const open = tokens.accept('(');
  const token = tokens.expect('name', 'a name to bind');
  const binder: Binder = { name: token.text, at: tokens.at(token) };
  if (open && tokens.accept('::')) {
    const type = readType(tokens);
    if (isUnboxedAggregate(type)) tokens.fail('a variable cannot hold an unboxed tuple. Bind its components.', type[0]);
    binder.representation = unboxedRepresentation(type) ?? 'pointer';
  }
  if (open && !tokens.accept(')')) tokens.unexpected('`)`', 'Patterns do not nest: use another `case`.');
  tokens.accept('annotation');
  return binder;
}

/** A binder of a parameter or a field. */
export function readVariableBinder(tokens: Tokens): Binder {
  const token = tokens.sees('(') ? tokens.peekSecond() : tokens.peek();
  if (token.literal || token.kind === 'boxed' || (token.kind === 'name' && isConstructorName(token.text))) {
    tokens.fail(
      `expected a variable, but found ${describe(token)}. Patterns do not nest: use another \`case\`.`,
      token,
    );
  }
  return readBinder(tokens);
}

export function readPattern(tokens: Tokens): Pattern {
  if (tokens.sees('(#')) return { kind: 'tuple', binders: readComponents(tokens, readVariableBinder) };
  if (!startsAtom(tokens)) tokens.unexpected('a pattern');
  if (tokens.acceptWord('__DEFAULT')) return { kind: 'default' };
  const token = tokens.sees('(') ? tokens.peekSecond() : tokens.peek();
  if (token.kind !== 'name' || token.text === '__NULL' || token.text === '__label') {
    const literal = readAtom(tokens);
    return literal.kind === 'variable' ? tokens.fail('expected a pattern.', token) : { kind: 'literal', literal };
  }
  if (!isConstructorName(token.text)) {
    const binder = readBinder(tokens);
    if (tokens.sees('name') && tokens.peek().text.startsWith(':')) {
      tokens.fail(`a constructor comes before its fields, as in \`${tokens.peek().text} x xs\`.`);
    }
    return binder.name === '_' && !binder.representation ? { kind: 'default' } : { kind: 'default', binder };
  }
  const { name } = readBinder(tokens);
  if (tokens.sees('[')) tokens.fail('the fields of a pattern have no brackets around them.');
  const binders = readSeveral(tokens, () => startsAtom(tokens), readVariableBinder);
  return isTuple(tokens, token, binders) ? { kind: 'tuple', binders } : { kind: 'constructor', name, binders };
}

function isTuple(tokens: Tokens, token: Token, components: unknown[]): boolean {
  const size = tupleSize(token.text);
  if (size !== undefined && size !== components.length) {
    tokens.fail(`${describe(token)} has ${size} component${size === 1 ? '' : 's'}, not ${components.length}.`, token);
  }
  return size !== undefined;
}

/** The arguments of the constructor that `token` names. */
export function readConstruction(tokens: Tokens, token: Token): Construction | Tuple {
  const at = tokens.at(token);
  const args = readBracketed(tokens, readAtom);
  return isTuple(tokens, token, args)
    ? { kind: 'tuple', args, at }
    : { kind: 'construction', name: token.text, args, at };
}

/** An expression that holds no other. */
export function readLeaf(tokens: Tokens): Expression {
  const token = tokens.peek();
  const at = tokens.at(token);
  if (token.kind === '(#') return { kind: 'tuple', args: readComponents(tokens, readAtom), at };
  if (token.kind === 'foreign' || (token.kind === 'name' && /^__(ffi_|primcall$)/.test(token.text))) {
    const target = readForeignTarget(tokens);
    const args = readBracketed(tokens, readAtom);
    return { kind: 'foreign', ...target, args: target.name === 'createAdjustor' ? args.map(withoutLabel) : args, at };
  }
  if (token.kind === 'lambda') tokens.fail('a closure is not an expression. Name it with `let`.');
  if (!startsAtom(tokens)) tokens.unexpected('an expression');
  const head = readBareAtom(tokens);
  if (head.kind !== 'variable') return head;
  const hasBrackets = tokens.sees('[');
  if ((hasBrackets || tokens.seesWord('[]')) && isConstructorName(head.name)) return readConstruction(tokens, token);
  if (hasBrackets) return { kind: 'primop', name: head.name, args: readBracketed(tokens, readAtom), at };
  if (head.name === '(##)') return { kind: 'tuple', args: [], at };
  const args = readSeveral(tokens, () => startsAtom(tokens), readAtom);
  if (tokens.sees('(#')) tokens.fail(NOT_AN_ATOM);
  return args.length > 0 ? { kind: 'application', callee: head, args, at } : head;
}

/** A "wrapper" import passes its C stub, which the host has no need of. */
function withoutLabel(atom: Atom): Atom {
  return atom.kind === 'label' ? { kind: 'word', value: 0n, at: atom.at } : atom;
}

function readForeignTarget(tokens: Tokens): Pick<ForeignCall, 'name' | 'safety'> {
  const { text } = tokens.next();
  const readName = (): string => tokens.expect('name', 'the name of a foreign function').text;
  if (text === 'foreign') {
    const first = readName();
    const isSafety = first === 'safe' || first === 'unsafe' || first === 'interruptible';
    if (isSafety && tokens.sees('name') && !tokens.seesWord('[]')) return { name: readName(), safety: first };
    return { name: first, safety: 'unsafe' };
  }
  if (text === '__primcall') {
    readName();
    return { name: readName(), safety: 'unsafe' };
  }
  // GHC writes `package:name`, with no space before it if there is no package, or `""` for a call through a pointer.
  const [form, attached] = text.split(':');
  const name = attached ?? (tokens.accept('boxed') ? 'dynamic' : readName().replace(/^.*:/, ''));
  tokens.accept('::');
  return { name, safety: form.endsWith('_safe') ? 'safe' : 'unsafe' };
}
