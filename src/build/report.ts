// The script and the styles that every report carries, with the parts of the plotting library that they use.

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync } from 'esbuild';

export function bundleReport(root: string): void {
  const licence = readFileSync(join(root, 'node_modules/uplot/LICENSE'), 'utf8');
  buildSync({
    entryPoints: ['script.ts', 'style.css'].map((name) => join(root, 'src/inspect/report', name)),
    outdir: join(root, 'dist/inspect/report'),
    entryNames: 'bundle',
    bundle: true,
    minify: true,
    legalComments: 'none',
    banner: { js: `/* This script contains uPlot.\n\n${licence}*/` },
  });
}
