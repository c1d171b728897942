// The core runs on the program's stack, and a program may recurse until that overflows, catch the error, and go on. So
// whatever changes the heap first goes as deep as it could need to. If the stack overflows, it does so here.

/** In frames of about 300 bytes. This is for a few calls in the core. */
export const FOR_CALLS: u32 = 2;

/** For those, and for what JavaScript must do next to complete the change. */
export const FOR_CHANGE: u32 = 8;

/** For calls to the host. V8 wants 40 KiB to compile a function at its first call. */
export const FOR_HOST: u32 = 200;

/** Always zero, which no compiler knows. */
const zeroes = memory.data(256, 16);

/** @inline */
function fold(a: v128, b: v128, c: v128, d: v128, rest: v128): v128 {
  return v128.or(a, v128.xor(b, v128.or(c, v128.xor(d, rest))));
}

/** @inline */
function read(index: usize): v128 {
  return v128.load(zeroes + 16 * index);
}

/** @inline */
function afterCall(): v128 {
  requireStack(1);
  return read(0);
}

export function requireStack(frames: u32): void {
  if (frames > 1) requireStack(frames - 1);
  if (!load<bool>(zeroes)) return;
  // This never runs. It keeps sixteen vectors across a call, and so the frame has room for them.
  v128.store(
    zeroes,
    fold(
      read(0),
      read(1),
      read(2),
      read(3),
      fold(
        read(4),
        read(5),
        read(6),
        read(7),
        fold(read(8), read(9), read(10), read(11), fold(read(12), read(13), read(14), read(15), afterCall())),
      ),
    ),
  );
}
