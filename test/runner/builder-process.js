// Compiles and links for one test file after another. V8 takes seconds to warm up to clang and to the link pass, which
// would otherwise be most of a file's time.

import { STEPS } from '../support/build-steps.js';

const home = process.cwd();

process.on('message', ({ step, args, cwd, env }) => {
  try {
    for (const name of Object.keys(process.env)) delete process.env[name];
    Object.assign(process.env, env);
    process.chdir(cwd);
    STEPS[step](...args);
    process.send({});
  } catch ({ name, message, stack }) {
    process.send({ error: { name, message, stack } });
  } finally {
    process.chdir(home);
  }
});
