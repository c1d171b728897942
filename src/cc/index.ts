import { naming } from '../host/files.js';
import { during } from '../host/progress.js';
import { type LinkOptions, link } from '../link/index.js';
import { type Build, type DriverOptions, drive } from './driver.js';
import { embeddedToolchain } from './embedded.js';
import type { Language } from './plan.js';
import { Workshop, withScratch } from './toolchain.js';

export interface BuildOptions extends LinkOptions {
  language: Language;
}

/** Does what a C compiler would with `args`. If that makes a program, puts the collector into it. */
export function buildProgram(args: string[], { language, ...linkOptions }: BuildOptions): Build {
  const { status, product } = compileOnly(args, { language, redirectMalloc: linkOptions.redirectMalloc });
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
