// Makefiles pass flags that describe the build machine. On wasm they mean nothing, or something harmful.

const DROPPED_COMPILER_FLAGS = [
  // x86 and Arm instruction sets.
  /^-m(arch|tune|fpmath|branch-protection)=|^-mcpu=native$|^-m(32|64)$/,
  /^-m(no-)?(sse|ssse|avx|mmx|fma|bmi|popcnt|lzcnt|aes|cx16|red-zone|omit-leaf-frame-pointer)/,
  // Shared libraries. Position-independent wasm needs a dynamic loader.
  /^-f(pic|PIC|pie|PIE|common)$|^-(pie|no-pie|rdynamic|static|static-pie|static-libgcc|static-libstdc\+\+)$/,
  // Hardening of return addresses, which wasm keeps out of the program's reach.
  /^-f(stack-protector|stack-clash-protection|cf-protection)/,
  // Would ask for a shared memory, which a C library without threads cannot link with.
  /^-pthreads?$/,
  // Distributions pass this for C too. Only -fwasm-exceptions makes exceptions work.
  /^-f(cxx-)?exceptions$/,
  /^-fuse-ld=|^-f(no-)?(fat-lto-objects|use-linker-plugin)$/,
];

/** The machine's own headers and libraries, which `pkg-config bdw-gc` and hand-written Makefiles name. */
const NATIVE_HEADERS = /^\/(usr|usr\/local|opt\/homebrew)\/include(\/gc|\/\w+-linux-\w+)?\/?$/;
const NATIVE_LIBRARIES = /^(\/usr|\/usr\/local|\/opt\/homebrew)?\/lib(64|\/\w+-linux-\w+)?\/?$/;

const DROPPED_LINKER_FLAGS = [
  /^--?(no-)?(as-needed|undefined|warn-common|sort-common|eh-frame-hdr|enable-new-dtags|copy-dt-needed-entries)$/,
  /^--(start|end)-group$|^-[()E]$|^-B(static|dynamic|symbolic|symbolic-functions)$|^--(push|pop)-state$/,
  /^--?(rpath|rpath-link|hash-style|version-script)=|^--?export-dynamic$/,
  /^-l(gcc|gcc_s|atomic|atomic_ops)$/,
];
const DROPPED_LINKER_PAIRS = /^(--?rpath|--?rpath-link|--version-script) |^-z (?!stack-size=|muldefs)/;

/** Links into /proc, which a WASI program cannot follow. */
const STANDARD_STREAMS = ['/dev/stdin', '/dev/stdout'];

/** Adapts the user's arguments for the compiler driver. */
export function adaptCompilerFlags(args: string[]): string[] {
  return dropPairs(args, (flag, value) => /^-(I|isystem)$/.test(flag) && NATIVE_HEADERS.test(value))
    .filter((arg) => !NATIVE_HEADERS.test(/^-(?:I|isystem)(.*)/.exec(arg)?.[1] ?? ''))
    .filter((arg) => !DROPPED_COMPILER_FLAGS.some((pattern) => pattern.test(arg)))
    .map((arg) => (/^-flto=(auto|jobserver|\d+)$/.test(arg) ? '-flto' : arg))
    .map((arg) => (STANDARD_STREAMS.includes(arg) ? '-' : arg));
}

/** Adapts the arguments that the driver made for the linker. */
export function adaptLinkerFlags(args: string[]): string[] {
  return dropPairs(args, (flag, value) => DROPPED_LINKER_PAIRS.test(`${flag} ${value}`))
    .filter((arg) => !(arg.startsWith('-L') && NATIVE_LIBRARIES.test(arg.slice(2))))
    .filter((arg) => !DROPPED_LINKER_FLAGS.some((pattern) => pattern.test(arg)))
    .flatMap((arg) => (arg === '-lstdc++' ? ['-lc++', '-lc++abi'] : [arg]));
}

function dropPairs(args: string[], matches: (flag: string, value: string) => boolean): string[] {
  return args.filter((arg, i) => !matches(arg, args[i + 1] ?? '') && !matches(args[i - 1] ?? '', arg));
}
