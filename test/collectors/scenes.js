import { build, ecru } from '../support/index.js';

const SOURCES = ['programs/scenes.c', '../gc/programs/cases.c'].map((name) => new URL(name, import.meta.url));

export const scenes = (options) => build(SOURCES, ['-O2'], options);

/** Runs a scenario of programs/scenes.c with options of `ecru run`. */
export function play(collector, name, flags = [], env = {}) {
  return ecru(['run', ...flags, scenes({ collector }), name], { env });
}
