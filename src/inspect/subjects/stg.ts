// An STG program. Objects, frames and fields have the names that the compiler left for their info tables.

import { Record, Roots } from '../../core/recording/records.js';
import { INFO_NAMES_SECTION, type InfoName } from '../../link/recording.js';
import { EdgeType, type HeapGraph } from '../graph/graph.js';
import { entryAt, listIn, ModuleSubject } from './module.js';

const WORD_BYTES = 4;

/** An array's header and length come before its elements. */
const FIRST_ELEMENT = 2;

export class StgSubject extends ModuleSubject {
  protected readonly roots = new Map([
    [Roots.Cafs, '(top-level thunks)'],
    [Roots.Threads, '(threads)'],
    [Roots.StablePointers, '(stable pointers)'],
    [Roots.WeakPointers, '(weak pointers with live keys)'],
  ]);
  protected readonly spacingShift = 2;
  private readonly infos: InfoName[];
  /** For each info table, the strings of this walk: its name, and those of its fields. */
  private described = new Map<number, number[]>();
  private strings: number[] = [];
  private owner: string | undefined;
  private key = 0;

  constructor(module: WebAssembly.Module, instance: WebAssembly.Instance) {
    super('generational', instance);
    this.infos = listIn(module, INFO_NAMES_SECTION);
  }

  override walk(hasTrapped: boolean): HeapGraph {
    this.described = new Map();
    return super.walk(hasTrapped);
  }

  override hear(kind: Record, a: number, b: number, c: number): void {
    if (kind === Record.Reference) this.refer(a, b);
    else if (kind === Record.Object) this.describe(a, b);
    else if (kind === Record.Owner) this.owner = this.nameOfSample(a);
    else if (kind === Record.While) this.key = a;
    else super.hear(kind, a, b, c);
  }

  nameOfSample(info: number): string | undefined {
    return entryAt(this.infos, info)?.[1].replace(/ \(thunk\)$/, '');
  }

  private describe(bytes: number, info: number): void {
    let strings = this.described.get(info);
    if (!strings) {
      const [, name = 'object', ...fields] = entryAt(this.infos, info) ?? [];
      strings = [name, ...fields].map((text) => this.builder.intern(text));
      this.described.set(info, strings);
    }
    this.strings = strings;
    this.owner = undefined;
    this.builder.describe(strings[0], bytes);
  }

  /** A root has its number in place of a slot. */
  private refer(target: number, slot: number): void {
    const { builder, set, owner, key } = this;
    if (set === undefined) {
      const word = (slot - this.object) / WORD_BYTES;
      const name = owner === undefined ? this.strings[word] : builder.intern(`frame of ${owner}`);
      if (name === undefined) builder.refer(EdgeType.Element, Math.max(word - FIRST_ELEMENT, 0), target);
      else builder.refer(target === key ? EdgeType.Weak : EdgeType.Property, name, target, 0, key);
    } else if (set === Roots.Cafs || set === Roots.Threads) {
      builder.refer(EdgeType.Property, builder.addString(set === Roots.Cafs ? `${owner}` : `thread ${slot}`), target);
    } else {
      builder.refer(EdgeType.Element, slot, target, 0, key);
    }
  }
}
