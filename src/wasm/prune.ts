import { constantExpressions, type Func, type Instruction, type Module } from './module.js';
import { opcodeInfo } from './opcodes.js';

/** The functions that some code calls or takes a reference to. */
export function functionsIn(code: readonly Instruction[]): Func[] {
  return code.filter(({ op, ref }) => ref && opcodeInfo(op).immediates === 'function').map(({ ref }) => ref as Func);
}

/** The functions that can be entered other than by a direct call. */
export function entryPoints(module: Module): Func[] {
  const exported = module.exports.flatMap((entry) => (entry.kind === 'function' ? [entry.func] : []));
  return [...exported, ...(module.start ? [module.start] : []), ...constantExpressions(module).flatMap(functionsIn)];
}

/** `roots`, and all that `next` leads to from them. */
export function closure<T>(roots: Iterable<T>, next: (item: T) => Iterable<T>): Set<T> {
  const reached = new Set(roots);
  for (const item of reached) for (const other of next(item)) reached.add(other);
  return reached;
}

/** Removes the functions that nothing can call. */
export function prune(module: Module): void {
  const reached = closure(entryPoints(module), (func) => functionsIn(func.body));
  module.functions = module.functions.filter((func) => reached.has(func));
}
