// Whether all that one object leads to is sound.

import { BLOCK_BYTES, findBlock } from '../blocks/block';
import { collector } from '../collectors/state';
import { baseOf, isAllocated } from '../spaces/objects';
import { retireHoles } from '../spaces/small';
import { log } from '../system/console';
import { Source, tracer } from '../tracing/mark';
import { beginReaching, endReaching, reach, reached, scanReached } from './reach';

@unmanaged
class Check {
  isSound: bool;
  explains: bool;
}

const check = changetype<Check>(memory.data(offsetof<Check>()));

/** An exact slot may point only at objects. A conservative one is suspect if an object once began where it points. */
function dangles(word: usize, source: Source): bool {
  const block = findBlock(word);
  if (!block) return false;
  return source === Source.Exact || (block.cellBytes !== 0 && (word & (BLOCK_BYTES - 1)) % block.cellBytes === 0);
}

export function checkStructureSlot(word: usize, slot: usize, source: Source): void {
  if (isAllocated(word)) {
    reach(baseOf(word));
  } else if (dangles(word, source)) {
    check.isSound = false;
    const holder = baseOf(slot);
    if (check.explains)
      log(text`ecru: object %p, at offset %u, points to freed memory at %p\n`, holder, slot - holder, word);
  }
}

/** The number of objects that an object leads to, itself included, or 0 if a reference among them dangles. */
export function countSoundStructure(object: usize, explains: bool): usize {
  retireHoles();
  if (!isAllocated(object)) return 0;
  const inspector = tracer.inspector;
  tracer.inspector = pointerTo(checkStructureSlot);
  const wasTracing = collector.isTracing;
  collector.isTracing = true;
  collector.busy++;
  check.isSound = true;
  check.explains = explains;
  beginReaching();
  reach(baseOf(object));
  for (let index: u32 = 0; index < reached.length; index++) scanReached(index);
  const count: u32 = check.isSound ? reached.length : 0;
  endReaching();
  collector.busy--;
  collector.isTracing = wasTracing;
  tracer.inspector = inspector;
  return count;
}
