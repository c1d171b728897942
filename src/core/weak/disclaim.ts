// A kind may have a disclaim procedure, which sees each of its objects just before that is freed, and may keep it.

import { Block } from '../blocks/block';
import { MOST_KINDS } from '../spaces/kinds';
import { groupOf } from '../spaces/objects';
import { objectAfter } from '../spaces/walk';
import { markAmbiguous } from '../tracing/mark';
import { drain, scan } from '../tracing/scan';
import { install, Step } from '../tracing/steps';
import { FINALIZER_SLOT } from './finalizers';
import { beginWaiting, endWaiting } from './waiting';

/** Each field has a bit for each kind. */
@unmanaged
class Disclaimers {
  kinds: u32;
  /** What the objects of these kinds lead to is kept for their procedure, even when they are unreachable. */
  protecting: u32;
}

const disclaimers = changetype<Disclaimers>(memory.data(offsetof<Disclaimers>()));
const procedures = memory.data(4 * MOST_KINDS);

/** `procedure` is a function `(object) => keeps`, or 0 for none. */
export function setDisclaimer(kind: u32, procedure: u32, protects: bool): void {
  install(Step.DisclaimData, pointerTo(markForDisclaimers));
  install(Step.Disclaim, pointerTo(disclaimDead));
  store<u32>(procedures + 4 * kind, procedure);
  disclaimers.kinds = (disclaimers.kinds & ~(1 << kind)) | (u32(procedure !== 0) << kind);
  disclaimers.protecting = (disclaimers.protecting & ~(1 << kind)) | (u32(protects) << kind);
}

export function markForDisclaimers(): void {
  const kinds = disclaimers.protecting;
  beginWaiting();
  for (let object = objectAfter(0, true, kinds); object; object = objectAfter(object, true, kinds)) {
    scan(object, changetype<Block>(groupOf(object)).description);
  }
  endWaiting();
}

export function disclaimDead(): void {
  const kinds = disclaimers.kinds;
  beginWaiting();
  for (let object = objectAfter(0, true, kinds); object; object = objectAfter(object, true, kinds)) {
    const procedure = load<u32>(procedures + 4 * <u32>changetype<Block>(groupOf(object)).kind);
    if (!call_indirect<i32>(procedure, object)) continue;
    markAmbiguous(object, FINALIZER_SLOT);
    drain();
  }
  endWaiting();
}
