// Optional features join a collection at these points. Each installs a function pointer when it is first used,
// so a program that uses none links none.

export enum Step {
  /** With the roots. */
  ToggleRoots,
  FinalizerRoots,
  /** Before and after the marking that follows. A second call changes nothing. */
  HideNoise,
  ShowNoise,
  /** Once all that is reachable is marked, in this order. */
  FinalizerData,
  DisclaimData,
  Ephemerons,
  ShortLinks,
  Finalizers,
  Toggles,
  LongLinks,
  Disclaim,
  DebugChecks,
  Verification,
  Noise,
  /** After the collection, where the program may run again and allocate. */
  Finalization,
}

const table = memory.data(4 * (Step.Finalization + 1));

/** @inline */
export function install(step: Step, pointer: u32): void {
  store<u32>(table + 4 * step, pointer);
}

/** @inline */
export function runStep(step: Step): void {
  runSteps(step, step);
}

/** @inline */
export function runSteps(first: Step, last: Step): void {
  for (let step = first; step <= last; step++) {
    const pointer = load<u32>(table + 4 * step);
    if (pointer) call_indirect<void>(pointer);
  }
}
