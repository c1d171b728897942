import { mkdtempSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Worker } from 'node:worker_threads';

/** What one input may cost. The time is the processor's, so a loaded machine does not change it. */
const MOST_HEAP_MEGABYTES = 512;
const MOST_RESIDENT_BYTES = 2 ** 31;
const MOST_SECONDS = 20;

function secondsUsed() {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1e6;
}

/**
 * Runs worker.js on `workerData`. Resolves to how many inputs were taken and refused, and to one fault for each place
 * that threw, with a file that holds its input. Passing a limit is a fault, and ends the run.
 */
export function fuzz(workerData) {
  const resourceLimits = { maxOldGenerationSizeMb: MOST_HEAP_MEGABYTES };
  const worker = new Worker(new URL('worker.js', import.meta.url), { workerData, resourceLimits, execArgv: [] });
  const counts = { taken: 0, refused: 0 };
  const faults = new Map();
  let current = { input: '', start: secondsUsed() };

  function note(fault) {
    const place = /^ +at .*/m.exec(fault)?.[0] + fault.slice(0, 60).replace(/\d+/g, '');
    if (faults.has(place)) return;
    const path = join(mkdtempSync(join(tmpdir(), 'ecru-fuzz-')), workerData.target);
    writeFileSync(path, current.input);
    faults.set(place, `${path}: ${fault.split('\n').slice(0, 6).join('\n')}`);
  }

  const watch = setInterval(() => {
    const isSlow = secondsUsed() - current.start > MOST_SECONDS;
    if (!isSlow && process.memoryUsage.rss() < MOST_RESIDENT_BYTES) return;
    note(isSlow ? 'it takes too long' : 'it takes too much memory');
    worker.terminate();
  }, 100);

  worker.on('error', (error) => note(error.stack));
  worker.on('message', ({ input, outcome, fault }) => {
    if (input) current = { input, start: secondsUsed() };
    else if (outcome) counts[outcome]++;
    else note(fault);
  });
  return new Promise((resolve) => {
    worker.on('exit', () => {
      clearInterval(watch);
      resolve({ ...counts, faults: [...faults.values()] });
    });
  });
}
