/// <reference lib="esnext.disposable" preserve="true" />

// The interfaces of what outlasts scopes. They are apart from handles.ts so that the package's types name no internals.

import type { Input, View } from './schema/infer.js';
import type { ObjectType } from './schema/types.js';

/** It lasts until `release`, or to the end of the block if it is declared with `using`. A second release does nothing. */
export interface Lasting extends Disposable {
  release(): void;
}

export interface Handle<V> extends Lasting {
  /** Throws once the handle has been released. */
  readonly value: V;
}

/** Holds any number of objects, and lets go of them together. */
export interface Region extends Lasting {
  /** Like the heap's `alloc`, but it needs no scope, and the view lasts as long as the region. */
  alloc<T extends ObjectType>(type: T, value: Input<T>): View<T>;
  /** Makes a view last as long as the region, and returns it. */
  hold<V extends object>(view: V): V;
}

export interface WeakHandle<V> {
  /** The object's view in the open scope, or undefined once it has been collected. */
  deref(): V | undefined;
}
