import { test } from 'node:test';
import { f64, Heap, i32, map, optional, string, struct } from 'ecru';
import { COLLECTORS } from '../../dist/link/collectors.js';

export const User = struct('User', { id: i32, score: f64, name: string });
export const Users = map(i32, User);
export const Link = struct('Link', { value: i32, next: optional(() => Link) });

export const user = (id) => ({ id, score: id / 2, name: `user ${id}` });

/** Runs a test with a new heap on each collector, and verifies the heap afterwards. */
export function onEach(name, options, body) {
  for (const collector of COLLECTORS) {
    test(`${name} (${collector})`, async () => {
      const heap = await Heap.create({ collector, ...options });
      await body(heap, { collector, ...options });
      heap.verify();
    });
  }
}

export function liveBytes(heap) {
  heap.collect();
  return heap.stats().bytesUsed;
}

/** Allocates garbage of the usual sizes, which takes the place of whatever was freed. */
export function churn(heap, count) {
  for (let id = 0; id < count; id++) heap.scope(() => heap.alloc(User, user(id)));
}
