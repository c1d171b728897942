import type { Record } from '../../core/recording/records.js';
import type { HeapGraph } from '../graph/graph.js';

/** Takes a core's records, with their words unsigned. */
export type Listener = (kind: Record, a: number, b: number, c: number) => void;

/** What every core exports of src/core/recording. All but the first answer with records. */
export interface RecordingCore {
  startRecording(): void;
  recordSizes(): void;
  recordGroups(): void;
}

/** What one piece of code has allocated. */
export interface Site {
  name: string;
  bytes: number;
  /** Not known where sites are sampled. */
  objects?: number;
}

/** A C program, an STG program or a typed heap, as a recording sees it. */
export interface Subject {
  readonly collector: string;
  readonly core: RecordingCore;
  readonly memory: WebAssembly.Memory;
  /** Takes the records that are neither of time nor of size. */
  readonly hear?: Listener;
  /** `hasTrapped` says that the program stopped where it had not prepared for a collection. */
  walk(hasTrapped: boolean): HeapGraph;
  /** The code that a sample stands for, if it is known. */
  nameOfSample?(word: number): string | undefined;
  /** For a subject that counts every allocation. */
  sites?(): Site[];
}

const LONGEST_TEXT = 200;

/** Text in a program's memory, up to a zero byte. */
export function textAt({ buffer }: WebAssembly.Memory, start: number, most = LONGEST_TEXT): string {
  const bytes = new Uint8Array(buffer).subarray(start, start + Math.min(most, LONGEST_TEXT));
  return new TextDecoder().decode(bytes.slice(0, bytes.includes(0) ? bytes.indexOf(0) : bytes.length));
}
