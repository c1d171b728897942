// Puts the core's code and data in the program, and binds what each expects of the other.

import { InputError } from '../errors.js';
import { printable } from '../printable.js';
import { call, constantValue, i32, instruction, VOID } from '../wasm/instructions.js';
import { addFunction, FUNCREF, type Func, type Global, type Module, replaceFunctions } from '../wasm/module.js';
import { Op } from '../wasm/opcodes.js';
import { closure, entryPoints, functionsIn } from '../wasm/prune.js';
import type { Core } from './core.js';
import { disableHolds } from './holds.js';
import { isWrapped, redirectExports, replacementFor, supplyErrno } from './redirect.js';

/** Whether an import is part of an interface that the core implements. */
export function isCollectorImport({ import: from }: Func): boolean {
  return (
    from?.module === 'env' && (/^(GC|CORD|ecru)_/.test(from.name) || replacementFor(from.name, false) !== undefined)
  );
}

function coreFunctionFor(func: Func, core: Core, ignoreFree: boolean): Func {
  const name = func.import?.name ?? '';
  const found = core.find(replacementFor(name, ignoreFree) ?? name);
  if (!found) throw new InputError(`it calls ${printable(name)}, which ecru does not provide`);
  if (found.type !== func.type) {
    throw new InputError(`it calls ${name} with the wrong types. Include the header that declares it.`);
  }
  return found;
}

/** Adds the core, whose state has been moved, and resolves the program's calls to it. */
export function mergeCore(module: Module, core: Core, ignoreFree: boolean): void {
  const imports = module.functions.filter(isCollectorImport);
  const replacements = new Map(imports.map((func) => [func, coreFunctionFor(func, core, ignoreFree)]));
  // A function keeps the last part of its path in the source, which is its public name if it has one.
  for (const func of core.module.functions) {
    const name = func.name?.split('/').at(-1) ?? func.import?.name;
    func.name = name && /^(GC|CORD|ecru)_/.test(name) ? name : `ecru:${name}`;
  }
  module.functions.push(...core.module.functions);
  module.globals.push(...core.module.globals.filter((global) => global.mutable));
  module.data.push(...core.module.data);
  if (imports.some(isWrapped)) disableHolds(module, core);
  replaceFunctions(module, replacements);
  redirectExports(module, core);
  supplyErrno(module, core);
  const starts = [core.module.start, module.start].filter((func) => func !== undefined);
  module.start = addFunction(module, 'ecru:initialize', VOID, starts.map(call));
}

/** Gives functions places in the table that C's function pointers index. */
class FunctionPointers {
  private readonly indices = new Map<Func, number>();

  constructor(private readonly module: Module) {
    if (!module.tables.length) module.tables.push({ type: FUNCREF, initial: 1, maximum: 1, import: undefined });
    // A function that the program has a pointer to already must compare equal to that pointer.
    for (const { table, offset, items } of module.elements) {
      const first = table === 0 ? constantValue(offset) : undefined;
      if (first !== undefined)
        for (const [index, { ref }] of items.entries()) this.indices.set(ref as Func, first + index);
    }
  }

  to(func: Func): number {
    const known = this.indices.get(func);
    if (known !== undefined) return known;
    const [table] = this.module.tables;
    if (table.import || table.type !== FUNCREF) {
      throw new InputError(
        'its function table is imported, so the collector cannot add to it. Link without --import-table.',
      );
    }
    const index = Math.max(table.initial, 1);
    table.initial = index + 1;
    if (table.maximum !== undefined) table.maximum = Math.max(table.maximum, table.initial);
    const items = [instruction(Op.refFunc, 0, 0, func)];
    this.module.elements.push({ mode: 'active', table: 0, offset: [i32(index)], type: FUNCREF, items });
    this.indices.set(func, index);
    return index;
  }
}

/**
 * Removes all that the program cannot reach from its entry points and `roots`, and turns the core's imported
 * globals into constants: strings, function pointers, and `addresses` by name.
 */
export function bindReachable(module: Module, core: Core, roots: Func[], addresses: Record<string, number>): void {
  const imported = new Set(core.module.globals.filter((global) => global.import));
  const pointers = new FunctionPointers(module);
  const strings = new Map<string, number>();
  const bytes: number[] = [];
  const addressOf = (text: string): number => {
    if (!strings.has(text)) {
      strings.set(text, core.stateEnd + bytes.length);
      bytes.push(...new TextEncoder().encode(text), 0);
    }
    return strings.get(text) as number;
  };

  const reached = closure([...entryPoints(module), ...roots], ({ body }) => {
    const callees = functionsIn(body);
    for (const next of body) {
      const from = imported.has(next.ref as Global) && (next.ref as Global).import;
      if (!from) continue;
      const target = from.module === 'pointer' ? core.function(from.name) : undefined;
      if (target) callees.push(target);
      Object.assign(
        next,
        i32(target ? pointers.to(target) : from.module === 'text' ? addressOf(from.name) : addresses[from.name]),
      );
    }
    return callees;
  });
  module.functions = module.functions.filter((func) => reached.has(func));
  if (core.stateEnd + bytes.length > core.address('origin') + core.constant('stateBytes')) {
    throw new Error('the core has outgrown its state');
  }
  module.data.push({ offset: [i32(core.stateEnd)], bytes: Uint8Array.from(bytes) });
}
