// A thread may end at any call, and at the head of any loop. So before it changes an array or a table it writes down
// enough for another thread to leave that whole: an array's change is completed, and a table's new entry is withdrawn.

import { copyBytes } from '../../../system/bulk';
import { wakeAll } from '../../../threads/wait';
import { List, runBefore, vacate } from '../arrays';
import { ARRAY_GUARD, DELETED, InGuard, SEGMENT_ROWS } from '../layout';
import { runFrom, trim, wroteRows } from '../rows';
import { strideOf } from '../shapes';
import { vacateEntry } from '../tables/changes';
import { moveRow } from '../tables/compaction';
import { hashOfEntry, Table } from '../tables/table';
import { Member } from './member';

/** It has a `list`, a `table` or neither, and that is set last. */
@unmanaged
export class Job {
  list: List | null;
  table: Table | null;
  /** How many entries the table had. */
  used: u32;
  shape: u32;
  /** The rows that are still to be moved. */
  target: u32;
  source: u32;
  moving: u32;
  /** The rows that get new values, which lie `step` bytes apart. */
  at: u32;
  count: u32;
  values: usize;
  step: usize;
  /** The rows that were in use, and those that will be. */
  oldFirst: u32;
  oldEnd: u32;
  first: u32;
  length: u32;
}

/** @inline */
export function jobOf(member: Member): Job {
  return changetype<Job>(member.job);
}

function moveRows(job: Job, list: List): void {
  const stride = strideOf(job.shape);
  while (job.moving) {
    const isDown = job.target < job.source;
    const left = job.moving;
    const run = min(
      left,
      isDown
        ? min(runFrom(job.target), runFrom(job.source))
        : min(runBefore(job.target + left), runBefore(job.source + left)),
    );
    const skipped: u32 = isDown ? 0 : left - run;
    const to = list.at(job.target + skipped, stride);
    copyBytes(to, list.at(job.source + skipped, stride), <usize>run * stride);
    job.moving -= run;
    job.target += isDown ? run : 0;
    job.source += isDown ? run : 0;
    wroteRows(to, run, job.shape);
  }
}

/** Each step may be repeated, or notes its progress. */
export function completeSplice(job: Job, list: List): void {
  const stride = strideOf(job.shape);
  if (job.moving) moveRows(job, list);
  for (let index: u32 = 0; index < job.count; index++) {
    const row = list.at(job.at + index, stride);
    copyBytes(row, job.values + <usize>index * job.step, stride);
    wroteRows(row, 1, job.shape);
  }
  const end = job.first + job.length;
  if (job.oldFirst < job.first) vacate(list, job.shape, job.oldFirst, job.first - job.oldFirst);
  if (end < job.oldEnd) vacate(list, job.shape, max(end, job.oldFirst), job.oldEnd - max(end, job.oldFirst));
  job.oldEnd = 0;
  list.first = job.first;
  list.length = job.length;
  trim(list, end, SEGMENT_ROWS / 2);
  const watch = changetype<usize>(list) + <usize>(ARRAY_GUARD + InGuard.Watch);
  if (atomic.load<i32>(watch) & 1) {
    atomic.add<i32>(watch, 1);
    wakeAll(watch);
  }
  job.list = null;
}

/** The entries themselves are always right. This closes their gaps, and makes the chains anew. */
function rebuildTable(job: Job, table: Table): void {
  let size: u32 = 0;
  for (let index: u32 = 0; index < table.used; index++) {
    const entry = table.entry(index);
    if (index >= job.used) vacateEntry(table, entry);
    if (load<i32>(entry) === DELETED) continue;
    if (size !== index) moveRow(table, size, entry);
    size++;
  }
  table.used = size;
  table.size = size;
  table.write = 0;
  table.read = 0;
  table.head = 0;
  for (let index: u32 = 0; index < table.bucketCount; index++) store<u32>(table.buckets.at(index, 4), 0);
  for (let index: u32 = 0; index < size; index++) {
    const entry = table.entry(index);
    const bucket = table.bucketOf(hashOfEntry(table, entry));
    store<u32>(entry, load<u32>(bucket));
    store<u32>(bucket, index + 1);
  }
  job.table = null;
}

/** The member is this one, or is dead. It allocates nothing. */
export function finishJob(member: Member): void {
  const job = jobOf(member);
  if (job.list) completeSplice(job, <List>job.list);
  if (job.table) rebuildTable(job, <Table>job.table);
}
