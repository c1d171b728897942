import { fail } from './console';
import { environ_get, environ_sizes_get } from './wasi';

const sizes = memory.data(8);

/** The room that `readEnvironment` needs. */
export function environmentBytes(): usize {
  if (environ_sizes_get(sizes, sizes + 4)) return 4;
  return 4 * load<usize>(sizes) + 4 + load<usize>(sizes + 4);
}

/** The character at an address in a comma-separated list, or 0 where its item ends. @inline */
function letterAt(at: usize): u8 {
  return load<u8>(at) === 0x2c ? 0 : load<u8>(at);
}

function itemAfter(item: usize): usize {
  while (letterAt(item)) item++;
  return load<u8>(item) ? item + 1 : 0;
}

function isSameItem(one: usize, other: usize): bool {
  for (; letterAt(one) && letterAt(one) === letterAt(other); one++) other++;
  return letterAt(one) === letterAt(other);
}

/** A list of pointers to `NAME=value` strings that ends in a null pointer. */
@unmanaged
export class Environment {
  /** The value of a variable, or 0 when it is not set or is empty. */
  get(name: usize): usize {
    for (let entry = changetype<usize>(this); load<usize>(entry); entry += 4) {
      let at = load<usize>(entry);
      let wanted = name;
      for (; load<u8>(wanted) && load<u8>(wanted) === load<u8>(at); at++) wanted++;
      if (!load<u8>(wanted) && load<u8>(at) === 0x3d) return load<u8>(at + 1) ? at + 1 : 0;
    }
    return 0;
  }

  /** Whether a variable is set to anything but `0`. */
  isOn(name: usize): bool {
    const value = this.get(name);
    return value !== 0 && load<u16>(value) !== 0x30;
  }

  /** A bit for each of the comma-separated `words` that is in a variable's own such list. */
  choices(name: usize, words: usize): u32 {
    const value = this.get(name);
    let chosen: u32 = 0;
    for (let item = value; item; item = itemAfter(item)) {
      let bit: u32 = 1;
      let word = words;
      for (; word && !isSameItem(item, word); word = itemAfter(word)) bit <<= 1;
      if (!word) fail(text`ecru: %s: the choices are %s\n`, name, words);
      chosen |= bit;
    }
    return chosen;
  }

  /** A whole number with an optional K, M or G. One too large for 32 bits reads as the largest that fits. */
  quantity(name: usize, otherwise: usize): usize {
    const value = this.get(name);
    if (!value) return otherwise;
    let at = value;
    let total: u64 = 0;
    for (; <u32>load<u8>(at) - 0x30 < 10; at++) total = min<u64>(total * 10 + load<u8>(at) - 0x30, u32.MAX_VALUE);
    const hasDigits = at !== value;
    const unit = load<u8>(at) | 0x20;
    const shift: u64 = unit === 0x6b ? 10 : unit === 0x6d ? 20 : unit === 0x67 ? 30 : 0;
    if (!hasDigits || load<u8>(shift ? at + 1 : at)) {
      fail(text`ecru: %s=%s: expected a whole number, with K, M or G if you like\n`, name, value);
    }
    return <usize>min<u64>(total << shift, u32.MAX_VALUE);
  }
}

/** Copies the host's variables into `environmentBytes()` of zeroed memory. */
export function readEnvironment(room: usize): Environment {
  const count = load<usize>(sizes);
  if (count && environ_get(room, room + 4 * count + 4)) store<usize>(room, 0);
  return changetype<Environment>(room);
}
