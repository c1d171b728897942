/** The value of ECRU_CC for each compiler. */
export const COMPILERS = { embedded: '', clang: 'clang', 'clang-19': 'clang-19' };

/** -O0 is not among them: it keeps every variable in memory. */
export const FLAG_SETS = ['-O1', '-O2', '-O3', '-Os', '-Oz', '-O2 -flto', '-O3 -msimd128'];

/** Comparisons such as `i - j >= 0` are written alike for signed and unsigned counters, and draw warnings. */
export const argumentsFor = (flags) => [...flags.split(' '), '-w'];
