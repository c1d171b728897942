// The steps of a build. They go from file to file, so that another process can take them.

import { readFileSync, writeFileSync } from 'node:fs';
import { drive } from '../../dist/cc/driver.js';
import * as pass from '../../dist/link/index.js';

function compile(args, options, output) {
  let diagnostics = '';
  const report = (text) => {
    diagnostics += text;
  };
  const { product } = drive(args, { ...options, report });
  if (!product) throw new Error(`cannot compile ${args.join(' ')}:\n${diagnostics}`);
  writeFileSync(output, product.bytes);
}

function link(input, options, output) {
  writeFileSync(output, pass.link(readFileSync(input), options));
}

export const STEPS = { compile, link };
