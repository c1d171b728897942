import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { REPLAY as replay, SEED as seed } from '../support/seed.js';
import { BlockModel } from './block-model.js';
import { BLOCK, Machine, MEGABLOCK, PAGE } from './machine.js';

const between = (min, max) => fc.integer({ min, max });
const mostly = (usual, rare) => fc.oneof({ arbitrary: usual, weight: 5 }, rare);
const step = (weight, name, ...args) => ({ weight, arbitrary: fc.tuple(fc.constant(name), ...args) });

/** A megablock has 256 blocks, so the long groups cross up to three boundaries. */
const count = mostly(between(1, 12), between(13, 700));
const alignment = mostly(
  fc.constant(BLOCK),
  between(1, 9).map((shift) => BLOCK << shift),
);

const anyStep = fc.oneof(
  step(8, 'grow', count, alignment, fc.boolean()),
  step(6, 'take', count, alignment, fc.boolean()),
  step(3, 'chunk', count, between(0, 40)),
  step(1, 'expand', count),
  step(5, 'free', fc.nat()),
  step(2, 'freeInBatch', fc.array(fc.nat(), { maxLength: 8 }), fc.boolean()),
  step(2, 'takeMetadata', between(1, 40 * BLOCK)),
  step(1, 'freeMetadata', fc.nat()),
  step(1, 'setMaximum', fc.option(between(-20, 600), { freq: 2 })),
  step(1, 'makeRoom', count),
  step(2, 'foreignMalloc', between(1, 40)),
  step(1, 'refuseGrowth', mostly(fc.constant(false), fc.constant(true))),
  step(1, 'survey', fc.array(between(0, 2000), { maxLength: 40, size: 'max' })),
);

test('after any steps, groups are disjoint, aligned, found by address and accounted for', (t) => {
  t.diagnostic(replay);
  const property = fc.property(fc.array(anyStep, { maxLength: 120, size: 'max' }), (steps) => {
    const model = new BlockModel();
    for (const [name, ...args] of steps) {
      model[name](...args);
      model.check();
    }
    model.finish();
  });
  fc.assert(property, { seed, numRuns: 60 });
});

function started(options) {
  const machine = new Machine(options);
  assert.ok(machine.core.startBlocks());
  return machine;
}

/** Cuts groups of these lengths out of one run, which they fill. */
function cut(machine, lengths) {
  assert.ok(machine.core.expandHeap(lengths.reduce((sum, length) => sum + length)));
  return lengths.map((length) => machine.group(machine.core.take(length, BLOCK, 0)));
}

const lengthsOf = (groups) => groups.map(({ blocks }) => blocks);

test('groups that are freed in any order, at once or in a batch, become one run again', (t) => {
  t.diagnostic(replay);
  const lengths = [1, 1, 2, 300, 1, 7, 256, 3, 1, 28];
  const order = fc.shuffledSubarray([...lengths.keys()], { minLength: lengths.length });
  const property = fc.property(order, fc.nat(lengths.length), (indices, immediate) => {
    const machine = started();
    const groups = cut(machine, lengths);
    for (const index of indices.slice(0, immediate)) machine.core.freeGroup(groups[index].descriptor);
    for (const index of indices.slice(immediate)) machine.core.deferFree(groups[index].descriptor);
    machine.core.finishDeferredFrees();
    machine.core.checkBlocks();
    assert.deepEqual(lengthsOf(machine.groups('Free')), [600]);
  });
  fc.assert(property, { seed, numRuns: 40 });
});

test('a group runs across megablocks, and each of its blocks has a descriptor of its own', () => {
  const machine = started();
  const { start, end, descriptor } = machine.group(machine.core.grow((40 * MEGABLOCK) / BLOCK, BLOCK, 0));
  machine.bytes(start, end - start).fill(0xff);
  machine.core.checkBlocks();
  const descriptors = new Set();
  for (let at = start; at < end; at += BLOCK) descriptors.add(machine.core.findBlock(at));
  assert.equal(descriptors.size, (end - start) / BLOCK);
  assert.ok(!descriptors.has(0));
  assert.equal(machine.word(machine.field(machine.core.findBlock(end - 1), 'previous')), descriptor);
  for (const outside of [0, PAGE, machine.size, 2 ** 32 - 1]) assert.equal(machine.core.findBlock(outside), 0);
});

test('a chunk is a whole group between the least and the most, or else the most of a longer one', () => {
  const machine = started();
  const [short, , fitting, , long] = cut(machine, [3, 1, 10, 1, 100]);
  for (const { descriptor } of [short, fitting, long]) machine.core.freeGroup(descriptor);
  assert.deepEqual(machine.group(machine.core.chunk(8, 16)), fitting);
  assert.equal(machine.group(machine.core.chunk(8, 16)).blocks, 16);
  assert.equal(machine.core.chunk(85, 200), 0);
  assert.deepEqual(lengthsOf(machine.groups('Free')), [3, 84]);
});

test('the one group that fits is found behind many that do not', () => {
  const machine = started();
  const groups = cut(machine, [7, 1, ...Array(50).fill([4, 1]).flat()]);
  for (const { descriptor } of groups.filter(({ blocks }) => blocks > 1)) machine.core.freeGroup(descriptor);
  assert.equal(machine.group(machine.core.take(6, BLOCK, 0))?.start, groups[0].start);
});

test('at its maximum the heap trades scattered blocks for a run, and metadata does not count', () => {
  const machine = started();
  const { core } = machine;
  core.setMaximum(20);
  const groups = cut(machine, Array(20).fill(1));
  for (const { descriptor } of groups.filter((_, index) => index % 2)) core.freeGroup(descriptor);
  assert.deepEqual([core.take(10, BLOCK, 0), core.grow(10, BLOCK, 0)], [0, 0]);
  assert.notEqual(core.takeMetadata(100 * BLOCK), 0);
  core.makeRoom(10);
  assert.notEqual(core.grow(10, BLOCK, 0), 0);
  assert.equal(core.heapBlocks(), 20);
  core.checkBlocks();
});

test('when memory refuses to grow, all that there is gets used, and metadata comes out of the free heap', () => {
  const machine = started();
  const { core } = machine;
  machine.limit = machine.size + MEGABLOCK;
  while (core.expandHeap(1));
  assert.equal(machine.size, machine.limit);
  assert.deepEqual(machine.groups('Fresh'), []);
  const heap = core.heapBlocks();
  for (const { start, end } of machine.groups('Free')) machine.bytes(start, end - start).fill(0xff);
  const table = core.takeMetadata(3 * BLOCK);
  assert.ok(table && machine.bytes(table, 3 * BLOCK).every((byte) => byte === 0));
  assert.equal(core.heapBlocks(), heap - 3);
  machine.limit = 2 ** 32;
  assert.notEqual(core.grow(1000, BLOCK, 0), 0);
  core.checkBlocks();
});

test('the allocator does not start in a memory that cannot grow', () => {
  const machine = new Machine();
  machine.limit = machine.size;
  assert.equal(machine.core.startBlocks(), 0);
});

test('a request that the address space cannot hold fails and changes nothing', () => {
  const machine = started();
  const { core, size } = machine;
  assert.deepEqual([core.grow(2 ** 20 - 1, BLOCK, 0), core.takeMetadata(2 ** 32 - 1), machine.size], [0, 0, size]);
  core.checkBlocks();
});

test('the heap starts at its floor, or below it if memory cannot grow that far', () => {
  const heapFloor = 256 * MEGABLOCK;
  const [roomy, tight] = [2 ** 32, 16 * MEGABLOCK].map((limit) => {
    const machine = Object.assign(new Machine({ heapFloor }), { limit });
    assert.ok(machine.core.startBlocks());
    return machine.group(machine.core.grow(1, BLOCK, 0)).start;
  });
  assert.ok(roomy >= heapFloor && tight < 16 * MEGABLOCK, `${roomy} and ${tight}`);
});

test('groups above 2 GiB are found, split and joined', () => {
  const machine = started({ heapFloor: 3 * 2 ** 30 });
  const groups = cut(machine, [5, 300, 1]);
  for (const { start, descriptor } of groups) {
    assert.ok(start > 2 ** 31);
    assert.equal(machine.core.findBlock(start), descriptor);
    machine.core.freeGroup(descriptor);
  }
  machine.core.checkBlocks();
  assert.deepEqual(lengthsOf(machine.groups('Free')), [306]);
});

const setUse = (machine, { descriptor }, use) =>
  machine.bytes(machine.field(descriptor, 'use'), 1).fill(machine.core[`Use.${use}`]?.value ?? 0);
const setField = (machine, { descriptor }, name, value) => machine.setWord(machine.field(descriptor, name), value);

const DAMAGE = {
  'a descriptor with no use': (machine, used) => setUse(machine, used, 'none'),
  'a wrong start': (machine, used) => setField(machine, used, 'start', used.start + BLOCK),
  'a wrong length': (machine, used) => setField(machine, used, 'blocks', used.blocks - 1),
  'a last block that leads nowhere': (machine, used) =>
    setField(machine, { descriptor: machine.core.findBlock(used.end - 1) }, 'previous', 0),
  'a free group that is in no list': (machine, used) => setUse(machine, used, 'Free'),
  'a listed group that is in use': (machine, _used, free) => setUse(machine, free, 'Large'),
  'a broken list': (machine, used, free) => setField(machine, free, 'previous', used.descriptor),
  'heap that passes for metadata': (machine, used) => setUse(machine, used, 'Metadata'),
  'a batch that was not finished': (machine, used) => machine.core.deferFree(used.descriptor),
};

for (const [damage, inflict] of Object.entries(DAMAGE)) {
  test(`the check finds ${damage}`, () => {
    const machine = started();
    const [used, , free] = cut(machine, [4, 1, 4, 1]);
    machine.core.freeGroup(free.descriptor);
    machine.core.checkBlocks();
    inflict(machine, used, free);
    assert.throws(() => machine.core.checkBlocks(), /ecru: the heap is damaged: expected that \w+/);
  });
}
