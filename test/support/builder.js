// Has a step of build-steps.js taken by the builder that test/main.js provides, or else in this process.

import { readSync, writeSync } from 'node:fs';

/** A socket that takes a line of JSON, and answers with one. */
const SOCKET = Number(process.env.ECRU_TEST_BUILDER);

// The processes that a test starts do not inherit the socket.
delete process.env.ECRU_TEST_BUILDER;

const steps = SOCKET ? undefined : (await import('./build-steps.js')).STEPS;

function readLine() {
  let line = Buffer.alloc(0);
  const chunk = Buffer.alloc(4096);
  while (!line.includes('\n')) {
    const length = readSync(SOCKET, chunk);
    if (length === 0) throw new Error('the builder has gone');
    line = Buffer.concat([line, chunk.subarray(0, length)]);
  }
  return line.toString();
}

export function takeStep(step, ...args) {
  if (steps) return steps[step](...args);
  writeSync(SOCKET, `${JSON.stringify({ step, args, cwd: process.cwd(), env: process.env })}\n`);
  const { error } = JSON.parse(readLine());
  if (error) throw Object.assign(new Error(), error);
}
