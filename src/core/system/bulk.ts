// Engines make `memory.copy` and `memory.fill` calls out of wasm, which cost as much as moving a few hundred bytes.
// The link pass sends them here. Each reads a short range whole before it writes, so ranges may overlap.

const SHORT_BYTES: usize = 64;
const LOOP_BYTES: usize = 256;

export function copyBytes(to: usize, from: usize, bytes: usize): void {
  if (bytes >= 16) {
    if (bytes > SHORT_BYTES) {
      memory.copy(to, from, bytes);
      return;
    }
    const last = bytes - 16;
    const second = min<usize>(16, last);
    const third = last - second;
    const head = v128.load(from);
    const early = v128.load(from + second);
    const late = v128.load(from + third);
    v128.store(to + last, v128.load(from + last));
    v128.store(to + third, late);
    v128.store(to + second, early);
    v128.store(to, head);
  } else if (bytes >= 4) {
    const last = bytes - 4;
    const second = (bytes & 8) >> 1;
    const third = last - second;
    const head = load<u32>(from);
    const early = load<u32>(from + second);
    const late = load<u32>(from + third);
    store<u32>(to + last, load<u32>(from + last));
    store<u32>(to + third, late);
    store<u32>(to + second, early);
    store<u32>(to, head);
  } else if (bytes) {
    const head = load<u8>(from);
    const middle = load<u8>(from + (bytes >> 1));
    store<u8>(to + bytes - 1, load<u8>(from + bytes - 1));
    store<u8>(to + (bytes >> 1), middle);
    store<u8>(to, head);
  }
}

export function fillBytes(to: usize, value: u32, bytes: usize): void {
  if (bytes > LOOP_BYTES) {
    memory.fill(to, <u8>value, bytes);
  } else if (bytes >= 16) {
    const vector = i8x16.splat(<i8>value);
    const last = to + bytes - 16;
    v128.store(last, vector);
    for (let at = to; at < last; at += 16) v128.store(at, vector);
  } else if (bytes >= 4) {
    const word = (value & 0xff) * 0x01010101;
    const second = (bytes & 8) >> 1;
    store<u32>(to + bytes - 4, word);
    store<u32>(to + bytes - 4 - second, word);
    store<u32>(to + second, word);
    store<u32>(to, word);
  } else if (bytes) {
    store<u8>(to + bytes - 1, value);
    store<u8>(to + (bytes >> 1), value);
    store<u8>(to, value);
  }
}
