// Descriptions of the heap, for people.

import { heapBytes } from '../../blocks/allocator';
import { Block } from '../../blocks/block';
import { firstGroup, groupAfter } from '../../blocks/megablocks';
import { settings } from '../../settings';
import { countBits, testBit } from '../../spaces/bitmap';
import { cellAt } from '../../spaces/objects';
import { GRANULE_SHIFT } from '../../spaces/size-classes';
import { retireHoles } from '../../spaces/small';
import { printTo, STANDARD_OUTPUT } from '../../system/console';
import { AddressMap } from '../../weak/address-map';
import { finalizers } from '../../weak/finalizers';
import { longLinks, shortLinks } from '../../weak/links';
import { dataEnd, dataStart } from './program';
import { GC_get_free_bytes } from './statistics';

export function GC_dump_regions(): void {
  retireHoles();
  for (let group = firstGroup(); group; group = groupAfter(<Block>group)) {
    if (!group.holdsObjects) continue;
    printTo(STANDARD_OUTPUT, text`%p: kind %u, `, group.start, group.kind);
    printTo(
      STANDARD_OUTPUT,
      text`%u of %u cells of %u bytes\n`,
      countBits(group.allocated),
      group.ledger.cells,
      group.cellBytes,
    );
  }
}

export function GC_dump_named(name: usize): void {
  if (name) printTo(STANDARD_OUTPUT, text`***GC Dump %s\n`, name);
  else printTo(STANDARD_OUTPUT, text`***GC Dump collection #%u\n`, settings.collections);
  printTo(
    STANDARD_OUTPUT,
    text`Static roots: %p to %p\nHeap: %u bytes, %u free\n`,
    dataStart,
    dataEnd,
    heapBytes(),
    GC_get_free_bytes(),
  );
  GC_dump_regions();
}

export function GC_dump(): void {
  GC_dump_named(0);
}

function dumpMap(title: usize, line: usize, map: AddressMap): void {
  printTo(STANDARD_OUTPUT, title);
  for (let index: u32 = 0; index < map.size; index++)
    printTo(STANDARD_OUTPUT, line, map.at(index).key, map.at(index).value);
}

export function GC_dump_finalization(): void {
  dumpMap(text`Disappearing (short) links:\n`, text`Link %p to object %p\n`, shortLinks);
  dumpMap(text`Disappearing long links:\n`, text`Link %p to object %p\n`, longLinks);
  dumpMap(text`Finalizers:\n`, text`Finalizable object: %p\n`, finalizers);
}

/** Prints the free cells of one kind and size. */
export function GC_print_free_list(kind: u32, granules: usize): void {
  retireHoles();
  for (let group = firstGroup(); group; group = groupAfter(<Block>group)) {
    if (!group.reciprocal || group.kind !== kind || group.cellBytes !== granules << GRANULE_SHIFT) continue;
    for (let cell: u32 = 0; cell < group.ledger.cells; cell++) {
      if (!testBit(group.allocated, cell)) printTo(STANDARD_OUTPUT, text`Free cell: %p\n`, cellAt(group, cell));
    }
  }
}
