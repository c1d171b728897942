// A view stands for one object. All that it knows is in private fields, so a program can neither read nor forge an
// address. An object has one view at a time, which makes `===` tell whether two are the same.

import type { ObjectCodec } from '../codecs/object.js';

/** Objects are aligned, so this makes any address a small integer on every engine. */
const PLACE_SHIFT = 3;

export let isView: (value: unknown) => value is ObjectView;
export let codecOf: (view: ObjectView) => ObjectCodec;

/** The address of a view's object. Throws if the view has expired. */
export let addressOf: (view: ObjectView, where: string) => number;

/** The same, for a view that must have a certain codec. */
export let addressAs: (view: ObjectView, codec: ObjectCodec, where: string) => number;

export let hasExpired: (view: ObjectView) => boolean;
export let expire: (view: ObjectView) => void;

function expired(where: string): TypeError {
  return new TypeError(
    `${where}: this view has expired, because its scope has ended or its handle was released. ` +
      'To keep one past its scope, or across an await, use heap.hold.',
  );
}

export class ObjectView {
  readonly #codec: ObjectCodec;
  /** 0 once it has expired. */
  #place: number;

  constructor(codec: ObjectCodec, object: number) {
    this.#codec = codec;
    this.#place = object >>> PLACE_SHIFT;
  }

  static {
    isView = (value): value is ObjectView => typeof value === 'object' && value !== null && #place in value;
    codecOf = (view) => view.#codec;
    addressOf = (view, where) => {
      const place = view.#place;
      if (place === 0) throw expired(where);
      return (place << PLACE_SHIFT) >>> 0;
    };
    addressAs = (view, codec, where) => {
      if (view.#codec !== codec) throw new TypeError(`${where}: this is a view of something else`);
      return addressOf(view, where);
    };
    hasExpired = (view) => view.#place === 0;
    expire = (view) => {
      view.#place = 0;
    };
  }
}
