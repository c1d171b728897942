// Compiles, links and judges one program after another for long.js, which keeps clang and the link pass warm.

import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { write } from '../../support/files.js';
import { generate } from './generate.js';
import { findLosses } from './judge.js';
import { argumentsFor, COMPILERS } from './toolchains.js';

const load = (folder, path) => import(pathToFileURL(join(folder, 'dist', path)));

async function attempt({ ecru, seed, count, kinds, compiler, flags, collector, linkOptions }) {
  const { drive } = await load(ecru, 'cc/driver.js');
  const { link } = await load(ecru, 'link/index.js');
  const program = generate(seed, count, kinds);
  process.env.ECRU_CC = COMPILERS[compiler];
  const report = (text) => process.stderr.write(text);
  const { product } = drive([write('generated.c', program.source), ...argumentsFor(flags)], { language: 'c', report });
  if (!product) throw new Error('the program does not compile');
  const linked = link(product.bytes, { collector, check: true, ...linkOptions });
  return { kinds: program.functions.map(({ kind }) => kind), losses: findLosses(program, product.bytes, linked) };
}

process.on('message', async (job) => {
  process.send(await attempt(job).catch((error) => ({ error: error.stack, kinds: [], losses: [] })));
});
