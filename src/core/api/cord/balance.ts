// Balancing. A balanced cord is an AVL tree, so one of depth d has at least Fibonacci(d + 2) leaves. No leaf is
// empty and lengths have 32 bits, so d is at most 45, which is within MAX_DEPTH.

import { allocateScanned } from './allocation';
import { newJoin } from './make';
import { Cord, depthOf, EMPTY, isBalanced, Join, MAX_DEPTH } from './node';

/** Joins two balanced cords whose depths differ by two at most, with a rotation if they differ by two. */
function rotate(left: Cord, right: Cord): Cord {
  if (depthOf(left) > depthOf(right) + 1) {
    const deep = changetype<Join>(left);
    if (depthOf(deep.left) >= depthOf(deep.right)) return newJoin(deep.left, newJoin(deep.right, right));
    const middle = changetype<Join>(deep.right);
    return newJoin(newJoin(deep.left, middle.left), newJoin(middle.right, right));
  }
  if (depthOf(right) > depthOf(left) + 1) {
    const deep = changetype<Join>(right);
    if (depthOf(deep.right) >= depthOf(deep.left)) return newJoin(newJoin(left, deep.left), deep.right);
    const middle = changetype<Join>(deep.left);
    return newJoin(newJoin(left, middle.left), newJoin(middle.right, deep.right));
  }
  return newJoin(left, right);
}

/** Joins two balanced cords into a third, at a cost of the difference between their depths. */
function merge(left: Cord, right: Cord): Cord {
  if (!left) return right;
  if (!right) return left;
  if (depthOf(left) > depthOf(right) + 1) {
    const deep = changetype<Join>(left);
    return rotate(deep.left, merge(deep.right, right));
  }
  if (depthOf(right) > depthOf(left) + 1) {
    const deep = changetype<Join>(right);
    return rotate(merge(left, deep.left), deep.right);
  }
  return newJoin(left, right);
}

/**
 * The cord of each depth that was rebuilt last. A cord that was made by doubling has few nodes and very many paths
 * to them, and without this each path would get a copy of its own.
 */
@unmanaged
class Rebuilt {
  original: Cord;
  balanced: Cord;
}

/** @inline */
function entryFor(history: usize, cord: Cord): Rebuilt {
  return changetype<Rebuilt>(history + <usize>depthOf(cord) * offsetof<Rebuilt>());
}

/**
 * Follows the deeper child down to a balanced cord. What hangs off that path is gathered on each side first, so that
 * many small additions to a large cord cost one descent into it, and not one each.
 */
function rebuild(cord: Cord, history: usize): Cord {
  if (isBalanced(cord)) return cord;
  let before = EMPTY;
  let middle = cord;
  let after = EMPTY;
  while (!isBalanced(middle)) {
    const join = changetype<Join>(middle);
    const known = entryFor(history, middle);
    if (known.original === middle) {
      middle = known.balanced;
    } else if (depthOf(join.left) >= depthOf(join.right)) {
      after = merge(rebuild(join.right, history), after);
      middle = join.left;
    } else {
      before = merge(before, rebuild(join.left, history));
      middle = join.right;
    }
  }
  const balanced = merge(merge(before, middle), after);
  const entry = entryFor(history, cord);
  entry.original = cord;
  entry.balanced = balanced;
  return balanced;
}

export function CORD_balance(cord: Cord): Cord {
  if (!cord || isBalanced(cord)) return cord;
  // Concatenation comes here with a cord that is one level too deep.
  return rebuild(cord, allocateScanned(<usize>(MAX_DEPTH + 2) * offsetof<Rebuilt>()));
}
