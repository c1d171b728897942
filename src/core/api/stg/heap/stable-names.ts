// Stable names are found by their object's address. A young object that has one is promoted by the next collection.
//
//   a name:  | header | number |

import { isWhite } from '../../../spaces/objects';
import { isYoung } from '../../../spaces/young';
import { ADDRESS_MAP_BYTES, AddressMap, Entry } from '../../../weak/address-map';
import { follow, Type, VALUE_TAG } from '../objects';
import { evacuate } from './minor';
import { allocateOpaque, requireMemory } from './old';

const youngNames = changetype<AddressMap>(memory.data(ADDRESS_MAP_BYTES));
const oldNames = changetype<AddressMap>(memory.data(ADDRESS_MAP_BYTES));
const count = memory.data(4);

function add(names: AddressMap, object: usize, name: usize): void {
  const entry = names.add(object);
  requireMemory(entry !== null);
  changetype<Entry>(entry).value = name;
}

export function makeStableName(pointer: usize): usize {
  const object = follow(pointer);
  const names = isYoung(object) ? youngNames : oldNames;
  const entry = names.find(object);
  if (entry) return entry.value;
  const name = allocateOpaque(Type.StableName, 8);
  store<u32>(count, load<u32>(count) + 1);
  store<u32>(name, load<u32>(count), 4);
  add(names, object, name + VALUE_TAG);
  return name + VALUE_TAG;
}

/** Runs first in a minor collection, while all that is evacuated is promoted. */
export function renameMoved(): void {
  for (let index: u32 = 0; index < youngNames.size; index++) {
    const object = evacuate(youngNames.at(index).key);
    if (!isYoung(object) && !oldNames.find(object)) add(oldNames, object, youngNames.at(index).value);
  }
  youngNames.clear();
}

export function forgetDeadNames(): void {
  for (let index = oldNames.size; index-- > 0; ) {
    const entry = oldNames.at(index);
    if (isWhite(entry.key) || isWhite(entry.value)) oldNames.remove(entry);
  }
}
