// A module to bytes.

import { EMPTY_BLOCK, EXTERNAL_KINDS, FUNCTION_TYPE, NameSubsection, PREAMBLE, Section, Writer } from './bytes.js';
import type { ElementSegment, Export, Func, Global, Import, Instruction, Limits, Module, Signature } from './module.js';
import { LIKELY } from './module.js';
import { Op, opcodeInfo, PREFIX_SHIFT } from './opcodes.js';

/** Gives functions and globals their indices, imports first, and types theirs as they are met. */
class Indices {
  readonly functions: Func[];
  readonly globals: Global[];
  readonly types = new Map<Signature, number>();
  private readonly indices = new Map<unknown, number>();

  constructor(module: Module) {
    this.functions = this.number(module.functions);
    this.globals = this.number(module.globals);
  }

  private number<T extends Func | Global>(items: T[]): T[] {
    const ordered = [...items.filter((item) => item.import), ...items.filter((item) => !item.import)];
    for (const [index, item] of ordered.entries()) this.indices.set(item, index);
    return ordered;
  }

  of(item: Instruction['ref']): number {
    const index = this.indices.get(item);
    if (index === undefined) throw new Error(`${(item as Func).name} is used, and is not in the module`);
    return index;
  }

  type(type: Signature): number {
    if (!this.types.has(type)) this.types.set(type, this.types.size);
    return this.types.get(type) as number;
  }
}

function writeInstruction(out: Writer, { op, a, b, ref, rest }: Instruction, indices: Indices): void {
  if (op > 0xff) out.byte(op >> PREFIX_SHIFT).unsigned(op & 0xffff);
  else out.byte(op);
  switch (opcodeInfo(op).immediates) {
    case 'index':
      out.unsigned(a);
      break;
    case 'indices':
      out.unsigned(a).unsigned(b);
      break;
    case 'i32':
      out.signed(a);
      break;
    case 'block': {
      const type = ref as Signature;
      if (type.params.length || type.results.length > 1) out.signed(indices.type(type));
      else out.byte(type.results[0] ?? EMPTY_BLOCK);
      break;
    }
    case 'function':
    case 'global':
      out.unsigned(indices.of(ref));
      break;
    case 'indirect':
      out.unsigned(indices.type(ref as Signature)).unsigned(a);
      break;
    case 'memory':
    case 'memory and lane':
      out.unsigned(b).unsigned(a);
      break;
    case 'depths':
      out.unsigned((rest as number[]).length - 1);
      for (const depth of rest as number[]) out.unsigned(depth);
      return;
  }
  if (rest) out.raw(rest);
}

function writeCode(out: Writer, code: readonly Instruction[], indices: Indices): void {
  for (const instruction of code) writeInstruction(out, instruction, indices);
  out.byte(Op.end);
}

interface Body {
  index: number;
  bytes: Uint8Array;
  hints: { offset: number; isLikely: boolean }[];
}

function encodeBody(func: Func, indices: Indices): Body {
  const runs: { type: number; count: number }[] = [];
  for (const type of func.locals.slice(func.type.params.length)) {
    if (runs.at(-1)?.type === type) runs[runs.length - 1].count++;
    else runs.push({ type, count: 1 });
  }
  const out = new Writer();
  out.vector(runs, ({ type, count }) => out.unsigned(count).byte(type));
  const hints: Body['hints'] = [];
  for (const instruction of func.body) {
    const { op, b } = instruction;
    if (b && (op === Op.if || op === Op.brIf)) hints.push({ offset: out.length, isLikely: b === LIKELY });
    writeInstruction(out, instruction, indices);
  }
  return { index: indices.of(func), bytes: out.byte(Op.end).finish(), hints };
}

function writeBranchHints(out: Writer, bodies: Body[]): void {
  const hinted = bodies.filter(({ hints }) => hints.length > 0);
  if (hinted.length === 0) return;
  out.section(Section.custom, (section) =>
    section.name('metadata.code.branch_hint').vector(hinted, ({ index, hints }) => {
      section
        .unsigned(index)
        .vector(hints, ({ offset, isLikely }) => section.unsigned(offset).sized([Number(isLikely)]));
    }),
  );
}

function writeLimits(out: Writer, { initial, maximum }: Limits, shared = false): void {
  out.byte((maximum === undefined ? 0 : 1) | (shared ? 2 : 0)).unsigned(initial);
  if (maximum !== undefined) out.unsigned(maximum);
}

/** Something that can be imported or defined. */
interface Entity {
  kind: Export['kind'];
  from: Import | undefined;
  write: (out: Writer) => void;
}

function entitiesOf(module: Module, indices: Indices): Entity[] {
  const describe = <T extends { import: Import | undefined }>(
    kind: Export['kind'],
    items: T[],
    write: (out: Writer, item: T) => void,
  ): Entity[] => items.map((item) => ({ kind, from: item.import, write: (out) => write(out, item) }));
  return [
    describe('function', indices.functions, (out, func) => out.unsigned(indices.type(func.type))),
    describe('table', module.tables, (out, table) => writeLimits(out.byte(table.type), table)),
    describe('memory', module.memories, (out, memory) => writeLimits(out, memory, memory.shared)),
    describe('tag', module.tags, (out, tag) => out.byte(0).unsigned(indices.type(tag.type))),
    describe('global', indices.globals, (out, global) => {
      out.byte(global.type).byte(Number(global.mutable));
      if (!global.import) writeCode(out, global.init, indices);
    }),
  ].flat();
}

function writeElementSegment(out: Writer, segment: ElementSegment, indices: Indices): void {
  const { mode, table, type, items } = segment;
  const areFunctions = items.length > 0 && items.every((item) => item.op === Op.refFunc);
  const form = mode === 'active' ? (table || !areFunctions ? 2 : 0) : mode === 'passive' ? 1 : 3;
  out.byte(form | (areFunctions ? 0 : 4));
  if (form === 2) out.unsigned(table);
  if (mode === 'active') writeCode(out, segment.offset, indices);
  if (form) out.byte(areFunctions ? 0 : type);
  out.vector(items, (item) => (areFunctions ? out.unsigned(indices.of(item.ref)) : writeCode(out, [item], indices)));
}

function writeNames(out: Writer, id: number, items: (Func | Global)[], indices: Indices): void {
  const named = items.filter((item) => item.name !== undefined);
  out.section(id, (names) => names.vector(named, (item) => names.unsigned(indices.of(item)).name(item.name as string)));
}

function writeList<T>(out: Writer, id: number, items: readonly T[], write: (out: Writer, item: T) => void): void {
  if (items.length) out.section(id, (section) => section.vector(items, (item) => write(section, item)));
}

/** All that follows the type section, which cannot be written until the types in use are known. */
function encodeAfterTypes(module: Module, indices: Indices): Uint8Array {
  const out = new Writer();
  const entities = entitiesOf(module, indices);
  const imports = entities.filter((entity) => entity.from);
  writeList(out, Section.import, imports, (section, { kind, from, write }) => {
    write(
      section
        .name((from as Import).module)
        .name((from as Import).name)
        .byte(EXTERNAL_KINDS.indexOf(kind)),
    );
  });
  for (const kind of ['function', 'table', 'memory', 'tag', 'global'] as const) {
    const defined = entities.filter((entity) => entity.kind === kind && !entity.from);
    writeList(out, Section[kind], defined, (section, entity) => entity.write(section));
  }
  writeList(out, Section.export, module.exports, (section, entry) => {
    section.name(entry.name).byte(EXTERNAL_KINDS.indexOf(entry.kind));
    section.unsigned('index' in entry ? entry.index : indices.of('func' in entry ? entry.func : entry.global));
  });
  if (module.start) out.section(Section.start, (section) => section.unsigned(indices.of(module.start)));
  writeList(out, Section.element, module.elements, (section, segment) =>
    writeElementSegment(section, segment, indices),
  );
  const defined = indices.functions.filter((func) => !func.import);
  if (defined.some((func) => func.body.some(({ op }) => op === Op.memoryInit || op === Op.dataDrop))) {
    out.section(Section.dataCount, (section) => section.unsigned(module.data.length));
  }
  const bodies = defined.map((func) => encodeBody(func, indices));
  writeBranchHints(out, bodies);
  writeList(out, Section.code, bodies, (section, { bytes }) => section.sized(bytes));
  writeList(out, Section.data, module.data, (section, { offset, bytes }) => {
    section.byte(offset ? 0 : 1);
    if (offset) writeCode(section, offset, indices);
    section.sized(bytes);
  });
  if (module.functions.some((func) => func.name !== undefined)) {
    out.section(Section.custom, (section) => {
      writeNames(section.name('name'), NameSubsection.functions, indices.functions, indices);
      writeNames(section, NameSubsection.globals, indices.globals, indices);
    });
  }
  for (const { name, bytes } of module.customs) out.section(Section.custom, (section) => section.name(name).raw(bytes));
  return out.finish();
}

export function encode(module: Module): Uint8Array<ArrayBuffer> {
  const indices = new Indices(module);
  const rest = encodeAfterTypes(module, indices);
  const out = new Writer().raw(PREAMBLE);
  writeList(out, Section.type, [...indices.types.keys()], (section, { params, results }) => {
    section.byte(FUNCTION_TYPE).sized(params).sized(results);
  });
  return out.raw(rest).finish();
}
