import { naming } from '../host/files.js';
import { during } from '../host/progress.js';
import { LIBRARY_FLAG } from '../link/flags.js';
import { type LinkOptions, link } from '../link/index.js';
import { type Build, type DriverOptions, drive } from './driver.js';
import { embeddedToolchain } from './embedded.js';
import { Workshop, withScratch } from './toolchain.js';

export interface BuildOptions extends LinkOptions, Pick<DriverOptions, 'language' | 'scansNew'> {}

/** With one of these, clang refuses the flag that makes a library. */
const BEFORE_LINKING = /^-(c|S|E|MM?|fsyntax-only)$/;

/** Does what a C compiler would with `args`. If that makes a program, puts the collector into it. */
export function buildProgram(args: string[], { language, scansNew, ...linkOptions }: BuildOptions): Build {
  const all = linkOptions.library && !args.some((arg) => BEFORE_LINKING.test(arg)) ? [...args, LIBRARY_FLAG] : args;
  const { status, product } = compileOnly(all, { language, scansNew, redirectMalloc: linkOptions.redirectMalloc });
  if (!product || product.relocatable) return { status, product };
  const linked = during('adding the collector', () => naming(product.path, () => link(product.bytes, linkOptions)));
  return { status, product: { ...product, bytes: new Uint8Array(linked) } };
}

/** The same, up to the link pass. */
export function compileOnly(args: string[], options: Omit<DriverOptions, 'report'>): Build {
  return drive(args, { ...options, report });
}

/** Runs LLVM's `ar` or `ranlib`, and returns its exit status. */
export function runArchiver(tool: 'ar' | 'ranlib', args: string[]): number {
  return withScratch((scratch) => {
    const { status, diagnostics } = new Workshop(embeddedToolchain(), scratch).run([tool, ...args]);
    report(diagnostics);
    return status;
  });
}

function report(diagnostics: string): void {
  if (diagnostics) process.stderr.write(diagnostics);
}
