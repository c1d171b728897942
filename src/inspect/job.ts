import type { Ending } from '../host/program.js';
import type { Process } from '../host/wasi.js';
import type { Requests } from './session.js';

/** A module to run and record. */
export interface Job {
  module: WebAssembly.Module;
  settings: Process;
  requests: Requests;
  siteNames: string[];
  /** A shared word, which is set when the user has asked the program to stop. */
  interrupted: Int32Array;
}

/** What a shell reports for a program that an interrupt ended. */
export const INTERRUPTED: Ending = { status: 130 };
