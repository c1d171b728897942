// Finds what an image holds: the objects that the named roots lead to, with the rules of a collection for what is weak.

import { Form } from '../../core/api/typed/layout.js';
import type { ObjectCodec, SlotVisitor } from '../codecs/object.js';
import { WeakTableCodec } from '../codecs/weak-tables.js';
import type { Machine } from '../machine.js';
import { Marks } from '../marks.js';
import type { Root } from '../roots.js';

// The marks of objects. An image leaves out those that have 0, or this first one.
const WEAKLY_SEEN = 1;
export const UNSHARED = 2;
export const SHARED = 3;

export function survey(machine: Machine, roots: Root[]): Marks {
  const marks = new Marks();
  const codecs: ObjectCodec[] = [];
  const objects: number[] = [];
  /** For a key that has not been reached, what follows the values that it has in weak maps. */
  const waiting = new Map<number, (() => void)[]>();
  const woken: (() => void)[][] = [];

  const reach = (codec: ObjectCodec, object: number): void => {
    const mark = marks.get(object);
    marks.set(object, mark === 0 ? UNSHARED : SHARED);
    if (mark >= UNSHARED) return;
    if (mark === WEAKLY_SEEN) woken.push(waiting.get(object) ?? []);
    if (codec.isLeaf) return;
    codecs.push(codec);
    objects.push(object);
  };

  /** Returns whether the object has been reached. If it ever is, this reference makes it shared. */
  const mention = (object: number): boolean => {
    const isReached = marks.get(object) >= UNSHARED;
    marks.set(object, isReached ? SHARED : WEAKLY_SEEN);
    return isReached;
  };

  const visit: SlotVisitor = (codec, slot) => {
    const object = codec.target ? codec.follow(slot) : 0;
    if (object === 0) return;
    if (codec.form === Form.Weak) mention(object);
    else reach(codec.target as ObjectCodec, object);
  };

  const visitWeakly = (codec: WeakTableCodec, entry: number): void => {
    const key = machine.word(codec.keySlot(entry));
    const follow = (): void => void visit(codec.value, codec.valueSlot(entry), '');
    if (mention(key)) follow();
    else if (codec.value.target && !waiting.get(key)?.push(follow)) waiting.set(key, [follow]);
  };

  for (const { codec, object } of roots) reach(codec, object);
  while (codecs.length + woken.length > 0) {
    for (const follow of woken.pop() ?? []) follow();
    for (let codec = codecs.pop(); codec; codec = codecs.pop()) {
      const object = objects.pop() as number;
      const table = codec instanceof WeakTableCodec ? codec : undefined;
      if (table) table.visitEntries(object, (entry) => visitWeakly(table, entry));
      else codec.visitReferences(object, visit);
    }
  }
  return marks;
}
