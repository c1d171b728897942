// Data declarations and exports.

import { HOST_TYPES } from '../../host/stg/types.js';
import { readBinder, readSeveral, readVariable } from './atoms.js';
import type { Head } from './expressions.js';
import { isConstructorName, unqualified } from './names.js';
import type { Tokens } from './tokens.js';
import type { Binding, ConstructorDeclaration, DataDeclaration, Export, HostType, Representation } from './tree.js';
import {
  isUnboxedAggregate,
  readTerm,
  readType,
  signatureOf,
  startsTerm,
  type Term,
  unboxedRepresentation,
  withoutParentheses,
} from './types.js';

/** `data List a = Nil | Cons a (List a)`. */
export function readData(tokens: Tokens): DataDeclaration {
  tokens.next();
  const { name, at } = readBinder(tokens);
  while (tokens.sees('name') || tokens.sees('(')) readTerm(tokens);
  const constructors: ConstructorDeclaration[] = [];
  if (tokens.accept('=')) {
    do constructors.push(readConstructor(tokens));
    while (tokens.accept('|'));
  }
  return { kind: 'data', name, constructors, at };
}

function readConstructor(tokens: Tokens): ConstructorDeclaration {
  const token = tokens.sees('(') ? tokens.peekSecond() : tokens.peek();
  if (token.kind !== 'name' || !isConstructorName(token.text)) {
    tokens.unexpected('a constructor', 'Its name starts with a capital or `:`, and comes before its fields.');
  }
  const { name, at } = readBinder(tokens);
  return { name, fields: readSeveral(tokens, () => startsTerm(tokens) && !tokens.sees('|'), readField), at };
}

function readField(tokens: Tokens): Representation {
  if (tokens.seesWord('data')) tokens.fail('a `;` is missing before `data`.');
  if (tokens.seesWord('deriving')) tokens.fail('STG has no classes, so nothing can be derived.');
  if (tokens.sees('{')) tokens.fail('fields have no names. Give only their types.');
  if (!tokens.sees('name') && !tokens.sees('(') && !tokens.sees('[') && !tokens.sees('(#')) tokens.unexpected('a type');
  const term = readTerm(tokens);
  if (term.text.startsWith('!')) {
    tokens.fail('a field cannot be strict. Evaluate the value with `case` first, or make the field unboxed.', term);
  }
  if (isUnboxedAggregate([term])) tokens.fail('a field cannot be an unboxed tuple. Give each component a field.', term);
  return unboxedRepresentation([term]) ?? 'pointer';
}

/** The constructor that a binding which GHC marks as `DataCon` builds. */
export function constructorOf(tokens: Tokens, { name, at }: Head, { value, hints }: Binding): ConstructorDeclaration {
  const built = value.kind === 'closure' ? value.body : value;
  if (built.kind !== 'construction') tokens.fail(`\`${name}\` is marked as a constructor, but builds none.`, at);
  // A coercion is a parameter and no field.
  const parameters = value.kind === 'closure' ? value.parameters : [];
  const hintOf = new Map(parameters.map((parameter, index) => [parameter.name, hints?.[index]]));
  return { name, fields: built.args.map((atom) => (atom.kind === 'variable' ? hintOf.get(atom.name) : undefined)), at };
}

/** `foreign export NAME = f :: Int -> IO Double`. */
export function readExport(tokens: Tokens): Export {
  tokens.next();
  if (!tokens.acceptWord('export')) tokens.unexpected('`export`', 'A foreign call needs no declaration.');
  const named = readVariable(tokens);
  const target = tokens.accept('=') ? readVariable(tokens) : named;
  tokens.expect('::');
  const type = readType(tokens);
  const signature = signatureOf(type);
  let result = withoutParentheses(signature.result);
  const isAction = result.length > 0 && unqualified(result[0].text) === 'IO';
  if (isAction) result = withoutParentheses(result.slice(1));
  const hostType = (part: Term[]): HostType => {
    const terms = withoutParentheses(part);
    if (terms.length === 0) tokens.fail('a part of this type is missing.', type[0]);
    if (unboxedRepresentation(terms) || isUnboxedAggregate(terms)) {
      tokens.fail('an exported function takes and returns boxed values, such as `Int`.', terms[0]);
    }
    if (terms.some(({ kind }) => kind === '->')) return 'value';
    return HOST_TYPES.get(unqualified(terms[0].text)) ?? 'value';
  };
  return {
    kind: 'export',
    name: named.name,
    target,
    parameters: signature.parameters.map(hostType),
    result: result.length === 1 && result[0].text === '()' ? 'unit' : hostType(result),
    isAction,
    at: named.at,
  };
}
