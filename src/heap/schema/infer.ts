// The TypeScript types that a schema stands for.

import type { HeapArray, HeapMap, HeapSet, HeapWeakMap } from '../views/interfaces.js';
import type {
  ArrayType,
  BIGINT_KINDS,
  MapType,
  OptionalType,
  Scalar,
  SetType,
  StructType,
  Type,
  UnionType,
  WeakMapType,
  WeakType,
} from './types.js';

type ScalarValue<Kind> = Kind extends 'string'
  ? string
  : Kind extends 'bool'
    ? boolean
    : Kind extends 'bytes'
      ? Uint8Array
      : Kind extends (typeof BIGINT_KINDS)[number]
        ? bigint
        : number;

type Nullable<T> = OptionalType<T> | WeakType<T>;

/** What reading a value of type `T` gives: a view if it is an object, and otherwise the value itself. */
export type View<T> = Type extends T ? unknown : ViewOf<T>;

type ViewOf<T> = T extends () => infer Later
  ? View<Later>
  : T extends Scalar<infer Kind>
    ? ScalarValue<Kind>
    : T extends StructType<infer F>
      ? StructView<F>
      : T extends UnionType<infer V>
        ? { [Kind in keyof V]: VariantView<Kind, V[Kind]> }[keyof V]
        : T extends Nullable<infer Value>
          ? View<Value> | null
          : T extends ArrayType<infer Value>
            ? HeapArray<View<Value>, Input<Value>>
            : T extends SetType<infer Key>
              ? HeapSet<View<Key>>
              : T extends MapType<infer Key, infer Value>
                ? HeapMap<View<Key>, View<Value>, Input<Value>>
                : T extends WeakMapType<infer Key, infer Value>
                  ? HeapWeakMap<View<Key>, View<Value>, Input<Value>>
                  : never;

type StructView<F> = { -readonly [Name in keyof F]: View<F[Name]> };
type VariantView<Kind, F> = { readonly kind: `${Kind & (string | number)}` } & StructView<F>;

/** What may be stored where type `T` is expected: plain data, views, or plain data with views in it. */
export type Input<T> = Type extends T ? unknown : InputOf<T>;

type InputOf<T> = T extends () => infer Later
  ? Input<Later>
  : T extends Scalar<infer Kind>
    ? ScalarValue<Kind>
    : T extends StructType<infer F>
      ? StructInput<F>
      : T extends UnionType<infer V>
        ? { [Kind in keyof V]: { readonly kind: `${Kind & (string | number)}` } & StructInput<V[Kind]> }[keyof V]
        : T extends Nullable<infer Value>
          ? Input<Value> | null | undefined
          : T extends ArrayType<infer Value>
            ? Items<Input<Value>>
            : T extends SetType<infer Key>
              ? Items<Input<Key>>
              : T extends MapType<infer Key, infer Value>
                ? Entries<Input<Key>, Input<Value>>
                : T extends WeakMapType<infer Key, infer Value>
                  ? Entries<Input<Key>, Input<Value>> | HeapWeakMap<View<Key>, View<Value>, Input<Value>>
                  : never;

/** A string is iterable, and is refused. */
interface Items<T> extends Iterable<T> {
  readonly charAt?: undefined;
}

interface Entries<K, V> extends Iterable<readonly [K, V]> {}

type IsNullable<T> = T extends () => infer Later ? IsNullable<Later> : T extends Nullable<unknown> ? true : false;

type StructInput<F> = {
  [Name in keyof F as IsNullable<F[Name]> extends true ? never : Name]: Input<F[Name]>;
} & {
  [Name in keyof F as IsNullable<F[Name]> extends true ? Name : never]?: Input<F[Name]>;
};

/** What `toPlain` makes of a view of type `V`. */
export type Plain<V> = V extends string | number | bigint | boolean | null | undefined | Uint8Array
  ? V
  : V extends HeapArray<infer Value, never>
    ? PlainArray<Value>
    : V extends HeapSet<infer Key>
      ? Set<Key>
      : V extends HeapMap<infer Key, infer Value, never> | HeapWeakMap<infer Key, infer Value, never>
        ? PlainMap<Key, Value>
        : { -readonly [Name in keyof V]: Plain<V[Name]> };

/** What picks bytes in a view of type `V`: an index, a key or the name of a field. */
export type BytesKey<V> =
  V extends HeapArray<unknown, never>
    ? number
    : V extends HeapWeakMap<infer Key, unknown, never>
      ? Key
      : { [Name in keyof V]: V[Name] extends Uint8Array | null ? Name : never }[keyof V];

type PlainArray<V> = Plain<V>[];
type PlainMap<K, V> = Map<Plain<K>, Plain<V>>;
