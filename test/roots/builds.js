/** Every optimisation level, and the features that change where the compiler keeps values. */
export const BUILDS = [
  ['-O0'],
  ['-O1'],
  ['-O2'],
  ['-O3', '-msimd128', '-mtail-call'],
  ['-Os'],
  ['-Oz'],
  ['-O2', '-flto', '-msimd128'],
];

export const program = (name) => new URL(`programs/${name}`, import.meta.url);

/** Collects at every allocation, and poisons what it frees. */
export const STRESS = { ECRU_STRESS: '1' };
