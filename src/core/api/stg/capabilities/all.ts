// The capabilities, and how they call on each other. Several lie one after another, each with its own areas:
//
//   | record | sparks | results | unwound frames |

import { IS_PARALLEL } from '#capabilities';
import { Mutator } from '../../../threads/mutator';
import { wakeAll } from '../../../threads/wait';
import { Capability, capability } from '../capability';
import { ownBytes } from '../program';

/** Asks the event loop for a turn, from any thread. */
export declare function wakeHost(): void;

export const MOST_CAPABILITIES: u32 = 64;

/** No nursery reaches this, and the largest allocation added to it does not wrap. */
const NO_ROOM: usize = 0xf0000000;

@unmanaged
export class Capabilities {
  start: usize;
  count: u32;
  idleCount: u32;
  /** Whether the host has an event loop, which gets a turn too. */
  isHosted: bool;
  hasFailed: bool;
}

export const capabilities = changetype<Capabilities>(memory.data(offsetof<Capabilities>()));

/** @inline */
export function capabilityCount(): u32 {
  return IS_PARALLEL ? capabilities.count : 1;
}

/** @inline */
export function capabilityAt(number: u32): Capability {
  return IS_PARALLEL ? changetype<Capability>(capabilities.start + <usize>number * ownBytes) : capability;
}

/** The address of one of a capability's areas, from what the compiler says of it. @inline */
export function areaOf(owner: Capability, place: usize): usize {
  return IS_PARALLEL ? changetype<usize>(owner) + place : place;
}

/** Makes a capability's thread unwind at its next check, so that its scheduler sees what has been left for it. */
export function poke(owner: Mutator): void {
  atomic.store<usize>(changetype<usize>(owner), NO_ROOM, offsetof<Capability>('limit'));
}

export function pokeOthers(): void {
  for (let number: u32 = 0; number < capabilityCount(); number++) {
    if (number !== capability.number) poke(capabilityAt(number));
  }
}

/** @inline */
export function signalOf(owner: Capability): usize {
  return changetype<usize>(owner) + offsetof<Capability>('signal');
}

/** Ends a capability's wait. It needs no lock. */
export function signal(owner: Capability): void {
  atomic.add<u32>(signalOf(owner), 1);
  wakeAll(signalOf(owner));
}

export function setIdle(owner: Capability, isIdle: bool): void {
  capabilities.idleCount += u32(isIdle) - u32(owner.isIdle);
  owner.isIdle = isIdle;
}

export function rouse(owner: Capability): void {
  setIdle(owner, false);
  if (capabilities.isHosted && !owner.number) wakeHost();
  else signal(owner);
}

/** Tells an idle capability, if there is one, to look for work. */
export function rouseAny(): void {
  if (!capabilities.idleCount) return;
  // The first may have an event loop to serve.
  let number = capabilityCount() - 1;
  while (!capabilityAt(number).isIdle) number--;
  rouse(capabilityAt(number));
}

/** For the core's handshake. A capability parks only with its roots in the heap. */
export function saveRoots(_mutator: Mutator): void {}

export function stillWaiting(_other: Mutator): void {
  if (capabilities.hasFailed) unreachable();
}
