// `node main.js FILE WORD...` derives a slow key from each word, and remembers the last three between runs.

import { scryptSync } from 'node:crypto';
import { Cache } from './cache.js';

const [file, ...words] = process.argv.slice(2);

try {
  if (!file) throw new Error('usage: node main.js FILE WORD...');
  const cache = await Cache.open(file, 3);
  for (const word of words) {
    const found = cache.get(word);
    const text = found?.text ?? scryptSync(word, 'example', 8).toString('hex');
    if (!found) cache.set(word, text);
    console.log(`${word}: ${text} (${found ? `hit ${found.hits}` : 'miss'})`);
  }
  await cache.save();
} catch (error) {
  console.error(error.message);
  process.exitCode = 1;
}
