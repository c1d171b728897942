// An indirect call costs an engine a bounds check, a type check and several loads. Where it is likely to be hot and
// few functions have its type, a switch over direct calls is quicker.

import { block, constantValue, i32, instruction, localGet, localSet, plain, VOID } from '../wasm/instructions.js';
import { addLocal, type Func, I32, type Instruction, type Module, type Signature, signature } from '../wasm/module.js';
import { closesBlock, Op, opensBlock } from '../wasm/opcodes.js';

/** The cases of all switches together, at about ten bytes each. */
const MOST_CASES = 1500;

/** A switch has a byte for each pointer from its first case to its last. */
const MOST_SPAN = 128;

/** A function, and the pointer to it. */
type Target = [pointer: number, func: Func];

function targetsByType(module: Module): Map<Signature, Target[]> {
  const table = new Map<number, Func>();
  for (const { table: index, offset, items } of module.elements) {
    const first = index === 0 ? constantValue(offset) : undefined;
    if (first !== undefined) for (const [at, { ref }] of items.entries()) table.set(first + at, ref as Func);
  }
  const targets = new Map<Signature, Target[]>();
  for (const [pointer, func] of [...table].sort(([one], [other]) => one - other)) {
    if (func && !targets.get(func.type)?.push([pointer, func])) targets.set(func.type, [[pointer, func]]);
  }
  return targets;
}

/** Those in loops, and those by which a function that is called through a pointer calls its own sort. */
function hotCalls({ body, type }: Func, isHandler: boolean): Instruction[] {
  const open: number[] = [];
  return body.filter(({ op, a, ref }) => {
    if (opensBlock(op)) open.push(op);
    if (closesBlock(op)) open.pop();
    const isIndirect = (op === Op.callIndirect || op === Op.returnCallIndirect) && a === 0;
    return isIndirect && ((isHandler && ref === type) || open.includes(Op.loop));
  });
}

/** Any other pointer still goes to the indirect call, which traps as it did. */
function switchOver(func: Func, indirect: Instruction, targets: readonly Target[]): Instruction[] {
  const { params, results } = indirect.ref as Signature;
  const args = params.map((type) => addLocal(func, type));
  const pointer = addLocal(func, I32);
  const [first] = targets[0];
  const depths = new Array<number>(targets[targets.length - 1][0] - first + 2).fill(targets.length);
  for (const [depth, [at]] of targets.entries()) depths[at - first] = depth;

  let code = [localGet(pointer), i32(first), ...plain(Op.i32Sub), instruction(Op.brTable, 0, 0, undefined, depths)];
  for (const [depth, [, callee]] of targets.entries()) {
    const direct = instruction(indirect.op === Op.callIndirect ? Op.call : Op.returnCall, 0, 0, callee);
    code = [...block(Op.block, VOID, code), ...args.map(localGet), direct, instruction(Op.br, targets.length - depth)];
  }
  code = [...block(Op.block, VOID, code), ...[...args, pointer].map(localGet), indirect];
  code = [...[...args, pointer].toReversed().map(localSet), ...block(Op.block, signature([], results), code)];
  // Nothing after a tail call expects its results.
  return indirect.op === Op.callIndirect ? code : [...code, ...plain(Op.unreachable)];
}

/** The table must be one that nothing can change. */
export function makeCallsDirect(module: Module, functions: readonly Func[], handlers: ReadonlySet<Func>): void {
  const targets = targetsByType(module);
  const targetsOf = ({ ref }: Instruction): Target[] => targets.get(ref as Signature) ?? [];
  const isCompact = (list: Target[]): boolean => list.length > 0 && list[list.length - 1][0] - list[0][0] < MOST_SPAN;
  const calls = functions.flatMap((func) => hotCalls(func, handlers.has(func)));
  let cases = 0;
  const chosen = new Set(
    calls
      .filter((next) => isCompact(targetsOf(next)))
      .sort((one, other) => targetsOf(one).length - targetsOf(other).length)
      .filter((next) => {
        cases += targetsOf(next).length;
        return cases <= MOST_CASES;
      }),
  );
  for (const func of functions.filter(({ body }) => body.some((next) => chosen.has(next)))) {
    func.body = func.body.flatMap((next) => (chosen.has(next) ? switchOver(func, next, targetsOf(next)) : next));
  }
}
