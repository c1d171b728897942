// Keeps a module's custom sections true once its code has changed.

import { LINKED_SECTION } from '../host/linked.js';
import { Reader, Writer } from '../wasm/bytes.js';
import type { Module } from '../wasm/module.js';
import { isTailCall } from '../wasm/opcodes.js';
import type { Collector } from './collectors.js';

/** These hold offsets into the code. */
const OUTDATED = /^(\.debug_|reloc\.|metadata\.code\.|linking$|sourceMappingURL$|external_debug_info$)/;

/** What the core needs of an engine, by LLVM's names. */
const CORE_FEATURES = ['bulk-memory', 'mutable-globals', 'nontrapping-fptoint', 'sign-ext', 'simd128'];
const USED = 0x2b;

/** Tools that run later, such as wasm-opt, accept only the features that the module declares. */
function withFeatures(bytes: Uint8Array, names: string[]): Uint8Array {
  const reader = new Reader(bytes);
  const features = new Map(
    reader.vector(() => [reader.byte(), reader.name()] as const).map(([use, name]) => [name, use]),
  );
  for (const name of names) features.set(name, USED);
  const out = new Writer();
  return out.vector([...features], ([name, use]) => out.byte(use).name(name)).finish();
}

export function updateSections(module: Module, collector: Collector): void {
  const jumps = module.functions.some(({ body }) => body.some(({ op }) => isTailCall(op)));
  const features = jumps ? [...CORE_FEATURES, 'tail-call'] : [...CORE_FEATURES];
  if (module.tables.length > 1) features.push('reference-types');
  module.customs = module.customs
    .filter(({ name }) => !OUTDATED.test(name))
    .map(({ name, bytes }) => ({ name, bytes: name === 'target_features' ? withFeatures(bytes, features) : bytes }));
  module.customs.push({ name: LINKED_SECTION, bytes: new TextEncoder().encode(collector) });
}
