// The core as C programs link it. An export named GC_* resolves the program's import of that name; the others
// are for the link pass and for `pointerTo`.

export { collect } from '#collector';
export { copyBytes, fillBytes } from '../../system/bulk';
export { growMemory } from '../../system/grow';
export { disclaimDead, markForDisclaimers } from '../../weak/disclaim';
export { findFinalizable, markFinalizerRoots } from '../../weak/finalizers';
export { clearLongLinks, clearShortLinks } from '../../weak/links';
export { forgetDeadToggles, markStrongToggles } from '../../weak/toggles';
export * from './allocation';
export * from './callbacks';
export * from './checks';
export * from './control';
export * from './debug/allocation';
export * from './debug/back-pointers';
export * from './debug/reports';
export * from './disappearing-links';
export * from './dump';
export * from './finalization';
export * from './inert';
export * from './inspector';
export * from './layout';
export * from './libc';
export * from './marking';
export * from './options';
export * from './parameters';
export * from './roots';
export * from './stack';
export * from './start';
export * from './statistics';
export * from './typed';
