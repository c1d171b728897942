// What a module with exports or imports of its own offers to `ecru/host`: see src/host/c.

import { CORE_EXPORTS, isOwnExport, SIGNATURES_SECTION, type Signatures, type ValueType } from '../host/c/interface.js';
import { WASI } from '../host/linked.js';
import { F32, F64, I32, I64, type Module, V128 } from '../wasm/module.js';
import type { Core } from './core.js';
import { isCollectorImport } from './merge.js';
import { exportName } from './recording.js';

const NAMES: Record<number, ValueType> = { [I32]: 'i32', [I64]: 'i64', [F32]: 'f32', [F64]: 'f64', [V128]: 'v128' };

const namesOf = (types: readonly number[]): ValueType[] => types.map((type) => NAMES[type] ?? 'reference');

/** Notes the types of what a module and its host call of each other, if there is any. It must come before the merge. */
export function describeForHost(module: Module): boolean {
  const signatures: Signatures = { exports: [], imports: [] };
  for (const entry of module.exports) {
    if (entry.kind !== 'function' || !isOwnExport(entry.name)) continue;
    signatures.exports.push([entry.name, namesOf(entry.func.type.params)]);
  }
  for (const func of module.functions) {
    if (!func.import || func.import.module === WASI || isCollectorImport(func)) continue;
    signatures.imports.push([func.import.module, func.import.name, namesOf(func.type.results)]);
  }
  if (signatures.exports.length + signatures.imports.length === 0) return false;
  module.customs.push({ name: SIGNATURES_SECTION, bytes: new TextEncoder().encode(JSON.stringify(signatures)) });
  return true;
}

export function exportToHost(module: Module, core: Core): void {
  for (const name of CORE_EXPORTS) {
    module.exports.push({ name: exportName(name), kind: 'function', func: core.function(name) });
  }
}
