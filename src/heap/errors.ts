/** The heap has no room for what was asked, even after a collection. The operation has changed nothing. */
export class HeapFullError extends RangeError {
  override readonly name = 'HeapFullError';
}

/** `foreign` is no image at all, `newer` is of a later format, and `truncated` lacks its end. */
export type ImageFault = 'foreign' | 'newer' | 'truncated' | 'damaged';

/** A file or some bytes cannot be loaded as an image. */
export class ImageError extends Error {
  override readonly name = 'ImageError';

  constructor(
    readonly reason: ImageFault,
    message: string,
  ) {
    super(message);
  }
}

/**
 * `abandoned`: the lock's last holder ended while it held it. `deadlock`: its holder is waiting for this thread.
 * `busy`: another thread held a lock for longer than this one may wait. `alone`: no other thread is left to wait for.
 */
export type WaitFault = 'abandoned' | 'deadlock' | 'busy' | 'alone';

/** A wait for another thread of a shared heap cannot end well. The operation has changed nothing. */
export class WaitError extends Error {
  override readonly name = 'WaitError';

  constructor(
    readonly reason: WaitFault,
    message: string,
  ) {
    super(message);
  }
}

const MOST_SHOWN = 40;

/** A value as a message shows it. It runs none of the value's own code. */
export function show(value: unknown): string {
  if (typeof value === 'string') {
    return JSON.stringify(value.length > MOST_SHOWN ? `${value.slice(0, MOST_SHOWN)}…` : value);
  }
  if (typeof value === 'bigint') return BigInt.asIntN(256, value) === value ? `${value}n` : 'a very large bigint';
  if (typeof value === 'function') return 'a function';
  if (typeof value === 'object' && value !== null) return Array.isArray(value) ? 'an array' : 'an object';
  return String(value);
}

/** `where` names the field, as it does in every error of the heap. */
export function wrongType(where: string, expected: string, value: unknown): TypeError {
  return new TypeError(`${where}: expected ${expected}, but got ${show(value)}`);
}

export function outOfRange(where: string, expected: string, value: unknown): RangeError {
  return new RangeError(`${where}: expected ${expected}, but got ${show(value)}`);
}

export function requireFunction(where: string, value: unknown): void {
  if (typeof value !== 'function') throw wrongType(where, 'a function', value);
}
