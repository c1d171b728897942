// Named roots. They are the entries of a table in the heap, which the core marks from.

import { StringCodec } from './codecs/blobs.js';
import type { ObjectCodec } from './codecs/object.js';
import { TableCodec } from './codecs/tables.js';
import { show } from './errors.js';
import type { Machine } from './machine.js';
import { difference } from './schema/compare.js';
import { map, resolve, SCALARS, type Type } from './schema/types.js';
import type { ObjectView } from './views/view.js';

export interface Root {
  name: string;
  codec: ObjectCodec;
  object: number;
}

export interface Roots {
  names(): string[];
  /** Their addresses are good until the next allocation. It only reads, so it may be called in the middle of one. */
  list(): Root[];
  add(root: Root): void;
  open(name: string, part: unknown, initial: unknown): ObjectView;
  delete(name: string): boolean;
}

export function requireSchema(name: string, type: Type, { type: stored }: ObjectCodec): void {
  const fault = difference(type, stored, name, 'the heap');
  if (fault) throw new TypeError(`the root ${show(name)} has another schema: ${fault}`);
}

/** To the core, one reference is like another. */
const DIRECTORY = map(SCALARS.string, SCALARS.string);

export class OwnRoots implements Roots {
  private readonly codec: TableCodec;
  private readonly named = new Map<string, { codec: ObjectCodec; view?: ObjectView }>();

  constructor(private readonly machine: Machine) {
    const names = new StringCodec(machine, SCALARS.string);
    this.codec = new TableCodec(machine, DIRECTORY);
    this.codec.link(() => names);
    machine.core.setRootDirectory(this.codec.create([], 'roots'));
  }

  private get table(): number {
    return this.machine.core.rootDirectory() >>> 0;
  }

  names(): string[] {
    return [...this.named.keys()];
  }

  list(): Root[] {
    const roots: Root[] = [];
    this.codec.visitEntries(this.table, (entry) => {
      const name = this.codec.key.read(this.codec.keySlot(entry), 'roots') as string;
      const codec = this.named.get(name)?.codec;
      if (codec) roots.push({ name, codec, object: this.machine.word(this.codec.valueSlot(entry)) });
    });
    return roots;
  }

  add({ name, codec, object }: Root): void {
    const entry = this.codec.insert(this.table, this.codec.pass(name, name), object, name);
    this.machine.link(this.codec.valueSlot(entry), object);
    this.named.set(name, { codec });
  }

  open(name: string, part: unknown, initial: unknown): ObjectView {
    const type = resolve(part, name);
    if (!this.named.has(name)) {
      const codec = this.machine.types.objectCodec(type, name);
      const object = codec.stage(initial === undefined ? codec.empty(name, []) : initial, name);
      // The value's getters may have opened it.
      if (!this.named.has(name)) this.add({ name, codec, object });
    }
    const root = this.named.get(name) as { codec: ObjectCodec; view?: ObjectView };
    requireSchema(name, type, root.codec);
    // So may the type's functions have deleted it.
    if (this.named.get(name) !== root) return this.open(name, part, initial);
    root.view ??= this.machine.scopes.hold(root.codec, this.objectOf(name), name);
    return root.view;
  }

  delete(name: string): boolean {
    const root = this.named.get(name);
    if (!root) return false;
    this.named.delete(name);
    this.machine.core.deleteEntry(this.table, this.codec.pass(name, name));
    this.codec.tidy(this.table);
    if (root.view) this.machine.scopes.release(root.view);
    return true;
  }

  private objectOf(name: string): number {
    return this.machine.word(this.codec.valueSlot(this.codec.find(this.table, name, name)));
  }
}
