// `access.js SUBJECT RECORDS`: the picoseconds that single operations take.

import { array, f64, i32, map, string } from 'ecru';
import { clock, type PlainUser, randomBelow, report, subjectNamed, User, userOf } from './records.js';

const OPERATIONS = 2_000_000;

/** How many operations share a scope. */
const BATCH = 100;

const records = Number(process.argv[3]);
const { heap, users, scope } = await subjectNamed(process.argv[2]);
const numbers = heap?.root('numbers', array(f64)) ?? ([] as number[]);
const ids = heap?.root('ids', map(string, i32)) ?? new Map<string, number>();
for (let id = 0; id < records; id++) {
  users.set(id, userOf(id, id));
  numbers.push(id + 0.5);
  ids.set(`user-${id}`, id);
}
const random = randomBelow(records);
const anyUser = (): PlainUser => users.get(random()) as PlainUser;
const made: PlainUser[] = [];

/** Each does a batch, in a loop of its own. */
const BATCHES: Record<string, () => number> = {
  update(): number {
    let sum = 0;
    for (let step = 0; step < BATCH; step++) sum += ++anyUser().score;
    return sum;
  },
  string(): number {
    let sum = 0;
    for (let step = 0; step < BATCH; step++) sum += anyUser().name.charCodeAt(5);
    return sum;
  },
  lookup(): number {
    let sum = 0;
    for (let step = 0; step < BATCH; step++) sum += ids.get(`user-${random()}`) as number;
    return sum;
  },
  field(): number {
    const user = anyUser();
    for (let step = 0; step < BATCH; step++) user.score += step;
    return user.score;
  },
  at(): number {
    let sum = 0;
    for (let step = 0; step < BATCH; step++) sum += numbers.at(random()) as number;
    return sum;
  },
  index(): number {
    let sum = 0;
    for (let step = 0; step < BATCH; step++) sum += numbers[random()];
    return sum;
  },
  temporary(): number {
    for (let step = 0; step < BATCH; step++)
      made[step] = heap ? heap.alloc(User, userOf(step, step)) : userOf(step, step);
    return made[BATCH - 1].score;
  },
};

for (const [label, batch] of Object.entries(BATCHES)) {
  let sum = 0;
  const start = clock();
  for (let done = 0; done < OPERATIONS; done += BATCH) sum += scope(batch);
  report(label, (1e9 * (clock() - start)) / OPERATIONS);
  console.log(sum);
}
