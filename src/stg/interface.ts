// What a module offers to `ecru/host`: some of the runtime's functions, and a description of its exports and imports.

import {
  INTERFACE_SECTION,
  INTERFACE_VERSION,
  type ModuleInterface,
  RUNTIME_FOR_CALLS,
  RUNTIME_FOR_CAPABILITIES,
  RUNTIME_FOR_MAIN,
} from '../host/stg/interface.js';
import { F32, F64, I64, type Module, type ValueType } from '../wasm/module.js';
import type { Global } from './check/resolved.js';
import type { Unit } from './lower/unit.js';

const RESULTS = new Map<ValueType, 'word' | 'double' | 'float'>([
  [I64, 'word'],
  [F64, 'double'],
  [F32, 'float'],
]);

export function exportToHost({ module, runtime, program }: Unit): void {
  const more = [
    ...(program.isHosted ? RUNTIME_FOR_CALLS : []),
    ...(runtime.isParallel ? RUNTIME_FOR_CAPABILITIES : []),
  ];
  for (const name of [...RUNTIME_FOR_MAIN, ...more]) {
    module.exports.push({ name: `ecru:${name}`, kind: 'function', func: runtime.core.function(name) });
  }
}

/** For a module that has lost the functions which nothing calls. */
export function interfaceSection(unit: Unit, addressOf: (global: Global) => number): Module['customs'][number] {
  const { program, module, safeImports } = unit;
  const described: ModuleInterface = {
    version: INTERFACE_VERSION,
    hasMain: program.main !== undefined,
    exports: program.exports.map(({ declaration: { name, parameters, result, isAction }, target }) => {
      return { name, closure: addressOf(target), parameters, result, isAction };
    }),
    imports: module.functions.flatMap((func) =>
      func.import?.module === 'env'
        ? [{ name: func.import.name, isSafe: safeImports.has(func), result: RESULTS.get(func.type.results[0]) }]
        : [],
    ),
  };
  return { name: INTERFACE_SECTION, bytes: Buffer.from(JSON.stringify(described)) };
}
