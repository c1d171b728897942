// The collector evaluates a selector thunk whose constructor is there. Otherwise the unused half of a lazily split
// list would hold all of the other half.

import { isCondemned, young } from '../../../spaces/young';
import { follow, headerOf, Info, infoOf, isForward, redirect, TAG_MASK, Type, untag } from '../objects';
import { staticStart } from '../program';
import { noteUpdate } from './remembered';

/** How far to go into selectors that select from selectors. Chains of results have no limit. */
const MOST_DEPTH: u32 = 16;

/** A collection changes only the thunks of the generation that it collects. @inline */
function mayChange(thunk: usize, isMinor: bool): bool {
  return !(thunk & TAG_MASK) && (isMinor ? isCondemned(thunk) : thunk >= young.end);
}

/** The field that a selector stands for, or the selector itself while that is unknown. */
function fieldOf(selector: usize, isMinor: bool, depth: u32): usize {
  let source = follow(load<usize>(selector, 4));
  if (depth < MOST_DEPTH && mayChange(source, isMinor)) source = simplify(source, isMinor, depth + 1);
  // A cycle of selectors may have led back to this one.
  const header = load<usize>(selector);
  if (isForward(header) || <Type>changetype<Info>(header).type !== Type.Selector) return follow(selector);
  if (!(source & TAG_MASK) || source < staticStart) return selector;
  const offset = <usize>changetype<Info>(header).tag;
  const info = infoOf(untag(source));
  if (<Type>info.type !== Type.Constructor || offset > info.pointers << 2) return selector;
  return follow(load<usize>(untag(source) + offset));
}

/** What a thunk stands for, past indirections and selectors. Each of those on the way is pointed straight at it. */
export function simplify(thunk: usize, isMinor: bool, depth: u32 = 0): usize {
  let result = follow(thunk);
  while (mayChange(result, isMinor) && <Type>infoOf(result).type === Type.Selector) {
    const field = fieldOf(result, isMinor, depth);
    if (field === result) break;
    redirect(result, field);
    if (!isMinor) noteUpdate(result, field);
    result = field;
  }
  for (let link = thunk; mayChange(link, isMinor) && load<usize>(link) === headerOf(Type.Indirection); ) {
    const next = load<usize>(link, 4);
    if (next === result) break;
    redirect(link, result);
    if (!isMinor) noteUpdate(link, result);
    link = next;
  }
  return result;
}
