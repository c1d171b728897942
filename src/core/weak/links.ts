// Disappearing links: words that the collector clears when an object dies. A short link is cleared as soon as its
// object is unreachable, before any finalizer runs; a long one only when no finalizer can reach the object either.

import { isWhite } from '../spaces/objects';
import { holdInPlace } from '../spaces/planes';
import { tally } from '../spaces/tally';
import { install, Step } from '../tracing/steps';
import { ADDRESS_MAP_BYTES, AddressMap, Entry } from './address-map';

/** From the address of each link to its object. */
export const shortLinks = changetype<AddressMap>(memory.data(ADDRESS_MAP_BYTES));
export const longLinks = changetype<AddressMap>(memory.data(ADDRESS_MAP_BYTES));

/** Forgets the links whose objects are white, and clears them; and with `dangling`, those that lie in white objects. */
function sweepLinks(links: AddressMap, dangling: bool): void {
  for (let index = links.size; index-- > 0; ) {
    const link = links.at(index);
    // The program may have disguised the address in the link, so that it cannot be updated.
    holdInPlace(link.value);
    holdInPlace(link.key);
    const hasDied = isWhite(link.value);
    if (hasDied) store<usize>(link.key, 0);
    if (hasDied || (dangling && isWhite(link.key))) links.remove(link);
  }
}

export function clearShortLinks(): void {
  sweepLinks(shortLinks, false);
}

export function clearLongLinks(): void {
  sweepLinks(shortLinks, true);
  sweepLinks(longLinks, true);
  tally.tableBytes += <usize>(shortLinks.size + longLinks.size) * offsetof<Entry>();
}

/** Registers a link that is not registered yet. Returns false when memory is short. */
export function addLink(links: AddressMap, link: usize, object: usize): bool {
  install(Step.ShortLinks, pointerTo(clearShortLinks));
  install(Step.LongLinks, pointerTo(clearLongLinks));
  const entry = links.add(link);
  if (entry) entry.value = object;
  return entry !== null;
}
