// What the threads of a stress test do. Each has keys of its own in the common tables, and a list of its own. What it
// does to those follows from its seed alone, so plain data can do the same. Between those steps it races with the rest.

import assert from 'node:assert/strict';
import { array, f64, Heap, i32, i64, map, optional, set, string, struct, toPlain, weak, weakMap } from 'ecru';
import { Random } from '../support/random.js';

/** No test starts more threads. A key's remainder by this is its owner. */
const MOST_THREADS = 64;
const ACCOUNTS = 4;
const BALANCE = 1000;

export const Item = struct('Item', { id: i32, name: string, parts: array(i32), next: optional(() => Item) });
const Account = struct('Account', { balance: i32, before: i32 });
const Bank = struct('Bank', { accounts: array(Account), isMoving: i32 });
const Arena = struct('Arena', { strong: optional(Item), weak: weak(Item), wide: i64, count: f64 });

export function rootsOf(heap) {
  const accounts = Array.from({ length: ACCOUNTS }, () => ({ balance: BALANCE, before: 0 }));
  return {
    items: heap.root('items', map(i32, Item)),
    names: heap.root('names', map(string, f64)),
    flags: heap.root('flags', set(i32)),
    lists: heap.root('lists', map(i32, array(Item))),
    steps: heap.root('steps', array(i32), Array(MOST_THREADS).fill(0)),
    tokens: heap.root('tokens', array(i32)),
    pile: heap.root('pile', array(Item)),
    notes: heap.root('notes', weakMap(Item, string)),
    arena: heap.root('arena', Arena),
    bank: heap.root('bank', Bank, { accounts, isMoving: 0 }),
  };
}

const nameOf = (id) => `item ${id}`.repeat(1 + (id % 9 === 0 ? 8 : 0) + (id % 211 === 0 ? 400 : 0));
export const itemOf = (id, next = null) => ({ id, name: nameOf(id), parts: [id, -id - 1], next });

export function checkItem(item) {
  if (!item) return;
  const { id, name, parts } = item;
  assert.ok(name === nameOf(id) && parts.at(0) === id && parts.at(1) === -id - 1, `item ${id} is not as it was made`);
}

/** One operation, on views or on plain data. Returns what it saw. */
function ownStep(random, thread, { items, names, flags }, list) {
  const key = random.below(1500) * MOST_THREADS + thread;
  const id = random.below(1e6);
  const at = random.below(list.length + 1);
  return random.pick([
    () => void items.set(key, itemOf(id)),
    () => void items.set(key, itemOf(id, itemOf(id + 1))),
    () => items.delete(key),
    () => items.get(key)?.id,
    () => items.has(key) && void Object.assign(items.get(key), { next: itemOf(id) }),
    () => void names.set(String(key), id / 7),
    () => names.delete(String(key)),
    () => names.get(String(key)),
    () => void flags.add(key),
    () => flags.delete(key),
    () => list.push(itemOf(id)),
    () => list.unshift(itemOf(id), itemOf(id + 1)),
    () => list.shift()?.id,
    () => list.splice(at, 1 + (id % 3), itemOf(id)).length,
    () => void (id % 8 || list.reverse()),
    () => void (id % 16 || list.sort((one, other) => one.id - other.id)),
  ])();
}

/** The plain data that a thread's steps make. */
export class Model {
  items = new Map();
  names = new Map();
  flags = new Set();
  list = [];

  constructor(seed, thread) {
    this.random = new Random(seed + 1000 * thread);
    this.thread = thread;
  }

  step() {
    return ownStep(this.random, this.thread, this, this.list);
  }

  /** In order. */
  get contents() {
    return [[...this.items], [...this.names], [...this.flags], this.list];
  }
}

/** The same for a plain copy of the roots. */
export function contentsOf({ items, names, flags, lists }, thread) {
  const isOwn = (key) => Number(key) % MOST_THREADS === thread;
  const own = (table) => [...table].filter(([key]) => isOwn(key));
  return [own(items), own(names), [...flags].filter(isOwn), lists.get(thread) ?? []];
}

export const plainRoots = (heap) =>
  Object.fromEntries(Object.entries(rootsOf(heap)).map(([name, view]) => [name, toPlain(view)]));

export function withBank(heap, bank, body) {
  const undo = () => {
    if (bank.isMoving) for (const account of bank.accounts) account.balance = account.before;
    bank.isMoving = 0;
  };
  return heap.lock(bank, body, undo);
}

function transfer(random, bank) {
  const { accounts } = bank;
  for (const account of accounts) account.before = account.balance;
  bank.isMoving = 1;
  const amount = random.below(50);
  accounts.at(random.below(ACCOUNTS)).balance -= amount;
  accounts.at(random.below(ACCOUNTS)).balance += amount;
  bank.isMoving = 0;
}

export function checkBank({ accounts }) {
  assert.equal(
    accounts.reduce((sum, { balance }) => sum + balance, 0),
    ACCOUNTS * BALANCE,
  );
}

export function checkImage(image) {
  return Heap.load(image).then((loaded) => {
    loaded.verify();
    return plainRoots(loaded);
  });
}

/** `tally` counts the additions, and lists the tokens that were put and taken. */
function race(random, heap, roots, token, tally) {
  const { items, names, lists, tokens, pile, notes, arena, bank } = roots;
  const id = random.below(1e6);
  const any = () => items.get(random.below(1500) * MOST_THREADS + random.below(4));
  const take = (taken) => taken === undefined || tally.taken.push(taken);
  random.pick([
    () => checkItem(any()),
    () => checkItem(toPlain(any())?.next),
    () => checkItem(lists.get(random.below(8))?.at(-1)),
    () => id % 8 || toPlain(lists.get(random.below(8)))?.forEach(checkItem),
    () => id % 64 || assert.ok([...names.values()].every((value) => value >= 0 && value < 1e6)),
    () => tally.put.push(token) && tokens.push(token),
    () => take(id % 2 ? tokens.shift() : tokens.pop()),
    () => id % 4 || (id % 8 ? tokens.reverse() : tokens.sort((one, other) => one - other)),
    () => pile.push(itemOf(id, pile.at(-1)?.next ?? any()), itemOf(id)),
    () => pile.splice(id % 5, 2).forEach(checkItem),
    () => id % 32 || Object.assign(pile, { length: 0 }),
    () => pile.slice(0, 6).forEach(checkItem),
    () => Object.assign(arena, { strong: itemOf(id), weak: arena.strong }),
    () => [arena.strong, arena.weak].forEach(checkItem),
    () => [arena.strong].map((item) => item && notes.set(item, item.name)),
    () => [arena.weak].map((item) => item && assert.equal(notes.get(item) ?? item.name, item.name)),
    () => id % 16 || toPlain(notes).forEach((note, item) => void assert.equal(note, item.name)),
    () => Object.assign(arena, { wide: id % 2 ? -1n : 0n }) && assert.ok([-1n, 0n].includes(arena.wide)),
    () => ++tally.added && heap.atomics.add(arena, 'count', 1),
    () => withBank(heap, bank, () => transfer(random, bank)),
    () => withBank(heap, bank, () => checkBank(bank)),
    () => id % 200 || heap.collect(),
    () => id % 400 || heap.verify(),
  ])();
}

/** Takes steps until there have been `steps`, or `stop` is set. `isChecked` compares each with the model's. */
export function work(heap, { seed, thread, steps = 1e9, stop, isChecked = true }) {
  const roots = rootsOf(heap);
  const model = new Model(seed, thread);
  const [own, other] = [new Random(seed + 1000 * thread), new Random(seed + 1000 * thread + 1)];
  const tally = { added: 0, put: [], taken: [] };
  const { value: list } = heap.scope(() => heap.hold(roots.lists.set(thread, []).get(thread)));
  for (let step = 0; step < steps && !(stop && Atomics.load(stop, 0)); step++) {
    const seen = heap.scope(() => ownStep(own, thread, roots, list));
    heap.atomics.add(roots.steps, thread, 1);
    if (isChecked) assert.equal(seen, model.step());
    heap.scope(() => race(other, heap, roots, step * MOST_THREADS + thread, tally));
  }
  return tally;
}

/** Checks that each thread's data is that of the steps which it has counted, or of one more. */
export function checkAgainstModels(plain, seed, threads) {
  for (let thread = 0; thread < threads; thread++) {
    const model = new Model(seed, thread);
    for (let step = 0; step < plain.steps[thread]; step++) model.step();
    const found = contentsOf(plain, thread);
    try {
      assert.deepEqual(found, model.contents);
    } catch {
      model.step();
      assert.deepEqual(found, model.contents);
    }
  }
}
