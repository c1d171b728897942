// One line on a terminal that says what a long command is doing. Builds never return to the event loop, so a thread of
// its own draws the line.

import { writeSync } from 'node:fs';
import { isatty } from 'node:tty';
import { isMainThread, Worker, workerData } from 'node:worker_threads';

const STANDARD_ERROR = 2;
const ERASE = '\r\x1b[K';

/** In milliseconds. A command that is quicker than the first shows nothing. */
const DELAY = 1000;
const INTERVAL = 200;

/** The words that the two threads share. The stage's characters follow them. */
enum Word {
  Lock,
  IsDrawn,
  Length,
  Count,
}

const MOST_CHARACTERS = 200;

interface Board {
  words: Int32Array;
  began: number;
  columns: number;
}

let board: Board | undefined;

function locked(words: Int32Array, action: () => void): void {
  while (Atomics.compareExchange(words, Word.Lock, 0, 1) !== 0) Atomics.wait(words, Word.Lock, 1, 1);
  try {
    action();
  } catch {
    // The terminal has gone, which is no reason to stop a build.
  }
  Atomics.store(words, Word.Lock, 0);
}

/** Shows `stage` while `action` runs, which must print nothing. */
export function during<T>(stage: string, action: () => T): T {
  show(stage);
  try {
    return action();
  } finally {
    clear();
  }
}

function show(stage: string): void {
  if (!board) {
    if (!isatty(STANDARD_ERROR) || process.env.TERM === 'dumb') return;
    const words = new Int32Array(new SharedArrayBuffer(4 * (Word.Count + MOST_CHARACTERS)));
    board = { words, began: Date.now(), columns: process.stderr.columns || 80 };
    const options = { workerData: { progress: board }, execArgv: [], stdout: true, stderr: true };
    new Worker(new URL(import.meta.url), options).on('error', clear).unref();
  }
  const { words } = board;
  const characters = Array.from(stage.replace(/\p{C}/gu, '?'), (each) => each.codePointAt(0) ?? 0).slice(
    0,
    MOST_CHARACTERS,
  );
  locked(words, () => {
    words.set(characters, Word.Count);
    words[Word.Length] = characters.length;
  });
}

function clear(): void {
  if (!board) return;
  const { words } = board;
  locked(words, () => {
    words[Word.Length] = 0;
    if (Atomics.exchange(words, Word.IsDrawn, 0)) writeSync(STANDARD_ERROR, ERASE);
  });
}

function draw({ words, began, columns }: Board): void {
  const elapsed = Date.now() - began;
  if (elapsed < DELAY || words[Word.Length] === 0) return;
  const stage = String.fromCodePoint(...words.subarray(Word.Count, Word.Count + words[Word.Length]));
  words[Word.IsDrawn] = 1;
  writeSync(STANDARD_ERROR, ERASE + `ecru: ${Math.floor(elapsed / 1000)} s, ${stage}`.slice(0, columns - 1));
}

if (!isMainThread && workerData?.progress) {
  const shared: Board = workerData.progress;
  setInterval(() => locked(shared.words, () => draw(shared)), INTERVAL);
}
