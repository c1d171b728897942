// The environment variables that a program reads when it starts.

import { verbosityIn } from '../../collectors/log';
import { collector } from '../../collectors/state';
import { Environment } from '../../system/environment';
import { MOST_CAPABILITIES } from './capabilities/all';
import { usualCapabilities } from './program';

/** It leaves room in a 32-bit memory for the exception to be raised. */
const MOST_HEAP_BYTES: usize = 3 << 30;
const USUAL_STACK_BYTES: usize = 512 << 20;

const MOST_CHOSEN_NURSERY: usize = 256 << 20;

@unmanaged
class Options {
  heapBytes: usize;
  /** The limit for each thread. */
  stackBytes: usize;
  /** 0 lets it follow the size of the heap. */
  nurseryBytes: usize;
  capabilities: u32;
  /** When not 0, the seed of a random schedule. */
  seed: u32;
  /** The label of the threads that a random schedule may kill, or 0. */
  victims: usize;
  /** A set of `Verbosity` flags. */
  verbosity: u32;
  verifies: bool;
  logsSummary: bool;
}

export const options = changetype<Options>(memory.data(offsetof<Options>()));

/** 0 means the usual, as it does for C programs. */
function sizeIn(environment: Environment, name: usize, usual: usize, most: usize): usize {
  const bytes = environment.quantity(name, 0);
  return bytes ? min(bytes, most) : usual;
}

/** The environment's memory must stay. */
export function readOptions(environment: Environment): void {
  options.heapBytes = sizeIn(environment, text`ECRU_MAX_HEAP`, MOST_HEAP_BYTES, MOST_HEAP_BYTES);
  options.stackBytes = sizeIn(environment, text`ECRU_MAX_STACK`, USUAL_STACK_BYTES, MOST_HEAP_BYTES);
  options.nurseryBytes = sizeIn(environment, text`ECRU_NURSERY`, 0, MOST_CHOSEN_NURSERY);
  options.capabilities = <u32>sizeIn(environment, text`ECRU_CAPABILITIES`, usualCapabilities, MOST_CAPABILITIES);
  options.seed = <u32>environment.quantity(text`ECRU_SCHEDULE_SEED`, 0);
  options.victims = environment.get(text`ECRU_SCHEDULE_KILLS`);
  options.verbosity = verbosityIn(environment);
  options.verifies = environment.isOn(text`ECRU_VERIFY`);
  options.logsSummary = environment.isOn(text`ECRU_STATS`);
  collector.stress = <u32>environment.quantity(text`ECRU_STRESS`, 0);
}
