// ecru.h: the settings that gc.h has no name for.

import { generations, MOST_GENERATIONS, Oldest } from '../../collectors/generational/generations';
import { collector } from '../../collectors/state';
import { settings } from '../../settings';
import { tally } from '../../spaces/tally';
import { setMallocIsRoot } from './roots';
import { ensureStarted } from './start';

/** `enum ecru_setting`. */
export enum Setting {
  Generations,
  NurseryBytes,
  SuggestedHeapBytes,
  OldestGeneration,
  MajorPercent,
  PauseMicroseconds,
  MallocIsRoot,
}

/** A smaller nursery would be full before each size class had a block. */
const LEAST_NURSERY_BYTES: usize = 16 * 1024;

function setGenerations(count: usize): bool {
  const youngAges: u32 = 2 * (<u32>count - 1);
  // Ages beyond the present ones have not been kept.
  if (!count || count > MOST_GENERATIONS || (settings.collections !== 0 && youngAges > generations.youngAges))
    return false;
  if (settings.collections && youngAges !== generations.youngAges) collector.needsFull = true;
  generations.youngAges = youngAges;
  return true;
}

export function setPause(microseconds: usize): void {
  settings.timeLimit = <u32>(microseconds / 1000);
  settings.timeLimitNanoseconds = <u32>(microseconds % 1000) * 1000;
}

/** Returns false, and changes nothing, if the value is not possible. */
export function configure(setting: Setting, value: usize): bool {
  collector.due = min(collector.due, tally.allocated);
  if (setting === Setting.Generations) return setGenerations(value);
  if (setting === Setting.NurseryBytes) generations.nurseryBytes = max(value, LEAST_NURSERY_BYTES);
  else if (setting === Setting.SuggestedHeapBytes) generations.suggestedBytes = value;
  else if (setting === Setting.OldestGeneration && value <= <usize>Oldest.Sweep) generations.oldest = <Oldest>value;
  else if (setting === Setting.MajorPercent && value <= 100) generations.majorPercent = <u32>value;
  else if (setting === Setting.PauseMicroseconds) setPause(value);
  else if (setting === Setting.MallocIsRoot) setMallocIsRoot(value !== 0);
  else return false;
  return true;
}

export function ecru_configure(setting: Setting, value: usize): i32 {
  ensureStarted();
  return i32(configure(setting, value));
}
