// Joins the modules into a few files, which load sooner and take a third of the room. A module that is loaded by its path
// stays at that path, in place of what tsc wrote. What such modules share goes into dist/chunks.

import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, posix, relative, resolve } from 'node:path';
import { build, type Plugin, transformSync } from 'esbuild';
import { filesIn } from './files.js';

/** A use of a module's own URL, and the path that is resolved against it, if there is one. */
const OWN_URL = /new URL\((?:'([^']+)', )?import\.meta\.url\)|import\.meta\.url/g;

/** Stands for dist until it is known which file the code has gone into. */
const DIST = '%dist%';

const sourceOf = (root: string, module: string): string => join(root, 'src', module.replace(/\.js$/, '.ts'));

/** What the match of `OWN_URL` in `module` refers to. Both are paths from dist. */
const target = (module: string, path?: string): string => (path ? posix.join(posix.dirname(module), path) : module);

/** The modules that others name by URL, such as workers. */
function namedByUrl(root: string): string[] {
  const modules = filesIn(join(root, 'src'))
    .filter((name) => name.endsWith('.ts') && !name.startsWith('build/'))
    .map((name) => name.replace(/\.ts$/, '.js'));
  return modules
    .flatMap((module) => {
      const uses = [...readFileSync(sourceOf(root, module), 'utf8').matchAll(OWN_URL)];
      return uses.filter(([use]) => use.startsWith('new')).map(([, path]) => target(module, path));
    })
    .filter((path) => modules.includes(path));
}

/** Makes each module's URLs lead where they did, and finds the modules that the build itself has written. */
function asIfInDist(root: string): Plugin {
  const inDist = (path: string): string => relative(join(root, 'src'), path).replaceAll('\\', '/');
  return {
    name: 'as if in dist',
    setup({ onLoad, onResolve }) {
      onResolve({ filter: /^\..*\.js$/ }, ({ path, resolveDir }) => {
        const module = inDist(resolve(resolveDir, path));
        return existsSync(sourceOf(root, module)) ? undefined : { path: join(root, 'dist', module) };
      });
      onLoad({ filter: /\.ts$/ }, ({ path }) => {
        const module = inDist(path).replace(/\.ts$/, '.js');
        const contents = readFileSync(path, 'utf8').replace(OWN_URL, (use, named?: string) => {
          const url = `new URL('${DIST}/${target(module, named)}', import.meta.url)`;
          return use.startsWith('new') ? url : `${url}.href`;
        });
        return { contents, loader: 'ts' };
      });
    },
  };
}

/** esbuild renames a class that refers to itself, which `console.log` would show. */
function withClassNames(code: string): string {
  return code.replace(/= class _(\w+).*\{$/gm, '$& static { Object.defineProperty(this, "name", { value: "$1" }); }');
}

/** Names stay, for stack traces and profiles. So does a file with comments that speak to the user's bundler. */
function withoutSpaces(code: string): string {
  if (code.includes('@vite-ignore')) return code;
  const { code: short } = transformSync(code, { minifyWhitespace: true, minifySyntax: true, lineLimit: 120 });
  // Bundlers find a worker by the text of its URL, and do not expect that to be continued on another line.
  return short.replace(/new URL\([^)]*\)/g, (url) => url.replaceAll('\\\n', ''));
}

/** Bundles `entries` and all that they use. Returns the files that it wrote. Both are paths from dist. */
export async function bundleModules(root: string, entries: string[]): Promise<string[]> {
  const dist = join(root, 'dist');
  const { outputFiles } = await build({
    absWorkingDir: root,
    entryPoints: [...new Set([...entries, ...namedByUrl(root)])].map((module) => sourceOf(root, module)),
    outbase: join(root, 'src'),
    outdir: dist,
    chunkNames: 'chunks/[name]-[hash]',
    bundle: true,
    splitting: true,
    format: 'esm',
    platform: 'neutral',
    target: 'es2023',
    packages: 'external',
    plugins: [asIfInDist(root)],
    write: false,
  });
  rmSync(join(dist, 'chunks'), { recursive: true, force: true });
  return outputFiles.map(({ path, text }) => {
    const name = relative(dist, path).replaceAll('\\', '/');
    mkdirSync(dirname(path), { recursive: true });
    const code = text.replaceAll(DIST, posix.relative(posix.dirname(name), '.') || '.');
    writeFileSync(path, withoutSpaces(withClassNames(code)));
    return name;
  });
}
