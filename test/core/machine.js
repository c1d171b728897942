// Runs entry.ts, with JavaScript in the place of the link pass and the host.

import { compileCore } from '../../dist/build/core.js';
import { Core } from '../../dist/link/core.js';
import { encode } from '../../dist/wasm/encode.js';

export const BLOCK = 2 ** 12;
export const PAGE = 2 ** 16;
export const MEGABLOCK = 2 ** 20;

const STRINGS = PAGE;
const STATE = 2 * PAGE;
const INITIAL_PAGES = 5;

const core = new Core(
  await compileCore({ entries: ['../../test/core/entry'], bindings: { features: 'collectors/mark-sweep/features' } }),
);
core.moveTo(STATE);
core.module.memories[0].initial = INITIAL_PAGES;
const module = new WebAssembly.Module(encode(core.module));

/** A fresh instance. The first page of its memory is the test's to use. */
export class Machine {
  /** Memory refuses to grow past this many bytes. */
  limit = 2 ** 32;
  memory = new WebAssembly.Memory({ initial: INITIAL_PAGES });
  #printed = '';

  constructor({ heapFloor = 0 } = {}) {
    this.core = new WebAssembly.Instance(module, {
      env: { memory: this.memory, table: new WebAssembly.Table({ element: 'anyfunc', initial: 1 }) },
      linked: { heapFloor, extendMemory: (bytes) => this.extend(bytes >>> 0) },
      text: this.#placeStrings(),
      wasi: {
        fd_write: (_descriptor, vector, _count, written) => {
          const length = this.word(vector + 4);
          this.#printed += new TextDecoder().decode(this.bytes(this.word(vector), length));
          this.setWord(written, length);
          return 0;
        },
        proc_exit: () => {
          throw new Error(this.#printed);
        },
      },
    }).exports;
  }

  #placeStrings() {
    const addresses = {};
    let next = STRINGS;
    for (const { name } of WebAssembly.Module.imports(module).filter((entry) => entry.module === 'text')) {
      addresses[name] = next;
      next += new TextEncoder().encodeInto(name, this.bytes(next, STATE - next)).written + 1;
    }
    return addresses;
  }

  get size() {
    return this.memory.buffer.byteLength;
  }

  /** Returns the old end of memory, or -1. */
  extend(bytes) {
    if (!bytes) return this.size;
    return this.size + bytes > this.limit ? -1 : this.memory.grow(bytes / PAGE) * PAGE;
  }

  bytes(start, length) {
    return new Uint8Array(this.memory.buffer, start, length);
  }

  word(address) {
    return new DataView(this.memory.buffer).getUint32(address, true);
  }

  setWord(address, value) {
    new DataView(this.memory.buffer).setUint32(address, value, true);
  }

  /** The address of one of a descriptor's fields. */
  field(descriptor, name) {
    return (descriptor >>> 0) + this.core[`${name}Offset`].value;
  }

  /** What a descriptor says now, or undefined for null. */
  group(descriptor) {
    if (!descriptor) return undefined;
    const [start, blocks] = ['start', 'blocks'].map((name) => this.word(this.field(descriptor, name)));
    const [code] = this.bytes(this.field(descriptor, 'use'), 1);
    const use = USES.find((name) => this.core[`Use.${name}`].value === code);
    return { descriptor, use, start, blocks, end: start + blocks * BLOCK };
  }

  /** The groups of one use, in order of address. */
  groups(use) {
    const all = [];
    for (let at = this.core.firstGroup(); at; at = this.core.groupAfter(at)) all.push(this.group(at));
    return all.filter((group) => group.use === use);
  }
}

const USES = WebAssembly.Module.exports(module).flatMap(({ name }) => /^Use\.(\w+)$/.exec(name)?.[1] ?? []);
