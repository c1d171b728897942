import { InputError } from '../errors.js';
import type { Located } from './syntax/tree.js';

/** A fault in a program. Its message is `file:line:column: cause`, then the line, then a mark under the place. */
export class StgError extends InputError {
  constructor(cause: string, { at }: Located = {}) {
    super(at ? `${at.source.name}: ${cause}` : cause);
  }
}

/** `file:line:column`, or nothing for a node with no position. */
export function placeOf({ at }: Located): string | undefined {
  return at?.source.name;
}
