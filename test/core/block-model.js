// What the block allocator's callers may rely on. Each public method is one step, and asserts its own outcome.

import assert from 'node:assert/strict';
import { BLOCK, Machine, MEGABLOCK, PAGE } from './machine.js';

const total = (groups) => groups.reduce((sum, { blocks }) => sum + blocks, 0);
const byAddress = (groups) => groups.toSorted((one, other) => one.start - other.start);

export class BlockModel {
  machine = new Machine();
  core = this.machine.core;
  /** What the test owns: groups in the heap, groups of metadata, and the pages of a foreign malloc. */
  held = [];
  tables = [];
  foreign = [];
  maximum = 0;
  isRefusing = false;

  constructor() {
    assert.ok(this.core.startBlocks());
  }

  get #room() {
    return this.maximum ? Math.max(this.maximum - this.core.heapBlocks(), 0) : Number.POSITIVE_INFINITY;
  }

  get #longestFree() {
    return Math.max(0, ...this.machine.groups('Free').map(({ blocks }) => blocks));
  }

  #words({ start, end }) {
    return new Uint32Array(this.machine.memory.buffer, start, (end - start) / 4);
  }

  /** The first word of each block stands for all of it. */
  #assertFilled(range, value, fact) {
    const words = this.#words(range);
    for (let at = 0; at < words.length; at += BLOCK / 4) assert.equal(words[at], value, fact);
  }

  #own(list, range) {
    for (const { start, end } of [...this.held, ...this.tables, ...this.foreign]) {
      assert.ok(range.end <= start || range.start >= end, 'groups do not overlap');
    }
    const words = this.#words(range);
    for (let at = 0; at < words.length; at += BLOCK / 4) words[at] = range.start;
    list.push(range);
  }

  #disown(list, choice) {
    const [range] = list.splice(choice % list.length, 1);
    this.#assertFilled(range, range.start, 'the allocator does not write in a group that is in use');
    return range;
  }

  #hold(group, count, alignment) {
    assert.equal(group.blocks, count);
    assert.equal(group.start % alignment, 0, 'a group is aligned');
    this.#own(this.held, group);
  }

  grow(count, alignment, isExposed) {
    const [heap, fits] = [this.core.heapBlocks(), count <= this.#room];
    const group = this.machine.group(this.core.grow(count, alignment, isExposed ? count : 0));
    if (!fits || !this.isRefusing) assert.equal(group !== undefined, fits, 'the heap grows up to its maximum');
    assert.equal(this.core.heapBlocks(), heap + (group ? count : 0), 'the heap grows by what was asked for');
    if (!group) return;
    this.#assertFilled(group, 0, 'blocks that are new to the heap are zeroed');
    this.#hold(group, count, alignment);
  }

  take(count, alignment, isExposed) {
    const [heap, mustFit] = [this.core.heapBlocks(), this.#longestFree >= count + alignment / BLOCK - 1];
    const countAvoided = () => this.machine.groups('Avoided').reduce((sum, { blocks }) => sum + blocks, 0);
    const avoided = countAvoided();
    const group = this.machine.group(this.core.take(count, alignment, isExposed ? count : 0));
    const setAside = countAvoided() - avoided;
    assert.ok(isExposed || !setAside, 'only a request that minds false pointers sets blocks aside');
    assert.ok(group || !mustFit || setAside, 'no request fails while a free group fits it');
    assert.equal(this.core.heapBlocks(), heap - setAside);
    if (group) this.#hold(group, count, alignment);
  }

  chunk(least, extra) {
    const free = this.machine.groups('Free');
    const group = this.machine.group(this.core.chunk(least, least + extra));
    assert.equal(
      group !== undefined,
      free.some(({ blocks }) => blocks >= least),
    );
    if (!group) return;
    const source = free.find(({ start, end }) => start <= group.start && group.end <= end);
    assert.ok(source.blocks >= least);
    this.#hold(group, Math.min(source.blocks, least + extra), BLOCK);
  }

  expand(count) {
    const [before, fits] = [total(this.machine.groups('Free')), count <= this.#room];
    const expanded = this.core.expandHeap(count) !== 0;
    if (!fits || !this.isRefusing) assert.equal(expanded, fits);
    assert.equal(total(this.machine.groups('Free')), before + (expanded ? count : 0));
  }

  free(choice) {
    if (this.held.length) this.core.freeGroup(this.#disown(this.held, choice).descriptor);
  }

  /** A sweep frees in order of address, which joins neighbours early. Any other order must work too. */
  freeInBatch(choices, isOrdered) {
    const batch = choices.slice(0, this.held.length).map((choice) => this.#disown(this.held, choice));
    const before = this.machine.groups('Free');
    for (const { descriptor } of isOrdered ? byAddress(batch) : batch) this.core.deferFree(descriptor);
    assert.deepEqual(this.machine.groups('Free'), before, 'nothing is free until the batch is finished');
    this.core.finishDeferredFrees();
    assert.equal(total(this.machine.groups('Free')), total(before) + total(batch));
  }

  takeMetadata(bytes) {
    const heap = this.core.heapBlocks();
    const start = this.core.takeMetadata(bytes) >>> 0;
    if (!this.isRefusing) assert.deepEqual([start !== 0, this.core.heapBlocks()], [true, heap]);
    if (!start) return;
    const group = this.machine.group(this.core.findBlock(start));
    assert.equal(group.blocks, Math.ceil(bytes / BLOCK));
    this.#assertFilled(group, 0, 'metadata is zeroed');
    this.#own(this.tables, group);
  }

  freeMetadata(choice) {
    if (!this.tables.length) return;
    const { start, end } = this.#disown(this.tables, choice);
    this.core.freeMetadata(start, end - start);
  }

  /** `slack` is how far above the heap's present size the maximum goes, or null for no maximum. */
  setMaximum(slack) {
    this.maximum = slack === null ? 0 : Math.max(this.core.heapBlocks() + slack, 1);
    this.core.setMaximum(this.maximum);
  }

  makeRoom(count) {
    const isPossible = count <= this.#room + total(this.machine.groups('Free'));
    const isWithinMaximum = !this.maximum || this.core.heapBlocks() <= this.maximum;
    this.core.makeRoom(count);
    if (isWithinMaximum) assert.equal(count <= this.#room, isPossible, 'free groups are traded for room');
  }

  foreignMalloc(pages) {
    const start = this.machine.extend(pages * PAGE);
    if (start >= 0) this.#own(this.foreign, { start, end: start + pages * PAGE });
  }

  refuseGrowth(isRefusing) {
    this.isRefusing = isRefusing;
    this.machine.limit = isRefusing ? this.machine.size : 2 ** 32;
  }

  /** What a collection does to the allocator when it meets false pointers. */
  survey(blockNumbers) {
    const { start } = this.machine.group(this.core.firstGroup());
    this.core.beginSurvey();
    for (const number of blockNumbers) this.core.noteFalsePointer(start + number * BLOCK);
    this.core.reconsiderAvoided();
  }

  /** What holds after every step. */
  check() {
    this.core.checkBlocks();
    assert.deepEqual(this.machine.groups('Large'), byAddress(this.held));
    assert.deepEqual(this.machine.groups('Metadata'), byAddress(this.tables));
    assert.equal(this.core.heapBlocks(), total(this.held) + total(this.machine.groups('Free')));
    for (const { descriptor, start } of this.held) {
      assert.equal(this.core.findBlock(start + BLOCK - 1), descriptor, 'an address leads to its descriptor');
    }
    for (const range of this.foreign) {
      this.#assertFilled(range, range.start, "malloc's memory is left alone");
      for (let at = range.start; at < range.end; at += MEGABLOCK) assert.equal(this.core.findBlock(at), 0);
      assert.equal(this.core.findBlock(range.end - 1), 0, "malloc's memory has no descriptor");
    }
  }

  /** Frees all that is held, after which no two free groups may touch. */
  finish() {
    while (this.held.length) this.free(0);
    this.check();
    const free = this.machine.groups('Free');
    for (const [index, { start }] of free.entries()) assert.notEqual(start, free[index - 1]?.end);
  }
}
