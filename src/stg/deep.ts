// Recursion that does not use the host's stack. STG nests once for each statement of a block, so thousands of levels
// are usual.

/** A recursive function is a generator of this type. It calls itself as `yield* nested(self(…))`. */
export type Deep<T> = Generator<Deep<unknown>, T, unknown>;

export function* nested<T>(call: Deep<T>): Deep<T> {
  return (yield call) as T;
}

/** Runs a recursive function to its end. An exception passes by the `catch` and `finally` of the calls under way. */
export function finish<T>(call: Deep<T>): T {
  const calls: Deep<unknown>[] = [call];
  let result: unknown;
  while (calls.length > 0) {
    const { done, value } = calls[calls.length - 1].next(result);
    result = value;
    if (done) calls.pop();
    else calls.push(value);
  }
  return result as T;
}
