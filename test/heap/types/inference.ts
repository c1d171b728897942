// Compiled, and never run: see ../hosts.test.js.

import {
  array,
  bigint,
  bool,
  bytes,
  f64,
  Heap,
  type HeapMap,
  type Input,
  i32,
  map,
  optional,
  set,
  string,
  struct,
  toPlain,
  u64,
  union,
  type View,
  weak,
  weakMap,
} from 'ecru';

/** It tells `any` from everything else. */
type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;

declare function typeOf<A>(value: A): { is<B>(...proof: Same<A, B> extends true ? [] : [never]): void };

const User = struct('User', { id: i32, score: f64, name: string });
const Node = struct('Node', { value: u64, next: optional(() => Node), parent: weak(() => Node) });
const Tree = struct('Tree', { children: array(() => Tree), forest: optional(() => Forest) });
const Forest = struct('Forest', { trees: map(string, Tree) });
const Shape = union('Shape', { circle: { radius: f64 }, group: { parts: array(() => Shape) }, none: {} });
const Misc = struct('Misc', { big: bigint, flag: bool, data: bytes, maybe: optional(i32), tags: set(string) });

const heap = await Heap.create({ maxBytes: 2 ** 30, collector: 'incremental' });
const users = heap.root('users', map(i32, User));
typeOf(users).is<HeapMap<number, View<typeof User>, Input<typeof User>>>();
typeOf(users.get(1)).is<{ id: number; score: number; name: string } | undefined>();
typeOf(toPlain(users)).is<Map<number, { id: number; score: number; name: string }>>();
typeOf(heap.scope(() => users.size)).is<number>();
for (const [key, user] of users) typeOf([key, user.name] as const).is<readonly [number, string]>();

const node = heap.alloc(Node, { value: 1n, next: { value: 2n } });
typeOf(node.next?.next?.parent?.value).is<bigint | undefined>();
node.next = node;
node.next = null;
node.next = { value: 3n, next: null, parent: node };
typeOf(toPlain(node).next?.value).is<bigint | undefined>();

const tree = heap.root('tree', Tree);
tree.children.push({ children: [{ children: [] }, tree] });
tree.children = [tree];
typeOf(tree.children[0].forest?.trees.get('oak')?.children.length).is<number | undefined>();
typeOf(toPlain(tree).children[0].children.length).is<number>();

const shape = heap.alloc(Shape, { kind: 'group', parts: [{ kind: 'none' }] });
typeOf(shape.kind).is<'circle' | 'group' | 'none'>();
if (shape.kind === 'circle') typeOf(shape.radius).is<number>();
if (shape.kind === 'group') typeOf(shape.parts.map((part) => part.kind)).is<('circle' | 'group' | 'none')[]>();

const misc = heap.alloc(Misc, { big: 1n, flag: true, data: new Uint8Array(), tags: ['a'] });
typeOf([misc.big, misc.flag, misc.maybe] as const).is<readonly [bigint, boolean, number | null]>();
typeOf(toPlain(misc).tags).is<Set<string>>();
misc.tags = new Set(['b']);

const notes = heap.root('notes', weakMap(Node, string));
typeOf(notes.get(node)).is<string | undefined>();

{
  using handle = heap.hold(node);
  using region = heap.region();
  using pinned = heap.pin(misc, 'data');
  typeOf(handle.value.value).is<bigint>();
  typeOf(region.alloc(User, { id: 1, score: 0, name: '' }).name).is<string>();
  typeOf(pinned.value).is<Uint8Array>();
  typeOf(heap.weakRef(node).deref()?.value).is<bigint | undefined>();
  heap.pin(heap.root('files', map(string, bytes)), 'a');
  heap.pin(heap.root('pages', array(bytes)), 0);
}

// @ts-expect-error a field is missing
users.set(1, { id: 1, score: 0 });
// @ts-expect-error there is no such field
users.set(1, { id: 1, score: 0, name: '', age: 3 });
// @ts-expect-error the keys are numbers
users.get('1');
// @ts-expect-error it is a bigint
node.value = 1;
// @ts-expect-error it may be null
node.next.parent.value;
// @ts-expect-error only a circle has one
shape.radius;
// @ts-expect-error a variant cannot change
shape.kind = 'none';
// @ts-expect-error there is no such variant
heap.alloc(Shape, { kind: 'square' });
// @ts-expect-error a string is no set
heap.alloc(Misc, { big: 1n, flag: true, data: new Uint8Array(), tags: 'a' });
// @ts-expect-error a struct is no key
map(User, i32);
// @ts-expect-error a root is an object
heap.root('count', i32);
// @ts-expect-error it is not bytes
heap.pin(misc, 'flag');
// @ts-expect-error there is no such collector
Heap.create({ collector: 'fast' });

const shared = await Heap.attach((await Heap.create({ shared: true })).share());
const counts = shared.root('counts', map(string, i32));
const queue = shared.queue(shared.root('queue', array(User)));
typeOf(shared.atomics.add(counts, 'a', 1)).is<number>();
typeOf(shared.atomics.add(shared.root('wide', array(u64)), 0, 1n)).is<bigint>();
typeOf(shared.atomics.compareExchange(node, 'value', 1n, 2n)).is<bigint>();
typeOf(shared.lock(counts, () => counts.size)).is<number>();
typeOf(queue.take()).is<View<typeof User> | undefined>();
typeOf(await queue.takeAsync()).is<{ id: number; score: number; name: string } | undefined>();
typeOf(await queue.takeAsync({ read: (user) => user.name })).is<string | undefined>();
// @ts-expect-error it is no number
shared.atomics.add(misc, 'flag', 1);
// @ts-expect-error it is a bigint
shared.atomics.add(node, 'value', 1);
// @ts-expect-error the values are no numbers
shared.atomics.add(users, 1, 1);
// @ts-expect-error it has no name
queue.put({ id: 1, score: 0 });
