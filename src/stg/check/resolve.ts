// Resolves the names in a binding, finds each closure's free variables, and checks scopes and arities.

import { type Deep, finish, nested } from '../deep.js';
import { StgError } from '../diagnostics.js';
import type * as Tree from '../syntax/tree.js';
import { resolveForeign, resolvePrimop } from './primitives.js';
import {
  type Atom,
  type Case,
  type Closure,
  type Construction,
  type Expression,
  Global,
  type Let,
  type Name,
} from './resolved.js';
import type { Scope } from './scope.js';
import { counted } from './suggest.js';

/** Expressions that deliver their value to the same place have one context. */
type Context = object;

const NOTHING: Expression = { kind: 'tuple', args: [] };

/** A closure's parameters are known before any code that calls it is resolved. */
function outline(scope: Scope, { value, hints = [] }: Tree.Binding, isJoin: boolean): Closure | undefined {
  if (value.kind !== 'closure') return undefined;
  const isUpdatable = value.update === 'updatable' && !isJoin;
  if (value.update !== 'reentrant' && value.parameters.length > 0) {
    throw new StgError('a thunk has no parameters. A function is written with `\\r`.', value);
  }
  const depth = scope.closures.length + (isJoin ? 0 : 1);
  const parameters = value.parameters.map((binder) => scope.declare(binder, depth));
  const { at } = value;
  return {
    kind: 'closure',
    isUpdatable,
    isSingleEntry: value.update === 'single-entry' && !isJoin,
    parameters,
    hints,
    free: new Set(),
    callsItselfInTail: false,
    body: NOTHING,
    at,
  };
}

function construction(scope: Scope, node: Tree.Construction): Construction {
  const made = scope.findConstructor(node, node.args.length);
  return { kind: 'construction', made, args: node.args.map((atom) => scope.atom(atom)), at: node.at };
}

/** Only in the closure that matched it, since another would come to hold all of the original and not just its fields. */
function constructionOrOriginal(scope: Scope, node: Tree.Construction): Expression {
  const copy = construction(scope, node);
  const original = scope.matches.copiedBy(copy.made, copy.args);
  if (original?.depth !== scope.closures.length) return copy;
  for (const atom of copy.args) if (atom.kind === 'name') atom.name.uses--;
  return { kind: 'name', name: scope.use(original), at: node.at };
}

function checkFreeList(scope: Scope, listed: Tree.Variable[], closure: Closure): void {
  const find = (name: string): Name | undefined => scope.local(name) ?? scope.matches.unprinted(name);
  const stranger = listed.find(({ name }) => !find(name) && !scope.globals.find(name, scope.home, closure));
  if (stranger) scope.lacks(stranger);
  const names = new Set(listed.map(({ name }) => find(name)));
  const absent = [...closure.free].find((name) => !names.has(name));
  if (absent) throw new StgError(`\`${absent.text}\` is free in this closure, and not in its list`, closure);
}

function* define(scope: Scope, name: Name, { value }: Tree.Binding): Deep<void> {
  if (value.kind === 'construction') {
    name.value = construction(scope, value);
  } else if (value.kind === 'closure') {
    const closure = name.value as Closure;
    if (!name.joinContext) scope.closures.push({ closure, self: name });
    scope.enter(closure.parameters, true);
    closure.body = yield* nested(expression(scope, value.body, name.joinContext ?? closure));
    scope.leave(closure.parameters.map(({ text }) => text));
    if (name.joinContext) return;
    scope.closures.pop();
    if (value.free) checkFreeList(scope, value.free, closure);
  } else if (name.depth >= 0) {
    throw new StgError('`let` binds only closures and constructors. Name an unboxed value with `case`.', value);
  } else {
    name.value = scope.atom(value) as Tree.Literal;
  }
}

function* letBinding(scope: Scope, node: Tree.Let, context: Context): Deep<Let> {
  const names = node.bindings.map((binding) => {
    const name = scope.declare(binding);
    name.value = outline(scope, binding, node.isJoin);
    if (node.isJoin && !name.value) throw new StgError('a join point must be a closure', binding);
    if (node.isJoin) name.joinContext = context;
    return name;
  });
  if (node.isRecursive) scope.enter(names);
  for (const [index, name] of names.entries()) yield* nested(define(scope, name, node.bindings[index]));
  if (!node.isRecursive) scope.enter(names);
  const body = yield* nested(expression(scope, node.body, context));
  scope.leave(names.map(({ text }) => text));
  return { kind: node.isJoin ? 'join' : 'let', isRecursive: node.isRecursive, names, body };
}

/** GHC finds a thunk single-entry from what its own libraries do with it, and the prelude may do otherwise. */
function allowReuse(atom: Atom): void {
  const value = atom.kind === 'name' ? atom.name.value : undefined;
  if (value?.kind === 'closure' && value.isSingleEntry) value.isUpdatable = true;
}

function call(scope: Scope, variable: Tree.Variable, args: Tree.Atom[], context: Context): Expression {
  const { at } = variable;
  const resolved = scope.variable(variable);
  if (resolved.kind !== 'name') throw new StgError(`\`${variable.name}\` is not a function`, variable);
  const callee = resolved.name;
  if (callee.joinContext) {
    const count = (callee.value as Closure).parameters.length;
    if (callee.joinContext !== context) {
      throw new StgError(
        `\`${callee.text}\` is a join point, so it can only be jumped to from a tail position`,
        variable,
      );
    }
    if (count !== args.length) {
      throw new StgError(`\`${callee.text}\` takes ${counted(count, 'argument')}, not ${args.length}`, variable);
    }
  }
  const own = scope.closures.at(-1);
  if (own?.self === callee && own.closure === context && own.closure.parameters.length === args.length) {
    own.closure.callsItselfInTail = true;
  }
  const atoms = args.map((atom) => scope.atom(atom));
  if (callee instanceof Global && callee.isPrelude) for (const atom of atoms) allowReuse(atom);
  return { kind: 'call', callee, args: atoms, at };
}

/** Checks that the patterns of a case are of one sort, and that none repeats. */
function checkAlternatives(node: Tree.Case, result: Case): void {
  const { constructors, literals } = result;
  const sorts = node.alternatives.filter(({ pattern }) => pattern.kind !== 'default');
  const odd = sorts.find(({ pattern }) => pattern.kind !== sorts[0].pattern.kind);
  if (odd) throw new StgError(`a ${odd.pattern.kind} pattern cannot follow a ${sorts[0].pattern.kind} pattern`, odd);
  if (result.tuple && node.alternatives.length > 1) {
    throw new StgError('an unboxed tuple has only one alternative', node.alternatives[1]);
  }
  const second = node.alternatives.filter(({ pattern }) => pattern.kind === 'default')[1];
  if (second) throw new StgError('this case already has a default', second);
  const declared = constructors.filter(({ key }) => key.family.size > 0);
  const stranger = declared.find(({ key }) => key.family !== declared[0].key.family);
  if (stranger) {
    throw new StgError(`\`${stranger.key.name}\` and \`${declared[0].key.name}\` are of different types`, stranger);
  }
  const seen = new Set<unknown>();
  for (const alternative of [...constructors, ...literals]) {
    const { key } = alternative;
    const identity = 'tag' in key ? key : typeof key.value === 'bigint' ? BigInt.asUintN(64, key.value) : key.value;
    if (seen.has(identity)) throw new StgError('this case already has this pattern', alternative);
    seen.add(identity);
  }
}

function* caseOf(scope: Scope, node: Tree.Case, context: Context): Deep<Case> {
  const scrutinee = yield* nested(expression(scope, node.scrutinee, {}));
  // Errors call the value by the name that a default gives it.
  const [named] = node.alternatives.flatMap(({ pattern }) => (pattern.kind === 'default' && pattern.binder) || []);
  const binder = scope.declare(node.binder ?? { name: named?.name ?? '_', at: node.at });
  const result: Case = { kind: 'case', scrutinee, binder, constructors: [], literals: [], at: node.at };
  if (node.binder) scope.enter([binder]);
  for (const { pattern, body: unresolved, at = node.at } of node.alternatives) {
    const binders = 'binders' in pattern ? pattern.binders.map((each) => scope.declare(each)) : [];
    const texts = binders.map(({ text }) => text);
    scope.enter(binders);
    if (pattern.kind === 'default' && pattern.binder) {
      if (!binder.rep.join(scope.declare(pattern.binder).rep)) {
        throw new StgError('this value already has another representation', pattern.binder);
      }
      scope.alias(pattern.binder.name, binder);
      texts.push(pattern.binder.name);
    }
    const key = pattern.kind === 'constructor' ? scope.findConstructor({ ...pattern, at }, binders.length) : undefined;
    if (key) scope.matches.enter({ binder, made: key, fields: binders });
    const body = yield* nested(expression(scope, unresolved, context));
    if (key) scope.matches.leave();
    scope.leave(texts);
    if (key) result.constructors.push({ key, binders, body, at });
    else if (pattern.kind === 'tuple') result.tuple = { key: undefined, binders, body, at };
    else if (pattern.kind !== 'literal') result.otherwise = body;
    else result.literals.push({ key: scope.atom(pattern.literal) as Tree.Literal, binders, body, at });
  }
  if (node.binder) scope.leave([binder.text]);
  checkAlternatives(node, result);
  return result;
}

function* expression(scope: Scope, node: Tree.Expression, context: Context): Deep<Expression> {
  switch (node.kind) {
    case 'variable':
      return scope.local(node.name)?.joinContext ? call(scope, node, [], context) : scope.atom(node);
    case 'application':
      return call(scope, node.callee, node.args, context);
    case 'construction':
      return constructionOrOriginal(scope, node);
    case 'tuple':
      return { kind: 'tuple', args: node.args.map((atom) => scope.atom(atom)), at: node.at };
    case 'primop':
      return resolvePrimop(scope, node);
    case 'foreign':
      return resolveForeign(scope, node);
    case 'let':
      return yield* letBinding(scope, node, context);
    case 'case':
      return yield* caseOf(scope, node, context);
    case 'cost-centre':
      return { kind: 'cost-centre', name: node.name, body: yield* nested(expression(scope, node.body, context)) };
    default:
      return scope.atom(node);
  }
}

export function resolveGlobal(scope: Scope, binding: Tree.Binding): void {
  scope.global.value = outline(scope, binding, false);
  finish(define(scope, scope.global, binding));
}
