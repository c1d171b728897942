// A second trace of the heap, which follows the schema where the collector follows kinds.

import { Form } from '../core/api/typed/layout.js';
import { headerBytesFor, measureOf } from './blobs.js';
import type { Codec } from './codecs/codec.js';
import { OptionalCodec } from './codecs/nullable.js';
import type { ObjectCodec, SlotVisitor } from './codecs/object.js';
import { WeakTableCodec } from './codecs/weak-tables.js';
import type { Machine } from './machine.js';
import { Marks } from './marks.js';
import type { Root } from './roots.js';
import { addressOf, codecOf } from './views/view.js';

function require(holds: boolean, where: string, fact: string): void {
  if (!holds) throw new Error(`the heap is damaged at ${where}: expected that ${fact}`);
}

/** Throws at the first fault in what the roots and the valid views lead to. */
export function verify(machine: Machine, roots: Root[]): void {
  const { core } = machine;
  const marks = new Marks();
  const numbers = new Map<Codec, number>();
  const pending: [ObjectCodec, number][] = [];
  const bytesAt = (address: number): number => core.objectBytes(address) >>> 0;

  const reach = (codec: ObjectCodec, object: number, where: string): void => {
    require(bytesAt(object) > 0, where, 'it leads to an object');
    if (!numbers.has(codec)) numbers.set(codec, numbers.size + 1);
    const number = numbers.get(codec) as number;
    if (marks.get(object) === 0) {
      marks.set(object, number);
      const fact = codec.check(object);
      require(fact === undefined, where, fact ?? '');
      if (codec.isLeaf) codec.visitReferences(object, visit);
      else pending.push([codec, object]);
    }
    require(marks.get(object) === number, where, 'an object has one type');
  };

  const visit: SlotVisitor = (codec, slot, where) => {
    const word = machine.word(slot);
    if (word === 0) {
      require(codec.form === Form.Optional || codec.form === Form.Weak, where, 'it is not null');
    } else if (codec.target) {
      require(bytesAt(word) > 0, where, 'it leads to an object');
      if (codec.follow(slot) !== 0) reach(codec.target, codec.follow(slot), where);
    } else if (codec instanceof OptionalCodec && !codec.value.isReference) {
      require(bytesAt(word) > 0, where, 'it leads to a box');
    } else if (word !== machine.emptyBlob) {
      require(bytesAt(word) > 0, where, 'it leads to a blob');
      const measure = measureOf(machine, word);
      require(bytesAt(word) >= headerBytesFor(measure) + (measure >>> 1), where, 'its blob fits its cell');
    }
  };

  core.beginVerifying();
  for (const { name, codec, object } of roots) reach(codec, object, name);
  for (const view of machine.scopes.all()) reach(codecOf(view).whole, addressOf(view, 'verify'), 'a view');
  for (let next = pending.pop(); next; next = pending.pop()) {
    const [codec, object] = next;
    if (codec instanceof WeakTableCodec) {
      codec.visitEntries(object, (entry) => {
        require(bytesAt(codec.keySlot(entry)) > 0, codec.label, 'each entry has an ephemeron');
        visit(codec.key, codec.keySlot(entry), codec.label);
      });
    }
    codec.visitReferences(object, visit);
  }
}
