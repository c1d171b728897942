// The verifier's part of ecru.h.

import { Verbosity } from '../../collectors/log';
import { baseOf, isAllocated } from '../../spaces/objects';
import { retireHoles } from '../../spaces/small';
import { install, Step } from '../../tracing/steps';
import { verifyHeap } from '../../verify/heap';
import { countSoundStructure } from '../../verify/structure';
import { options } from './options';

export function ecru_is_valid_interior_pointer(pointer: usize): i32 {
  retireHoles();
  return i32(isAllocated(pointer));
}

export function ecru_is_valid_pointer(pointer: usize): i32 {
  return ecru_is_valid_interior_pointer(pointer) & i32(baseOf(pointer) === pointer);
}

export function ecru_verify_structure(pointer: usize): usize {
  return countSoundStructure(pointer, (options.verbosity & Verbosity.Debug) !== 0);
}

export function ecru_verify_collections(): void {
  install(Step.Verification, pointerTo(verifyHeap));
}
