// Resolves primops and foreign calls. Either may turn out to be a function of the prelude.

import { StgError } from '../diagnostics.js';
import { PRIMOPS } from '../primops/index.js';
import type * as Tree from '../syntax/tree.js';
import { type Atom, type Expression, RepVariable } from './resolved.js';
import type { Scope } from './scope.js';
import { counted, suggest } from './suggest.js';

/** The functions of the runtime that any program may call. The prelude may call them all. */
const BUILT_IN = new Set(['putchar', 'getchar']);

function checkCount(node: Tree.Primop | Tree.ForeignCall, wanted: number, spare = 0): void {
  const { length } = node.args;
  if (length >= wanted && length <= wanted + spare) return;
  throw new StgError(`\`${node.name}\` takes ${counted(wanted, 'argument')}, not ${length}`, node);
}

function callPrelude(
  scope: Scope,
  name: string,
  node: Tree.Primop | Tree.ForeignCall,
  args: Atom[],
): Expression | undefined {
  const named = scope.globals.prelude.definitions.get(name);
  const definition = named && scope.globals.withoutAliases(named);
  if (definition?.kind !== 'binding' || definition.binding.value.kind !== 'closure') return undefined;
  if (scope.global.text === name && node.kind === 'foreign') return undefined;
  const count = definition.binding.value.parameters.length;
  const omitsToken = node.kind === 'foreign' && args.length === count - 1;
  if (!omitsToken) checkCount(node, count);
  const token = omitsToken ? [scope.atom({ kind: 'variable', name: 'GHC.Prim.void#' })] : [];
  return { kind: 'call', callee: scope.useGlobal(definition), args: [...args, ...token], at: node.at };
}

export function resolvePrimop(scope: Scope, node: Tree.Primop): Expression {
  const name = node.name.replace(/^GHC\.Prim\./, '');
  const primop = PRIMOPS.get(name);
  const args = node.args.map((atom) => scope.atom(atom));
  if (primop && (scope.home.isPrelude || !primop.isPrivate)) {
    checkCount(node, primop.parameters.length);
    return { kind: 'primop', name, primop, args, at: node.at };
  }
  const call = callPrelude(scope, `Primop.${name}`, node, args);
  if (call) return call;
  const others = [...scope.globals.prelude.definitions.keys()].flatMap((key) => /^Primop\.(.+)/.exec(key)?.[1] ?? []);
  const own = [...PRIMOPS].filter(([, { isPrivate }]) => !isPrivate).map(([key]) => key);
  const isFunction = scope.local(name) ?? scope.globals.find(node.name, scope.home, node);
  const hint = isFunction ? ' A function takes its arguments without brackets.' : suggest(name, [...own, ...others]);
  throw new StgError(`there is no primop \`${name}\` in ecru.${hint}`, node);
}

export function resolveForeign(scope: Scope, node: Tree.ForeignCall): Expression {
  const { name, safety, at } = node;
  const args = node.args.map((atom) => scope.atom(atom));
  const own = scope.home.isPrelude || BUILT_IN.has(name) ? scope.runtime.core.find(name) : undefined;
  if (own) {
    checkCount(node, own.type.params.length, 1);
    const result = own.type.results.length > 0 ? new RepVariable() : undefined;
    return { kind: 'foreign', target: own, safety: 'unsafe', args, result, at };
  }
  const call = callPrelude(scope, `Foreign.${name}`, node, args);
  if (call) return call;
  if (safety !== 'unsafe' || scope.runtime.isParallel) scope.global.waitsForHost = true;
  const target = { module: scope.home.isPrelude ? 'ecru' : 'env', name };
  return { kind: 'foreign', target, safety, args, result: new RepVariable(), at };
}
