// A C program. An object is named after the place that allocated it, and a field after its offset.

import { CONSERVATIVE_REFERENCE, INTERIOR_REFERENCE, Record, Roots, SITE_BYTES } from '../../core/recording/records.js';
import { VARIABLES_SECTION, type Variable } from '../../link/recording.js';
import { Column } from '../column.js';
import { CONSERVATIVE, CONSERVATIVE_INTERIOR, EdgeType, type HeapGraph } from '../graph/graph.js';
import { entryAt, listIn, ModuleSubject } from './module.js';
import { type Site, textAt } from './subject.js';

const KINDS = ['pointer-free', 'conservative', 'uncollectable', 'pointer-free uncollectable'];

/** Past this offset, the fields of each stretch share a name. An array of millions would else have as many. */
const MOST_OFFSET = 1 << 16;
const STRETCH = 4096;

/** The same holds for roots with no name, after this many. */
const MOST_ADDRESSES = 100_000;

/** A variable of this size is a node of its own, so that a table shows as one retainer. Objects lie as far apart. */
const SPACING_SHIFT = 4;

const stretchOf = (offset: number): number => offset - (offset % STRETCH);

/** A static variable that is a node. Its references are each a name and a target. */
interface Holder {
  name: string;
  references: Column<Uint32Array>;
}

export class CSubject extends ModuleSubject {
  protected readonly roots = new Map([
    [Roots.Static, '(static data)'],
    [Roots.Stack, '(stack)'],
    [Roots.Handles, '(handles)'],
    [Roots.Toggles, '(toggle references)'],
    [Roots.Finalizers, '(finalizers)'],
    [Roots.Uncollectable, '(uncollectable objects)'],
  ]);
  protected readonly spacingShift = SPACING_SHIFT;
  private readonly variables: Variable[];
  private counts = 0;
  private holders = new Map<number, Holder>();
  private rootCount = 0;
  private objectBytes = 0;
  /** The strings of this walk, by numbers that stand for them. */
  private fields = new Map<number, number>();
  private names = new Map<number, number>();

  /** `siteNames` are by the numbers that the module's calls of `noteSite` have. */
  constructor(
    collector: string,
    module: WebAssembly.Module,
    instance: WebAssembly.Instance,
    private readonly siteNames: string[],
  ) {
    super(collector, instance);
    this.variables = listIn(module, VARIABLES_SECTION);
  }

  override walk(hasTrapped: boolean): HeapGraph {
    this.fields = new Map();
    this.names = new Map();
    this.holders = new Map();
    this.rootCount = 0;
    return super.walk(hasTrapped);
  }

  override hear(kind: Record, a: number, b: number, c: number): void {
    if (kind === Record.Reference) this.refer(a, b, c);
    else if (kind === Record.Object) this.describe(a, b, c);
    else if (kind === Record.Place)
      this.builder.describe(this.builder.intern(`${textAt(this.memory, a)}:${b}`), this.objectBytes);
    else if (kind === Record.SiteCounts) this.counts = a;
    else super.hear(kind, a, b, c);
  }

  sites(): Site[] {
    if (this.counts === 0) return [];
    const data = new DataView(this.memory.buffer, this.counts);
    const read = (offset: number): number => Number(data.getBigInt64(offset, true));
    const sites = this.siteNames.map((name, site) => ({
      name,
      objects: read(site * SITE_BYTES),
      bytes: read(site * SITE_BYTES + 8),
    }));
    return sites.slice(1).filter(({ objects }) => objects > 0);
  }

  protected override expand(address: number): void {
    const holder = this.holders.get(address);
    if (!holder) {
      super.expand(address);
      return;
    }
    const references = holder.references.all;
    this.builder.describe(this.builder.intern(holder.name), 0);
    for (let at = 0; at < references.length; at += 2)
      this.builder.refer(EdgeType.Property, references[at], references[at + 1]);
  }

  private describe(bytes: number, site: number, kind: number): void {
    const key = site > 0 ? -site : 8 * bytes + Math.min(kind, KINDS.length);
    let name = this.names.get(key);
    if (name === undefined) {
      name = this.builder.intern(site > 0 ? this.siteNames[site] : `${KINDS[kind] ?? 'described'}, ${bytes} bytes`);
      this.names.set(key, name);
    }
    this.objectBytes = bytes;
    this.builder.describe(name, bytes);
  }

  private refer(target: number, slot: number, flags: number): void {
    const { builder, set } = this;
    if (set === undefined)
      builder.refer(EdgeType.Property, this.field(slot - this.object, this.objectBytes, flags), target);
    else if (set === Roots.Static) this.referFromData(target, slot, flags);
    else if (set === Roots.Stack) builder.refer(EdgeType.Property, this.marked('local', flags), target);
    else builder.refer(EdgeType.Element, this.rootCount++, target);
  }

  private referFromData(target: number, slot: number, flags: number): void {
    const { builder } = this;
    const [start = 0, bytes = 0, name = ''] = entryAt(this.variables, slot) ?? [];
    if (slot >= start + bytes) {
      const address = this.rootCount++ < MOST_ADDRESSES ? slot.toString(16) : `${stretchOf(slot).toString(16)}…`;
      builder.refer(EdgeType.Property, this.marked(`0x${address}`, flags), target);
    } else if (bytes < 1 << SPACING_SHIFT) {
      builder.refer(EdgeType.Property, this.marked(slot > start ? `${name}+${slot - start}` : name, flags), target);
    } else {
      const address = 4 * Math.ceil(start / 4);
      let holder = this.holders.get(address);
      if (!holder) {
        holder = { name: `static ${name}`, references: new Column(Uint32Array) };
        this.holders.set(address, holder);
        builder.refer(EdgeType.Property, builder.intern(name), address);
      }
      holder.references.push(this.field(slot - start, bytes, flags));
      holder.references.push(target);
    }
  }

  /** A mark procedure need not say where it found a word. */
  private field(offset: number, bytes: number, flags: number): number {
    const place = offset < 0 || offset >= bytes ? -1 : offset < MOST_OFFSET ? offset : stretchOf(offset);
    let name = this.fields.get(4 * place + flags);
    if (name === undefined) {
      name = this.marked(place < 0 ? 'marked' : `+${place}${place < MOST_OFFSET ? '' : '…'}`, flags);
      this.fields.set(4 * place + flags, name);
    }
    return name;
  }

  private marked(name: string, flags: number): number {
    if (!(flags & CONSERVATIVE_REFERENCE)) return this.builder.intern(name);
    return this.builder.intern(name + (flags & INTERIOR_REFERENCE ? CONSERVATIVE_INTERIOR : CONSERVATIVE));
  }
}
