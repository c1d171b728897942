// The named roots of a shared heap. Each has its schema beside it, as text, so that any thread can check a type against
// it, and can write an image of roots that it has never opened.

import { Content, TABLE_GUARD } from '../../core/api/typed/layout.js';
import { StringCodec } from '../codecs/blobs.js';
import type { Codec } from '../codecs/codec.js';
import type { ObjectCodec } from '../codecs/object.js';
import { type Root, type Roots, requireSchema } from '../roots.js';
import { schemaFromText, schemaToText } from '../schema/text.js';
import { map, resolve, SCALARS } from '../schema/types.js';
import { readString } from '../strings.js';
import { addressOf, type ObjectView } from '../views/view.js';
import { fetchValue, putValue } from './access.js';
import type { SharedMachine } from './machine.js';
import { SharedTableCodec } from './tables.js';

/** To the core, one reference is like another. Each value is a binding, which never changes. */
const DIRECTORY = map(SCALARS.string, SCALARS.string);

enum Binding {
  Object = 0,
  Schema = 4,
  /** With its lock. */
  Bytes = 16,
}

export class SharedRoots implements Roots {
  private readonly text: Codec;
  private readonly codec: SharedTableCodec;
  private readonly table: number;
  private readonly views = new Map<string, ObjectView>();
  private readonly bySchema = new Map<string, ObjectCodec>();

  constructor(private readonly machine: SharedMachine) {
    const { core } = machine;
    this.text = new StringCodec(machine, SCALARS.string);
    this.codec = new SharedTableCodec(machine, DIRECTORY);
    this.codec.link(() => this.text);
    if (core.rootDirectory() === 0) core.setRootDirectory(this.codec.create([], 'roots'));
    this.table = core.rootDirectory() >>> 0;
  }

  names(): string[] {
    const names: string[] = [];
    this.machine.guarded(this.table + TABLE_GUARD, false, () => this.visit((name) => names.push(name)));
    return names;
  }

  /** The other threads must be stopped. */
  list(): Root[] {
    const roots: Root[] = [];
    this.visit((name, binding) => roots.push({ name, codec: this.codecIn(binding), object: this.objectIn(binding) }));
    return roots;
  }

  /** It does nothing if there is such a root by now. */
  add({ name, codec, object }: Root): void {
    const { machine, table } = this;
    const { working, types } = machine;
    const mark = working.length;
    try {
      working.push(object, name);
      const binding = machine.granted(machine.core.newStruct(Binding.Bytes, 2, 0), name);
      working.push(binding, name);
      machine.link(binding + Binding.Object, object);
      const schema = schemaToText([['', codec.type]], (type) => types.known(type).type);
      machine.link(binding + Binding.Schema, this.text.stage(schema, name) as number);
      this.bySchema.set(schema, codec);
      machine.guarded(table + TABLE_GUARD, true, () => {
        if (this.fetch(name) !== 0) return;
        machine.give(this.text, binding);
        putValue(this.codec, table, this.codec.pass(name, name), Content.Reference, name);
      });
    } finally {
      working.cut(mark);
    }
  }

  open(name: string, part: unknown, initial: unknown): ObjectView {
    const { machine } = this;
    const type = resolve(part, name);
    // Each turn may run the program's code, and other threads may add and delete the root at any time.
    for (let checked: ObjectCodec | undefined; ; ) {
      const binding = this.fetch(name);
      if (binding === 0) {
        const codec = machine.types.objectCodec(type, name);
        this.add({ name, codec, object: codec.stage(initial === undefined ? codec.empty(name, []) : initial, name) });
      } else if (this.codecIn(binding) !== checked) {
        checked = this.codecIn(binding);
        requireSchema(name, type, checked);
      } else {
        const object = this.objectIn(binding);
        this.dropViewUnless(name, object);
        const view = this.views.get(name) ?? machine.scopes.hold(checked, object, name);
        this.views.set(name, view);
        machine.core.forget();
        return view;
      }
    }
  }

  delete(name: string): boolean {
    if (typeof name !== 'string') return false;
    const wasThere = this.machine.core.deleteEntry(this.table, this.codec.pass(name, name)) !== 0;
    this.codec.tidy(this.table);
    this.dropViewUnless(name, 0);
    return wasThere;
  }

  /** Lets go of the roots that other threads have deleted. */
  prune(): void {
    for (const name of this.views.keys()) {
      const binding = this.fetch(name);
      this.dropViewUnless(name, binding && this.objectIn(binding));
    }
  }

  private dropViewUnless(name: string, object: number): void {
    const view = this.views.get(name);
    if (!view || addressOf(view, name) === object) return;
    this.views.delete(name);
    this.machine.scopes.release(view);
  }

  /** A root's binding, good until the next fetch; or 0. */
  private fetch(name: string): number {
    const { machine } = this;
    return fetchValue(this.codec, this.table, name, name) ? machine.word(machine.fetched(this.text)) : 0;
  }

  private visit(visit: (name: string, binding: number) => void): void {
    const { codec, machine } = this;
    codec.visitEntries(this.table, (entry) => {
      visit(readString(machine, machine.word(codec.keySlot(entry))), machine.word(codec.valueSlot(entry)));
    });
  }

  private objectIn(binding: number): number {
    return this.machine.word(binding + Binding.Object);
  }

  private codecIn(binding: number): ObjectCodec {
    const { machine } = this;
    const schema = readString(machine, machine.word(binding + Binding.Schema));
    const codec = this.bySchema.get(schema) ?? machine.types.objectCodec(schemaFromText(schema)[0][1], 'root');
    this.bySchema.set(schema, codec);
    return codec;
  }
}
