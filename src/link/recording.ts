// What a module offers to a host that records it: see src/core/recording and src/inspect.

import type { CustomSection, Module } from '../wasm/module.js';
import type { Core } from './core.js';

/** The core's functions that a module exports. One that never allocates has only the first. */
export const RECORDING_EXPORTS = ['startRecording', 'recordSizes', 'recordGroups', 'recordObject', 'noteSite'];

export const exportName = (name: string): string => `ecru:${name}`;

/** In a C program: its variables, in order of address. */
export const VARIABLES_SECTION = 'ecru:variables';
export type Variable = [address: number, bytes: number, name: string];

/** In compiled STG: each entry names the info tables from its address up to the next entry's. */
export const INFO_NAMES_SECTION = 'ecru:names';
export type InfoName = [address: number, name: string, ...pointerFields: string[]];

export function listSection(name: string, list: Variable[] | InfoName[]): CustomSection {
  return { name, bytes: new TextEncoder().encode(JSON.stringify(list)) };
}

export function exportRecording(module: Module, core: Core, allocates: boolean): void {
  for (const name of allocates ? RECORDING_EXPORTS : RECORDING_EXPORTS.slice(0, 1)) {
    const func = core.find(name);
    if (func) module.exports.push({ name: exportName(name), kind: 'function', func });
  }
}
