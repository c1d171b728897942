// Gives a target one damaged input after another. A target is a module of targets/ with three functions: `make` gives
// an input, `use` hands it to ecru and checks the result, and `isClear` says whether an error is one for users.

import { parentPort, workerData } from 'node:worker_threads';
import { Random } from '../support/random.js';

const { target, seed, rounds } = workerData;
const { make, use, isClear } = await import(`./targets/${target}.js`);

for (let round = 0; round < rounds; round++) {
  const random = new Random(seed + round * 0x10001);
  const input = make(random);
  parentPort.postMessage({ input });
  try {
    await use(input, random);
    parentPort.postMessage({ outcome: 'taken' });
  } catch (error) {
    parentPort.postMessage(isClear(error) ? { outcome: 'refused' } : { fault: String(error?.stack ?? error) });
  }
}
