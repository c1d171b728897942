// The data of the typed heap's benchmarks, and the two tables that hold it.

import { existsSync, readFileSync } from 'node:fs';
import { f64, Heap, type HeapOptions, i32, map, string, struct } from 'ecru';

export const User = struct('User', { id: i32, score: f64, name: string });
export const Users = map(i32, User);

export interface PlainUser {
  id: number;
  score: number;
  name: string;
}

export interface Table extends Iterable<[number, PlainUser]> {
  readonly size: number;
  get(key: number): PlainUser | undefined;
  set(key: number, user: PlainUser): unknown;
  keys(): Iterable<number>;
}

/** The subject that is no collector. */
export const PLAIN = 'Map';

export interface Subject {
  /** Undefined for plain objects. */
  heap: Heap | undefined;
  users: Table;
  scope<T>(body: () => T): T;
}

export async function subjectNamed(name: string): Promise<Subject> {
  if (name === PLAIN) return { heap: undefined, users: new Map(), scope: (body) => body() };
  const heap = await Heap.create({ collector: name as HeapOptions['collector'] });
  return { heap, users: heap.root('users', Users), scope: (body) => heap.scope(body) };
}

export const userOf = (id: number, version: number): PlainUser => ({
  id,
  score: version + 0.5,
  name: `user-${version}`,
});

/** The same numbers below `limit` for every subject. */
export function randomBelow(limit: number, seed = 1): () => number {
  let state = seed;
  return () => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return (state >>> 1) % limit;
  };
}

/** Depends on every field of a sample of the records. */
export function digest({ users, scope }: Pick<Subject, 'users' | 'scope'>, keyOf = (id: number): number => id): string {
  let sum = 0;
  scope(() => {
    for (let id = 0; id < users.size; id += 997) {
      const user = users.get(keyOf(id)) as PlainUser;
      sum += user.id + user.score + Number(user.name.slice(5));
    }
  });
  return `${users.size} ${sum}`;
}

/** Prints a figure where `medianFigure` finds it. */
export function report(label: string, figure: number): void {
  console.error(`${label}: ${Math.round(figure)}`);
}

const SCHEDULING = '/proc/thread-self/schedstat';

/** In milliseconds. Where Linux tells, it stands still while this thread waits for a core that others are using. */
export function clock(): number {
  const waited = existsSync(SCHEDULING) ? Number(readFileSync(SCHEDULING, 'utf8').split(' ')[1]) : 0;
  return performance.now() - waited / 1e6;
}

/** Reports how many microseconds `body` takes. */
export async function timed<T>(label: string, body: () => T): Promise<Awaited<T>> {
  const start = clock();
  const result = await body();
  report(label, 1000 * (clock() - start));
  return result;
}

export const reportPeak = (): void => report('peak', 1024 * process.resourceUsage().maxRSS);
