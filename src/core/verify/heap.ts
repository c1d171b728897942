// Checks a collection just before it frees: nothing that the second trace reaches may point at a white object, and no
// word that a trace function leaves out may point at one that is white or is about to move.
//
// An exact slot that does is a fault. Any other word may be an integer that only looks like an address, which no
// barrier owed us. So such words count as a fault once there are more of them than chance explains.

import { isTraced, markRoots, markStackRoots } from '#embedder';
import { Block } from '../blocks/block';
import { checkBlocks } from '../blocks/check';
import { settings } from '../settings';
import { POINTER_FREE_UNCOLLECTABLE, UNCOLLECTABLE } from '../spaces/kinds';
import { baseOf, groupOf, isAllocated, isWhite } from '../spaces/objects';
import { isMoving } from '../spaces/planes';
import { retireHoles } from '../spaces/small';
import { tally } from '../spaces/tally';
import { objectAfter } from '../spaces/walk';
import { fail, printError } from '../system/console';
import { isSurveyed, Source, tracer } from '../tracing/mark';
import { drain } from '../tracing/scan';
import { runStep, Step } from '../tracing/steps';
import { ADDRESS_MAP_BYTES, AddressMap } from '../weak/address-map';
import { beginReaching, endReaching, reach, reached, requireMemory, scanReached } from './reach';

/** How likely a run may be to end in a false alarm. */
const DOUBT: f64 = 1e-3;

/** Integers nearer to zero than this tell nothing of how often others will look like addresses. */
const SMALL: usize = 1 << 24;

@unmanaged
class Evidence {
  /** In this collection: large words in objects that point at nothing, and those of them that miss only narrowly. */
  noise: u32;
  nearMisses: u32;
  /** The first suspect, and whether it is a word that a trace function left out. */
  slot: usize;
  isUntraced: bool;
}

const evidence = changetype<Evidence>(memory.data(offsetof<Evidence>()));

/** The objects that suspects point to, and the slots of moving objects that have been traced. */
const suspects = changetype<AddressMap>(memory.data(ADDRESS_MAP_BYTES));
const tracedSlots = changetype<AddressMap>(memory.data(ADDRESS_MAP_BYTES));

function include(set: AddressMap, address: usize): void {
  requireMemory(set.find(address) !== null || set.add(address) !== null);
}

function report(slot: usize, isUntraced: bool): void {
  const holder = baseOf(slot);
  const target = load<usize>(slot);
  const bytes = holder ? changetype<Block>(groupOf(slot)).cellBytes : 0;
  if (holder) printError(text`ecru: verify: object %p of %u bytes, field at offset %u, `, holder, bytes, slot - holder);
  else printError(text`ecru: verify: the root at %p `, slot);
  fail(
    text`points to %p, but %s\n`,
    target,
    isUntraced ? text`its traverse or trace function leaves that out` : text`no write barrier saw the store`,
  );
}

/** Weighs a word that the collector did not act on. */
function weigh(word: usize, slot: usize, isUntraced: bool): void {
  if (isSurveyed(word) && baseOf(word) === word && isAllocated(word)) {
    if (!suspects.size) {
      evidence.slot = slot;
      evidence.isUntraced = isUntraced;
    }
    include(suspects, word);
  } else if (word + SMALL >= 2 * SMALL && slot >= settings.leastAddress) {
    evidence.noise++;
    evidence.nearMisses += u32(isSurveyed(word) && groupOf(word) !== null);
  }
}

/** @inline */
function isKept(word: usize): bool {
  return isSurveyed(word) && isAllocated(word) && !isWhite(word);
}

export function verifySlot(word: usize, slot: usize, source: Source): void {
  if (isKept(word)) {
    reach(baseOf(word));
    if (source === Source.Exact && isMoving(word)) include(tracedSlots, slot);
  } else if (source === Source.Exact) {
    if (isWhite(word) && settings.interiorPointers) report(slot, false);
  } else if (source === Source.Conservative) {
    weigh(word, slot, false);
  }
}

function findUntraced(object: usize, group: Block): void {
  for (let slot = object; slot < object + group.cellBytes; slot += 4) {
    const word = load<usize>(slot);
    if (!isKept(word) || (isMoving(word) && !tracedSlots.find(slot))) weigh(word, slot, true);
  }
  tracedSlots.clear();
}

/** A bound on the chance of as many suspects, if the noise were random words. */
function isChance(): bool {
  let targets: f64 = evidence.isUntraced ? <f64>reached.length : 0;
  for (let object = objectAfter(0, true); object; object = objectAfter(object, true)) targets++;
  const expected = (targets * <f64>evidence.noise) / 4294967296.0 + <f64>evidence.nearMisses / 2;
  let chance = <f64>settings.collections;
  for (let count: u32 = 1; count <= suspects.size; count++) chance = min((chance * expected) / <f64>count, 1e300);
  return chance > DOUBT;
}

export function verifyHeap(): void {
  const inspector = tracer.inspector;
  const rootBytes = tally.rootBytes;
  tracer.inspector = pointerTo(verifySlot);
  evidence.noise = 0;
  evidence.nearMisses = 0;
  retireHoles();
  checkBlocks();
  beginReaching();
  markRoots();
  markStackRoots();
  runStep(Step.HideNoise);
  drain();
  const kinds = (1 << UNCOLLECTABLE) | (1 << POINTER_FREE_UNCOLLECTABLE);
  for (let object = objectAfter(0, false, kinds); object; object = objectAfter(object, false, kinds)) {
    reach(object);
  }
  for (let index: u32 = 0; index < reached.length; index++) {
    const group = scanReached(index);
    if (isTraced(group)) findUntraced(reached.at(index).object, group);
  }
  runStep(Step.ShowNoise);
  if (suspects.size && !isChance()) report(evidence.slot, evidence.isUntraced);
  suspects.clear();
  tracedSlots.clear();
  endReaching();
  tally.rootBytes = rootBytes;
  tracer.inspector = inspector;
}
