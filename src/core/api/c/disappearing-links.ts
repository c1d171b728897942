import { settings } from '../../settings';
import { baseOf } from '../../spaces/objects';
import { AddressMap } from '../../weak/address-map';
import { addLink, longLinks, shortLinks } from '../../weak/links';
import { abortWith } from './callbacks';
import { DUPLICATE, NO_MEMORY, NOT_FOUND, SUCCESS, UNIMPLEMENTED } from './results';
import { ensureStarted } from './start';

function requireAligned(link: usize): void {
  if (!link || link & 3) abortWith(text`ecru: a disappearing link must be the aligned address of a pointer`);
}

function register(links: AddressMap, link: usize, object: usize): i32 {
  requireAligned(link);
  ensureStarted();
  if (settings.findLeak) return UNIMPLEMENTED;
  const entry = links.find(link);
  if (!entry) return addLink(links, link, object) ? SUCCESS : NO_MEMORY;
  entry.value = object;
  return DUPLICATE;
}

function unregister(links: AddressMap, link: usize): i32 {
  const entry = links.find(link);
  if (entry) links.remove(entry);
  return i32(entry !== null);
}

function move(links: AddressMap, link: usize, to: usize): i32 {
  requireAligned(to);
  const entry = links.find(link);
  if (!entry) return NOT_FOUND;
  if (link === to) return SUCCESS;
  if (links.find(to)) return DUPLICATE;
  const object = entry.value;
  links.remove(entry);
  addLink(links, to, object);
  return SUCCESS;
}

export function GC_general_register_disappearing_link(link: usize, object: usize): i32 {
  return register(shortLinks, link, object);
}

export function GC_register_disappearing_link(link: usize): i32 {
  if (!baseOf(link)) abortWith(text`ecru: GC_register_disappearing_link: the link is not in a collected object`);
  return register(shortLinks, link, baseOf(link));
}

export function GC_unregister_disappearing_link(link: usize): i32 {
  return unregister(shortLinks, link);
}

export function GC_move_disappearing_link(link: usize, to: usize): i32 {
  return move(shortLinks, link, to);
}

export function GC_register_long_link(link: usize, object: usize): i32 {
  return register(longLinks, link, object);
}

export function GC_unregister_long_link(link: usize): i32 {
  return unregister(longLinks, link);
}

export function GC_move_long_link(link: usize, to: usize): i32 {
  return move(longLinks, link, to);
}
