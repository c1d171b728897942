// `replace.js SUBJECT KEYS RECORDS REPLACEMENTS`: fills a table, and then replaces records at random.

import { digest, randomBelow, report, reportPeak, subjectNamed, timed, userOf } from './records.js';

/** A pause is the time between two readings of the clock, which are this many operations apart. */
const STRIDE = 64;

const [name, keys, ...counts] = process.argv.slice(2);
const [records, replacements] = counts.map(Number);
const subject = await subjectNamed(name);
const { users } = subject;
const random = randomBelow(records);

// An odd multiplier gives each record a key of its own.
const keyOf = keys === 'counted' ? (id: number): number => id : (id: number): number => Math.imul(id, 0x9e3779b1);

let longest = 0;
await timed('time', () => {
  let last = performance.now();
  for (let step = 0; step < records + replacements; step++) {
    const id = step < records ? step : random();
    users.set(keyOf(id), userOf(id, step));
    if (step % STRIDE !== 0) continue;
    const now = performance.now();
    longest = Math.max(longest, now - last);
    last = now;
  }
});
report('pause', 1000 * longest);
reportPeak();
console.log(digest(subject, keyOf));
