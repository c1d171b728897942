// The environment variables that a program reads when the collector starts.

import { IS_GENERATIONAL, IS_INCREMENTAL } from '#features';
import { HAS_THREADS } from '#threads';
import { blocks, expandHeap, heapBytes, MOST_BYTES } from '../../blocks/allocator';
import { BLOCK_SHIFT, blocksFor } from '../../blocks/block';
import { Verbosity, verbosityIn } from '../../collectors/log';
import { pacer } from '../../collectors/pacer';
import { collector } from '../../collectors/state';
import { settings } from '../../settings';
import { fail } from '../../system/console';
import { Environment } from '../../system/environment';
import { warn } from './callbacks';
import { GC_enable_incremental } from './control';
import { fixMarkers } from './threads/markers';
import { configure, Setting, setPause } from './tuning';
import { ecru_verify_collections } from './verification';

/** Small, because the heap grows a block at a time and costs little to collect while it is nearly empty. */
const INITIAL_HEAP_BYTES: usize = 64 * 1024;

@unmanaged
class Options {
  /** In blocks, from ECRU_MAX_HEAP. The program may lower its maximum below this, but not raise it above. */
  ceiling: u32;
  /** How many live objects to explain after each collection. */
  backtraces: u32;
  /** A set of `Verbosity` flags. */
  verbosity: u32;
  logsAllocations: bool;
  logsSummary: bool;
  dumpsRegularly: bool;
  abortsOnLeak: bool;
  checksFreed: bool;
  ignoresGcjTypes: bool;
}

export const options = changetype<Options>(memory.data(offsetof<Options>()));

/** A limit in blocks, where 0 stays "none". */
function limitFor(bytes: usize): u32 {
  return bytes ? max<u32>(<u32>(bytes >> BLOCK_SHIFT), 1) : 0;
}

export function GC_set_max_heap_size(bytes: usize): void {
  const wanted = limitFor(bytes);
  blocks.maximum = options.ceiling && (!wanted || wanted > options.ceiling) ? options.ceiling : wanted;
}

function applySizes(environment: Environment): void {
  settings.freeSpaceDivisor = <u32>environment.quantity(text`GC_FREE_SPACE_DIVISOR`, settings.freeSpaceDivisor);
  options.ceiling = limitFor(environment.quantity(text`ECRU_MAX_HEAP`, 0));
  GC_set_max_heap_size(environment.quantity(text`GC_MAXIMUM_HEAP_SIZE`, (<usize>blocks.maximum) << BLOCK_SHIFT));
  const initial = min(environment.quantity(text`GC_INITIAL_HEAP_SIZE`, INITIAL_HEAP_BYTES), MOST_BYTES);
  const count = blocks.maximum ? min(blocksFor(initial), blocks.maximum) : blocksFor(initial);
  if (count && !expandHeap(count)) warn(text`GC Warning: no memory for an initial heap of %lu bytes\n`, initial);
  pacer.requestedBytes = heapBytes();
  if (environment.isOn(text`GC_USE_ENTIRE_HEAP`)) settings.useEntireHeap = 1;
}

function applyDebugging(environment: Environment): void {
  const collectAbove = environment.quantity(text`GC_COLLECT_AT_MALLOC`, usize.MAX_VALUE);
  collector.stress = <u32>environment.quantity(text`ECRU_STRESS`, 0);
  if (!collector.stress && collectAbove !== usize.MAX_VALUE) {
    collector.stress = 1;
    collector.stressBytes = collectAbove;
  }
  options.verbosity = verbosityIn(environment);
  if (environment.isOn(text`GC_PRINT_STATS`)) options.verbosity |= Verbosity.Minor | Verbosity.Major | Verbosity.Time;
  if (environment.isOn(text`GC_PRINT_VERBOSE_STATS`)) options.verbosity = 2 * Verbosity.Debug - 1;
  options.logsSummary = environment.isOn(text`ECRU_STATS`);
  options.logsAllocations = IS_INCREMENTAL && environment.isOn(text`ECRU_ALLOCATION_LOG`);
  collector.isOneByOne = collector.stress !== 0 || options.logsAllocations;
  if (environment.isOn(text`ECRU_VERIFY`)) ecru_verify_collections();
  options.dumpsRegularly = environment.isOn(text`GC_DUMP_REGULARLY`);
  options.abortsOnLeak = environment.isOn(text`GC_ABORT_ON_LEAK`);
  options.checksFreed = environment.isOn(text`GC_FINDLEAK_DELAY_FREE`);
  options.backtraces = <u32>environment.quantity(text`GC_BACKTRACES`, 0);
  if (environment.isOn(text`GC_FIND_LEAK`)) settings.findLeak = 1;
}

function applySetting(environment: Environment, name: usize, setting: Setting): void {
  if (!environment.get(name) || configure(setting, environment.quantity(name, 0))) return;
  fail(text`ecru: %s=%s is out of range\n`, name, environment.get(name));
}

function applyGenerations(environment: Environment): void {
  applySetting(environment, text`ECRU_GENERATIONS`, Setting.Generations);
  applySetting(environment, text`ECRU_NURSERY`, Setting.NurseryBytes);
  applySetting(environment, text`ECRU_SUGGESTED_HEAP`, Setting.SuggestedHeapBytes);
  const oldest = environment.choices(text`ECRU_OLDEST`, text`copy,compact,sweep`);
  if (oldest) configure(Setting.OldestGeneration, ctz(oldest));
}

function applyPause(environment: Environment): void {
  const milliseconds = environment.quantity(text`GC_PAUSE_TIME_TARGET`, 0);
  if (milliseconds) setPause(min<usize>(milliseconds, 999999) * 1000);
  applySetting(environment, text`ECRU_PAUSE_MICROSECONDS`, Setting.PauseMicroseconds);
}

export function applyEnvironment(environment: Environment): void {
  if (environment.isOn(text`GC_DONT_GC`)) settings.disabled = 1;
  if (environment.isOn(text`GC_ALL_INTERIOR_POINTERS`)) settings.interiorPointers = 1;
  options.ignoresGcjTypes = environment.isOn(text`GC_IGNORE_GCJ_INFO`);
  applyDebugging(environment);
  applySizes(environment);
  if (HAS_THREADS) fixMarkers(<u32>environment.quantity(text`GC_MARKERS`, 0));
  if (IS_GENERATIONAL) applyGenerations(environment);
  if (IS_INCREMENTAL) applyPause(environment);
  if (environment.isOn(text`GC_ENABLE_INCREMENTAL`)) GC_enable_incremental();
}
