// Starting the runtime, and running a program as a WASI command.

import { IS_PARALLEL } from '#capabilities';
import { startBlocks, takeMetadata } from '../../blocks/allocator';
import { collector } from '../../collectors/state';
import { settings } from '../../settings';
import { createKind } from '../../spaces/small';
import { placeYoungSpace, young } from '../../spaces/young';
import { fail } from '../../system/console';
import { environmentBytes, readEnvironment } from '../../system/environment';
import { growMemory } from '../../system/grow';
import { alignUp } from '../../system/memory';
import { poll_oneoff } from '../../system/wasi';
import { startMarkStack } from '../../tracing/mark-stack';
import { install, Step } from '../../tracing/steps';
import { areaOf, capabilities, capabilityAt, capabilityCount } from './capabilities/all';
import { becomeCapability, runCapability, startOthers } from './capabilities/workers';
import { hostRoom } from './capability';
import { runMain } from './closures';
import { exitProgram, flushOutput, startConsole } from './console';
import { DESCRIPTION, settleReferences } from './heap/major';
import { nurseryRoom, openNurseries } from './heap/policy';
import { makeSharedValues } from './heap/shared-values';
import { WEAK_POINTERS } from './heap/weak';
import { reserveMemory } from './memory';
import { describe, Type } from './objects';
import { options, readOptions } from './options';
import { skipSample } from './profile';
import { mainClosure, ownBytes, unwoundStart, youngStart } from './program';
import { runThreads } from './threads/scheduler';
import { advanceSeededTime, currentTime, nextWakeTime } from './threads/sleepers';
import { CALL_FRAME_BYTES, UPDATE_FRAME_BYTES } from './threads/stack';
import { createThread, THREAD_POINTERS, threads } from './threads/thread';
import { FROZEN_POINTERS } from './threads/updates';

const PAGE_BYTES: usize = 1 << 16;

/** The size is left out for a type that is never young. */
function describeBuiltIns(): void {
  describe(Type.FrozenStack, 0, FROZEN_POINTERS);
  describe(Type.Raise, 8, 1);
  describe(Type.BlackHole, 8, 1);
  describe(Type.EagerBlackHole, 8, 0);
  describe(Type.Indirection, 8, 1);
  describe(Type.Waiter, 0, 3);
  describe(Type.StableName, 0, 0);
  describe(Type.MutVar, 8, 1, true);
  describe(Type.MVar, 12, 2, true);
  describe(Type.TVar, 12, 2, true);
  describe(Type.Weak, 0, WEAK_POINTERS, true);
  describe(Type.Thread, 0, THREAD_POINTERS, true);
  for (let type = Type.Array; type <= Type.PinnedBytes; type++) describe(type, 0, 0, type <= Type.Stack);
  // A frame has a bitmap in place of a count.
  describe(Type.UpdateFrame, UPDATE_FRAME_BYTES, 0b1);
  describe(Type.CallFrame, CALL_FRAME_BYTES, 0b111);
}

function requireStart(isThere: bool): void {
  if (!isThere) fail(text`ecru: the memory cannot grow by the few MiB that the collector needs to start\n`);
}

function growTo(end: usize): void {
  const size = growMemory(0);
  requireStart(end <= size || growMemory(alignUp(end - size, PAGE_BYTES)) === size);
}

function prepareCapability(number: u32): void {
  const each = capabilityAt(number);
  each.number = <u8>number;
  each.floor = young.floor + nurseryRoom() * number;
  each.unwoundEnd = areaOf(each, unwoundStart);
  // A thread's stack is measured only when it unwinds.
  each.room = min(hostRoom, options.stackBytes);
}

export function startRuntime(): void {
  // The environment says how large the young space is, and lies after it from then on.
  const bytes = environmentBytes();
  growTo(youngStart + bytes);
  readOptions(readEnvironment(youngStart));
  capabilities.count = IS_PARALLEL ? options.capabilities : 1;
  placeYoungSpace(youngStart, nurseryRoom() * capabilityCount());
  // Copying reads a little past an object.
  capabilities.start = young.end + PAGE_BYTES;
  growTo(capabilities.start + ownBytes * capabilityCount());
  for (let number: u32 = 0; number < capabilityCount(); number++) prepareCapability(number);
  if (IS_PARALLEL) {
    reserveMemory();
    becomeCapability(0);
  }
  const room = startBlocks() && startMarkStack() ? takeMetadata(bytes) : 0;
  requireStart(room !== 0);
  readOptions(readEnvironment(room));
  collector.isStarted = true;
  collector.isManual = true;
  settings.disabled = 1;
  createKind(DESCRIPTION, false, false);
  install(Step.ShortLinks, pointerTo(settleReferences));
  describeBuiltIns();
  makeSharedValues();
  startConsole();
  openNurseries();
  skipSample();
}

/** A WASI subscription to the steady clock, and room for its event. */
const subscription = memory.data(48 + 32 + 4, 8);

function sleepUntil(time: u64): void {
  const nanoseconds = time - min(currentTime(), time);
  if (options.seed) {
    advanceSeededTime(nanoseconds);
    return;
  }
  flushOutput();
  store<u32>(subscription, 1, 16);
  store<u64>(subscription, nanoseconds, 24);
  poll_oneoff(subscription, subscription + 48, 1, subscription + 80);
  skipSample();
}

export function runProgram(): void {
  startRuntime();
  const main = createThread(runMain, mainClosure);
  threads.main = main;
  if (IS_PARALLEL) {
    startOthers();
    runCapability();
  }
  for (runThreads(); !main.hasEnded; runThreads()) sleepUntil(nextWakeTime());
  exitProgram(main.exitStatus);
}
