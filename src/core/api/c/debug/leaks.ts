// Leak finding: an object that becomes unreachable without having been freed is reported. Any program can turn it
// on from its environment, so what knows about debug headers is reached only through a pointer.

import { Block } from '../../../blocks/block';
import { groupOf } from '../../../spaces/objects';
import { objectAfter } from '../../../spaces/walk';
import { printError } from '../../../system/console';
import { abortWith } from '../callbacks';
import { options } from '../options';

@unmanaged
class Debugger {
  /** Functions `(cell) => bool`: whether the program has freed it, and one that prints it if it has a header. */
  isFreed: u32;
  print: u32;
}

export const debugHooks = changetype<Debugger>(memory.data(offsetof<Debugger>()));

export function printObject(cell: usize): void {
  if (debugHooks.print && call_indirect<bool>(debugHooks.print, cell)) return;
  const group = changetype<Block>(groupOf(cell));
  printError(
    text`object at %p of appr. %u bytes (%s)\n`,
    cell,
    group.cellBytes,
    group.description ? text`composite` : text`atomic`,
  );
}

function leakAfter(cell: usize): usize {
  do cell = objectAfter(cell, true);
  while (cell && debugHooks.isFreed && call_indirect<bool>(debugHooks.isFreed, cell));
  return cell;
}

export function reportLeaks(): void {
  let count: usize = 0;
  for (let cell = leakAfter(0); cell; cell = leakAfter(cell)) count++;
  if (!count) return;
  printError(text`Found %u leaked objects:\n`, count);
  for (let cell = leakAfter(0); cell; cell = leakAfter(cell)) printObject(cell);
  if (options.abortsOnLeak) abortWith(text`ecru: stopped at a leak, as GC_ABORT_ON_LEAK asks`);
}
