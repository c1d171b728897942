import { naming } from '../host/files.js';
import { type LinkOptions, link } from '../link/index.js';
import { type Build, drive } from './driver.js';
import { embeddedToolchain } from './embedded.js';
import type { Language } from './plan.js';
import { Workshop, withScratch } from './toolchain.js';

export interface BuildOptions extends LinkOptions {
  language: Language;
}

/** Does what a C compiler would with `args`. If that makes a program, puts the collector into it. */
export function buildProgram(args: string[], { language, ...linkOptions }: BuildOptions): Build {
  const { status, product } = drive(args, { language, redirectMalloc: linkOptions.redirectMalloc, report });
  if (!product || product.relocatable) return { status, product };
  const bytes = naming(product.path, () => new Uint8Array(link(product.bytes, linkOptions)));
  return { status, product: { ...product, bytes } };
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
