// What the link pass and the host agree on about a C module that has exports or imports of its own.

export const SIGNATURES_SECTION = 'ecru:signatures';

export type ValueType = 'i32' | 'i64' | 'f32' | 'f64' | 'v128' | 'reference';

export interface Signatures {
  exports: [name: string, parameters: ValueType[]][];
  imports: [module: string, name: string, results: ValueType[]][];
}

/** What a module exports of its core, each after `ecru:`. See src/core/api/c for their contracts. */
export interface Core {
  GC_malloc_atomic(bytes: number): number;
  GC_gcollect(): void;
  isLive(address: number): number;
  isBusy(): number;
  addHandle(address: number): number;
  removeHandle(index: number): void;
  stopRecording(): void;
  atExit(): void;
}

export const CORE_EXPORTS: (keyof Core)[] = [
  'GC_malloc_atomic',
  'GC_gcollect',
  'isLive',
  'isBusy',
  'addHandle',
  'removeHandle',
  'stopRecording',
  'atExit',
];

/** Whether an export is the program's own, and not its way in or the collector's. */
export function isOwnExport(name: string): boolean {
  return name !== '_start' && name !== '_initialize' && !name.startsWith('ecru:');
}
