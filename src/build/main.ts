// Builds all that is not plain TypeScript: the cores, the bundles, and the archives that programs link with.

import { fileURLToPath } from 'node:url';
import { COLLECTORS } from '../link/collectors.js';
import { Core } from '../link/core.js';
import { writeArchive } from '../prebuilt.js';
import { preludeFiles } from '../stg/prelude-files.js';
import { buildCCores } from './c-cores.js';
import { buildLibraries } from './libraries.js';
import { preparePackage } from './package.js';
import { bundleReport } from './report.js';
import { buildStgRuntimes } from './stg.js';
import { buildTypedCores } from './typed-cores.js';

const root = fileURLToPath(new URL('../..', import.meta.url));

writeArchive('cores', [...(await buildCCores()), ...(await buildStgRuntimes())]);
writeArchive('prelude', preludeFiles());
await buildTypedCores(root);
await preparePackage(root);
bundleReport(root);
if (!process.argv.includes('--core-only')) buildLibraries(Core.load(COLLECTORS[0]), root);
