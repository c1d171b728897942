// Bytes to a module. This names what it cannot read; the engine's validator checks the rest.

import { InputError } from '../errors.js';
import { EXTERNAL_KINDS, FUNCTION_TYPE, NameSubsection, PREAMBLE, Reader, Section } from './bytes.js';
import { itemAt, readCode, type Scope, unsupported, valueType } from './decode-code.js';
import { instruction } from './instructions.js';
import {
  type ElementSegment,
  type Export,
  emptyModule,
  FUNCREF,
  type Func,
  type Import,
  type Memory,
  type Module,
  signature,
} from './module.js';
import { Op } from './opcodes.js';

/** The limit that engines share. */
const MOST_LOCALS = 50_000;

function readLimits(reader: Reader, from: Import | undefined): Memory {
  const flags = reader.byte();
  if (flags & 4) throw new InputError('the module is wasm64, and ecru supports only wasm32');
  if (flags & ~7) throw unsupported('a custom page size');
  const initial = reader.unsigned();
  return { initial, maximum: flags & 1 ? reader.unsigned() : undefined, shared: (flags & 2) !== 0, import: from };
}

/** Reads a function, table, memory, global or tag, imported or defined. */
function readEntity(reader: Reader, scope: Scope, kind: Export['kind'], from?: Import): void {
  const { module, types } = scope;
  if (kind === 'function') {
    const type = itemAt(types, reader.unsigned());
    module.functions.push({ name: undefined, type, import: from, locals: [...type.params], body: [] });
  } else if (kind === 'table') {
    module.tables.push({ type: valueType(reader.byte()), ...readLimits(reader, from) });
  } else if (kind === 'memory') {
    module.memories.push(readLimits(reader, from));
  } else if (kind === 'global') {
    const type = valueType(reader.byte());
    const mutable = reader.byte() !== 0;
    module.globals.push({ name: undefined, type, mutable, import: from, init: from ? [] : readCode(reader, scope) });
  } else {
    reader.byte();
    module.tags.push({ type: itemAt(types, reader.unsigned()), import: from });
  }
}

function readExport(reader: Reader, module: Module): Export {
  const name = reader.name();
  const kind = itemAt(EXTERNAL_KINDS, reader.byte());
  const index = reader.unsigned();
  if (kind === 'function') return { name, kind, func: itemAt(module.functions, index) };
  if (kind === 'global') return { name, kind, global: itemAt(module.globals, index) };
  return { name, kind, index };
}

function readElementSegment(reader: Reader, scope: Scope): ElementSegment {
  const flags = reader.unsigned();
  const mode = !(flags & 1) ? 'active' : flags & 2 ? 'declared' : 'passive';
  const table = (flags & 3) === 2 ? reader.unsigned() : 0;
  const offset = mode === 'active' ? readCode(reader, scope) : [];
  const code = flags & 3 ? reader.byte() : 0;
  const items = reader.vector(() =>
    flags & 4
      ? readCode(reader, scope)
      : instruction(Op.refFunc, 0, 0, itemAt(scope.module.functions, reader.unsigned())),
  );
  return { mode, table, offset, type: code ? valueType(code) : FUNCREF, items: items.flat() };
}

function readBody(reader: Reader, scope: Scope, func: Func): void {
  reader.vector(() => {
    const count = reader.unsigned();
    const type = valueType(reader.byte());
    if (func.locals.length + count > MOST_LOCALS) throw new InputError(`a function has over ${MOST_LOCALS} locals`);
    for (let index = 0; index < count; index++) func.locals.push(type);
  });
  func.body = readCode(reader, scope);
}

function readNames(reader: Reader, module: Module): void {
  while (!reader.atEnd) {
    const id = reader.byte();
    const names = new Reader(reader.sized());
    const list = (['functions', 'globals', 'data'] as const).find((each) => NameSubsection[each] === id);
    if (!list) continue;
    names.vector(() => {
      const named = module[list].at(names.unsigned());
      const name = names.name();
      if (named) named.name = name;
    });
  }
}

function readSection(id: number, reader: Reader, scope: Scope): void {
  const { module } = scope;
  switch (id) {
    case Section.custom: {
      const name = reader.name();
      if (name === 'name') readNames(reader, module);
      else module.customs.push({ name, bytes: reader.bytes.subarray(reader.position) });
      break;
    }
    case Section.type:
      scope.types = reader.vector(() => {
        if (reader.byte() !== FUNCTION_TYPE) throw unsupported('WasmGC types');
        const types = (): number[] => reader.vector(() => valueType(reader.byte()));
        return signature(types(), types());
      });
      break;
    case Section.import:
      reader.vector(() => {
        const from = { module: reader.name(), name: reader.name() };
        readEntity(reader, scope, itemAt(EXTERNAL_KINDS, reader.byte()), from);
      });
      break;
    case Section.function:
    case Section.table:
    case Section.memory:
    case Section.global:
    case Section.tag: {
      const kind = id === Section.tag ? 'tag' : EXTERNAL_KINDS[id - Section.function];
      reader.vector(() => readEntity(reader, scope, kind));
      break;
    }
    case Section.export:
      module.exports = reader.vector(() => readExport(reader, module));
      break;
    case Section.start:
      module.start = itemAt(module.functions, reader.unsigned());
      break;
    case Section.element:
      module.elements = reader.vector(() => readElementSegment(reader, scope));
      break;
    case Section.code: {
      let index = module.functions.filter((func) => func.import).length;
      reader.vector(() => readBody(new Reader(reader.sized()), scope, itemAt(module.functions, index++)));
      break;
    }
    case Section.data:
      module.data = reader.vector(() => {
        const flags = reader.unsigned();
        if (flags === 2 && reader.unsigned() !== 0) throw unsupported('several memories');
        return { offset: flags === 1 ? undefined : readCode(reader, scope), bytes: reader.sized() };
      });
      break;
    case Section.dataCount:
      break;
    default:
      throw new InputError('the module is damaged: it has an unknown section');
  }
}

export function decode(bytes: Uint8Array): Module {
  if (bytes.length === 0) throw new InputError('the file is empty, not a WebAssembly module');
  if (PREAMBLE.slice(0, 4).some((byte, index) => index < bytes.length && bytes[index] !== byte)) {
    throw new InputError('not a WebAssembly module');
  }
  const reader = new Reader(bytes);
  if (reader.take(PREAMBLE.length).some((byte, index) => byte !== PREAMBLE[index])) {
    throw new InputError('not a core WebAssembly module: it is a component, or of an unknown version');
  }
  const scope: Scope = { module: emptyModule(), types: [] };
  while (!reader.atEnd) readSection(reader.byte(), new Reader(reader.sized()), scope);
  return scope.module;
}
