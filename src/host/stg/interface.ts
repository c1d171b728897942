// What the STG compiler and the host agree on.

import type { FunctionType } from './types.js';

/** A custom section that holds a `ModuleInterface` as JSON. */
export const INTERFACE_SECTION = 'ecru:interface';

/** It changes with anything in this file, or with the layout of messages or reports. */
export const INTERFACE_VERSION = 1;

export interface ModuleInterface {
  version: number;
  hasMain: boolean;
  /** `closure` is a static address. */
  exports: (FunctionType & { name: string; closure: number })[];
  /** In the module's order. A name comes once for each way in which it is called. */
  imports: ImportType[];
}

export interface ImportType {
  name: string;
  isSafe: boolean;
  result?: 'word' | 'double' | 'float';
}

/** The runtime's own source says what each does. A module exports them as `ecru:NAME`. */
export interface Runtime {
  initialize(): void;
  work(): number;
  endTurn(): void;
  findDeadlocks(): number;
  firstReport(): number;
  takeReports(): number;
  startMainTask(task: number): void;
  abort(task: number): void;
  isStablePointer(stablePointer: bigint): number;
  freeStablePointer(stablePointer: bigint): void;
  revertCafs(): void;
  flushOutput(): void;
  shutDown(): void;

  allocateMessage(length: number): number;
  messageOf(stablePointer: bigint): number;
  startTask(task: number, closure: number, message: number): void;
  startHeldTask(task: number, stablePointer: bigint, message: number): void;
  suspendCall(ticket: number): number;
  resolveCall(ticket: number, bits: bigint): void;
  rejectCall(ticket: number, message: number): void;

  enterRuntime?(): void;
  leaveRuntime?(): number;
  neverSleep?(): void;
  noteFailure?(): void;

  memory: WebAssembly.Memory;
}

export const RUNTIME_FOR_MAIN: (keyof Runtime)[] = [
  'initialize',
  'work',
  'endTurn',
  'findDeadlocks',
  'firstReport',
  'takeReports',
  'startMainTask',
  'abort',
  'isStablePointer',
  'freeStablePointer',
  'revertCafs',
  'flushOutput',
  'shutDown',
];

/** Only a module with foreign exports or safe calls has these. */
export const RUNTIME_FOR_CALLS: (keyof Runtime)[] = [
  'allocateMessage',
  'messageOf',
  'startTask',
  'startHeldTask',
  'suspendCall',
  'resolveCall',
  'rejectCall',
];

/** Only a module with several capabilities has these. */
export const RUNTIME_FOR_CAPABILITIES: (keyof Runtime)[] = [
  'enterRuntime',
  'leaveRuntime',
  'neverSleep',
  'noteFailure',
];

/** What the runtime has to tell after a turn. */
export interface Report {
  news: (typeof NEWS)[number];
  /** A task or a ticket. */
  number: number;
  first: bigint;
  second: bigint;
}

const NEWS = ['turn', 'result', 'failure', 'end', 'abandoned'] as const;
const REPORT_BYTES = 24;

export function takeReports(runtime: Runtime): Report[] {
  const view = new DataView(runtime.memory.buffer, runtime.firstReport() >>> 0);
  const reports: Report[] = [];
  for (let at = 0, end = runtime.takeReports() * REPORT_BYTES; at < end; at += REPORT_BYTES) {
    reports.push({
      news: NEWS[view.getUint32(at, true)],
      number: view.getUint32(at + 4, true),
      first: view.getBigInt64(at + 8, true),
      second: view.getBigInt64(at + 16, true),
    });
  }
  return reports;
}

/** A number for a task or a ticket, after `last`. They have 32 bits, and 0 means none. */
export function nextNumber(last: number, taken: Map<number, unknown>): number {
  let number = last;
  do number = (number % 0x7fffffff) + 1;
  while (taken.has(number));
  return number;
}
