import assert from 'node:assert/strict';
import { test } from 'node:test';
import { array, Heap, i32, map, set, string, struct, toPlain } from 'ecru';
import { COLLECTORS, THREADED_COLLECTORS } from '../../dist/link/collectors.js';
import { Random } from '../support/random.js';
import { REPLAY, SEED } from '../support/seed.js';
import { compare, fieldsOf, isRecord, Maker, randomSchema, typeOf } from './model.js';
import { churn, onEach, User, user } from './support.js';

const SCHEMAS = 6;
const ROUNDS = 25;

function changeArray(random, maker, type, sides) {
  const { length } = sides[0];
  const values = Array.from({ length: 1 + random.below(3) }, () => maker.value(type.value));
  const [at, count] = [random.below(length + 1), random.below(3)];
  const change = random.pick([
    (list, given) => list.push(...given),
    (list, given) => list.unshift(...given),
    (list, given) => list.splice(at, count, ...given),
    (list, given) => list.fill(given[0], at, at + count),
    (list, given) => Reflect.set(list, at, given[0]),
    (list) => list.pop(),
    (list) => list.shift(),
    (list) => list.reverse(),
  ]);
  for (const [side, list] of sides.entries())
    change(
      list,
      values.map((value) => value[side]),
    );
}

function changeTable(random, maker, type, sides) {
  const key = type.kind === 'weakMap' ? maker.old(typeOf(type.key)) : maker.value(type.key);
  if (!key) return;
  const [had, has] = sides.map((table, side) => table.has(key[side]));
  assert.equal(has, had);
  if (had && random.below(2)) {
    for (const [side, table] of sides.entries()) assert.ok(table.delete(key[side]));
  } else {
    const value = type.value && maker.value(type.value);
    for (const [side, table] of sides.entries()) value ? table.set(key[side], value[side]) : table.add(key[side]);
  }
}

function change(random, live) {
  const [type, ...sides] = random.below(4) ? random.pick(live) : live[1 + random.below(4)];
  const maker = new Maker(random, live);
  if (type.kind === 'array') {
    changeArray(random, maker, type, sides);
  } else if (!isRecord(type)) {
    changeTable(random, maker, type, sides);
  } else if (type.name !== 'Root' && fieldsOf(type, sides[0]).length > 0) {
    const [name, part] = random.pick(fieldsOf(type, sides[0]));
    const value = maker.value(part);
    for (const [side, record] of sides.entries()) record[name] = value[side];
  }
}

async function runModel(random, collector, shared = false) {
  const [a, b, c, d] = randomSchema(random).map((type) => array(type));
  const Root = struct('Root', { a, b, c, d });
  const model = { a: [], b: [], c: [], d: [] };
  const options = { collector, shared, stress: random.pick([1, 2, 7]) };
  let heap = await Heap.create(options);
  for (let round = 0; round < ROUNDS; round++) {
    const event = random.below(8);
    if (event === 0) heap = await Heap.load(heap.toBytes(), options);
    if (event === 1) heap.collect();
    const root = heap.root('root', Root);
    heap.scope(() => {
      // A sample, so that most objects are not pinned while the changes are made.
      const live = heap.scope(() =>
        compare(Root, model, root, event < 2)
          .filter((_, index, all) => index < 5 || random.below(all.length) < 12)
          .map(([type, plain, view]) => [type, plain, view, heap.hold(view)]),
      );
      for (let count = 0; count < 8; count++)
        change(
          random,
          live.map((entry) => entry.slice(0, 3)),
        );
      for (const entry of live) entry[3].release();
    });
    heap.verify();
  }
  heap.scope(() => compare(Root, model, heap.root('root', Root), false));
}

for (const [index, collector] of COLLECTORS.entries()) {
  test(`random schemas behave as plain data does, under stress and through images (${collector}, ${REPLAY})`, async () => {
    const random = new Random(SEED + index);
    for (let count = 0; count < SCHEMAS; count++) await runModel(random, collector);
  });
}

for (const [index, collector] of THREADED_COLLECTORS.entries()) {
  test(`and so they do in a shared heap (${collector}, ${REPLAY})`, async () => {
    const random = new Random(SEED - 1 - index);
    for (let count = 0; count < SCHEMAS / 2; count++) await runModel(random, collector, true);
  });
}

onEach(`large maps and their iterators follow a Map (${REPLAY})`, { stress: 300 }, async (heap, options) => {
  const random = new Random(SEED);
  for (const [type, keyOf] of [
    [map(i32, User), (id) => id * 1024],
    [map(string, User), String],
  ]) {
    const tables = [new Map(), heap.root(`by ${type.key.kind}`, type)];
    const iterators = [0, 1, 2].map(() => tables.map((table) => table.keys()));
    for (let step = 0; step < 30_000; step++) {
      const isGrowing = step % 15_000 < 6000;
      const id = random.below(4000);
      if (random.below(10) < (isGrowing ? 9 : 1)) for (const table of tables) table.set(keyOf(id), user(step));
      else assert.equal(tables[1].delete(keyOf(id)), tables[0].delete(keyOf(id)));
      if (step === 20_000) for (const table of tables) table.clear();
      const which = random.pick([0, 0, 0, 0, 0, 0, 0, 1, 1, 2]);
      if (random.below(3) > 0) continue;
      const [expected, actual] = iterators[which].map((iterator) => iterator.next());
      assert.deepEqual(actual, expected);
      if (expected.done) iterators[which] = tables.map((table) => table.keys());
    }
    const loaded = await Heap.load(heap.toBytes(), options);
    for (const each of [heap, loaded])
      each.scope(() => compare(type, tables[0], each.root(`by ${type.key.kind}`, type)));
    loaded.verify();
  }
});

onEach(`long arrays follow an Array (${REPLAY})`, { stress: 300 }, async (heap, options) => {
  const random = new Random(SEED);
  for (const [type, itemOf] of [
    [array(i32), (id) => id],
    [array(User), user],
  ]) {
    const name = type.value.kind;
    const lists = [[], heap.root(name, type)];
    for (let step = 0; step < 150; step++) {
      const items = Array.from({ length: random.pick([1, 30, 400]) }, (_, index) => itemOf(step * 1000 + index));
      const [at, count] = [random.below(lists[0].length + 1), random.pick([1, 20, 500])];
      const act = random.pick([
        (list) => list.push(...items),
        (list) => list.unshift(...items),
        (list) => list.splice(at, count, ...items),
        (list) => Array.from({ length: count }, () => list.shift()),
        (list) => step % 4 || list.sort((one, other) => ((one.id ?? one) % 97) - ((other.id ?? other) % 97)),
      ]);
      for (const list of lists) heap.scope(() => act(list));
    }
    const loaded = await Heap.load(heap.toBytes(), options);
    for (const each of [heap, loaded]) each.scope(() => compare(type, lists[0], each.root(name, type)));
  }
});

onEach(
  `objects that move between collections in the midst of a cycle survive it (${REPLAY})`,
  { stress: 2 },
  (heap) => {
    const random = new Random(SEED);
    const count = 3000;
    const everyone = Array.from({ length: count }, (_, id) => user(id));
    const list = heap.root('list', array(User), everyone.slice(0, count / 2));
    const table = heap.root('table', map(i32, User), everyone.slice(count / 2).entries());
    for (let step = 0; step < 1500; step++) {
      heap.scope(() => {
        const key = random.below(count / 2);
        const [taken] = list.splice(random.below(count / 2), 1);
        list.push(table.get(key));
        table.delete(key);
        table.set(key, taken);
      });
      churn(heap, 1);
    }
    heap.verify();
    const found = [...toPlain(list), ...toPlain(table).values()];
    assert.deepEqual(
      found.sort((one, other) => one.id - other.id),
      everyone,
    );
  },
);

test('a queue of keys takes no more room the longer it runs', async () => {
  const heap = await Heap.create({ maxBytes: 2 ** 17 });
  const queue = heap.root('queue', set(i32));
  for (let key = 0; key < 100_000; key++) {
    queue.add(key);
    if (key >= 1000) queue.delete(queue.keys().next().value);
  }
  assert.deepEqual(
    [...queue],
    Array.from({ length: 1000 }, (_, index) => 99_000 + index),
  );
});
