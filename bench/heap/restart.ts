// `restart.js save|load FORMAT FILE RECORDS`: writes a table to a file, or reads it back.

import { readFileSync, writeFileSync } from 'node:fs';
import { deserialize, serialize } from 'node:v8';
import { Heap } from 'ecru';
import { digest, PLAIN, type PlainUser, subjectNamed, type Table, timed, Users, userOf } from './records.js';

const [action, format, file, records] = process.argv.slice(2);

async function save(): Promise<void> {
  const { heap, users } = await subjectNamed(format === 'image' ? 'mark-sweep' : PLAIN);
  for (let id = 0; id < Number(records); id++) users.set(id, userOf(id, id));
  await timed('time', () => {
    if (heap) return heap.save(file);
    const data = format === 'v8' ? serialize(users) : JSON.stringify([...(users as Map<number, PlainUser>).values()]);
    return writeFileSync(file, data, { flush: true });
  });
}

async function load(): Promise<void> {
  if (format === 'image') {
    const heap = await timed('time', () => Heap.load(file));
    console.log(digest({ users: heap.root('users', Users), scope: (body) => heap.scope(body) }));
    return;
  }
  // JSON has no maps. It is timed only as far as an array of the records.
  const parsed: Table | PlainUser[] = await timed('time', () =>
    format === 'v8' ? deserialize(readFileSync(file)) : JSON.parse(readFileSync(file, 'utf8')),
  );
  const users = Array.isArray(parsed) ? ({ size: parsed.length, get: (id) => parsed[id] } as Table) : parsed;
  console.log(digest({ users, scope: (body) => body() }));
}

await (action === 'save' ? save() : load());
