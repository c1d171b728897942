// What outlasts scopes: handles, regions, pinned bytes, weak references and finalizers.

import { Form } from '../core/api/typed/layout.js';
import { OptionalCodec } from './codecs/nullable.js';
import type { ObjectCodec } from './codecs/object.js';
import { requireFunction, show, wrongType } from './errors.js';
import type { Handle, Lasting, Region, WeakHandle } from './lasting.js';
import type { Machine } from './machine.js';
import { addressOf, codecOf, isView, type ObjectView } from './views/view.js';

/** Compilers of `using` fall back to this symbol on a host that has none. */
const DISPOSE: typeof Symbol.dispose = Symbol.dispose ?? Symbol.for('Symbol.dispose');

/** `members` is given a function that throws once it has been released. */
export function lasting<T extends object>(
  end: () => void,
  members?: (check: (where: string) => void) => T,
): T & Lasting {
  let isReleased = false;
  const release = (): void => {
    if (isReleased) return;
    isReleased = true;
    end();
  };
  const own = members?.((where) => {
    if (isReleased) throw new TypeError(`${where}: it has been released`);
  });
  return Object.assign(own ?? {}, { release, [DISPOSE]: release }) as T & Lasting;
}

function handleOn<V>(value: V, where: string, end: () => void): Handle<V> {
  return lasting(end, (check) => ({
    get value(): V {
      check(where);
      return value;
    },
  }));
}

/** The type and the address of what must be a valid view of this heap. */
export function objectOf(machine: Machine, view: unknown, where: string): [ObjectCodec, number] {
  if (!isView(view)) throw wrongType(where, 'a view', view);
  const codec = codecOf(view).whole;
  machine.requireOwn(codec, where);
  return [codec, addressOf(view, `${where} of ${codec.label}`)];
}

export function newHandle(machine: Machine, view: unknown): Handle<unknown> {
  const [codec, object] = objectOf(machine, view, 'hold');
  const held = machine.scopes.hold(codec, object, 'hold');
  return handleOn(held, `the handle of ${codec.label}`, () => machine.scopes.release(held));
}

/** The type and the address of a new object, which nothing holds yet. */
export function newObject(machine: Machine, type: unknown, value: unknown): [ObjectCodec, number] {
  const codec = machine.types.objectCodec(type, 'alloc');
  if (typeof value !== 'object' || value === null) throw wrongType('alloc', codec.label, value);
  return [codec, codec.copyIn(value, codec.label)];
}

export function newRegion(machine: Machine): Region {
  const views: ObjectView[] = [];
  const end = (): void => {
    for (const view of views.splice(0)) machine.scopes.release(view);
  };
  return lasting(end, (check) => {
    const keep = ([codec, object]: [ObjectCodec, number]): unknown => {
      check('region');
      return views[views.push(machine.scopes.hold(codec, object, codec.label)) - 1];
    };
    return {
      alloc: (type: unknown, value: unknown) => keep(newObject(machine, type, value)),
      hold: (view: unknown) => keep(objectOf(machine, view, 'hold')),
    };
  }) as Region;
}

export function pinBytes(machine: Machine, view: unknown, key: unknown): Handle<Uint8Array> {
  const [{ label }, object] = objectOf(machine, view, 'pin');
  const [codec, slot = 0] = codecOf(view as ObjectView).slotOf(object, key) ?? [];
  const isBytes = (codec instanceof OptionalCodec ? codec.value : codec)?.form === Form.Bytes;
  const blob = isBytes ? machine.word(slot) : 0;
  if (blob === 0) throw new TypeError(`pin: ${label} has no bytes at ${show(key)}`);
  return handleOn(machine.loans.lend(blob, 'pin'), 'the handle of pinned bytes', () => machine.loans.giveBack(blob));
}

/** Holds an ephemeron for an object. Returns its place among the held objects, which is also a finalizer's number. */
function watch(machine: Machine, object: number, isFinalizer: boolean, where: string): number {
  const place = machine.held.add(0, where);
  const ephemeron = machine.core.newWeak(object, 0, isFinalizer ? 2 * place + 1 : 0, 0);
  if (ephemeron === 0) machine.held.remove(place);
  machine.held.set(place, machine.granted(ephemeron, where));
  return place;
}

export function newWeakHandle(machine: Machine, view: unknown): WeakHandle<unknown> {
  const [codec, object] = objectOf(machine, view, 'weakRef');
  const place = watch(machine, object, false, 'weakRef');
  const deref = (): unknown =>
    machine.weakKey(machine.held.slotAt(place)) === 0 ? undefined : machine.scopes.view(codec, object, codec.label);
  machine.held.removeAfter(deref, place);
  return { deref };
}

export function addFinalizer(machine: Machine, view: unknown, finalize: () => void): Lasting {
  const [, object] = objectOf(machine, view, 'onFree');
  requireFunction('onFree', finalize);
  const { finalizers } = machine.notices;
  machine.notices.expect();
  const place = watch(machine, object, true, 'onFree');
  const registration = lasting(() => {
    finalizers[place] = undefined;
    // An ephemeron with no key is retired.
    machine.setWord(machine.held.at(place), 0);
    machine.held.remove(place);
  });
  const run = (): void => {
    if (finalizers[place] !== run) return;
    registration.release();
    finalize();
  };
  finalizers[place] = run;
  return registration;
}
