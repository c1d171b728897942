// What every module that ecru makes says of itself.

export const WASI = 'wasi_snapshot_preview1';

/** The custom section that marks a finished module, and names its collector. */
export const LINKED_SECTION = 'ecru';

/** The custom section of a module that was built with `--check`: the names of its allocation sites, as JSON. */
export const SITES_SECTION = 'ecru:sites';

/** The text of a custom section, if the module has one of that name. */
export function textIn(module: WebAssembly.Module, section: string): string | undefined {
  const [bytes] = WebAssembly.Module.customSections(module, section);
  return bytes && new TextDecoder().decode(bytes);
}

/** The name of the collector that the link pass put in a module, if it did, or else `stg`. */
export function collectorIn(module: WebAssembly.Module): string | undefined {
  return textIn(module, LINKED_SECTION);
}

export function isChecked(module: WebAssembly.Module): boolean {
  return textIn(module, SITES_SECTION) !== undefined;
}

export function isForThreads({ module, name, kind }: WebAssembly.ModuleImportDescriptor): boolean {
  return kind === 'memory' || (module === 'wasi' && name === 'thread-spawn');
}

/** Whether it is STG that was built for several cores. */
export function hasCapabilities(module: WebAssembly.Module): boolean {
  return collectorIn(module) === 'stg' && WebAssembly.Module.imports(module).some(isForThreads);
}
