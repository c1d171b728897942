/** A timeline's time, in milliseconds. */
export interface Clock {
  now(): number;
  /** Runs `action` with the clock stopped. */
  aside<T>(action: () => T): T;
}

/** For a recording on the program's own thread. */
export function startClock(): Clock {
  let origin = performance.now();
  return {
    now: () => performance.now() - origin,
    aside(action) {
      const began = performance.now();
      const result = action();
      origin += performance.now() - began;
      return result;
    },
  };
}
