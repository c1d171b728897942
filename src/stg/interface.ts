// What a module that needs an event loop tells its host, as JSON in a custom section.

import type { Export } from './syntax/tree.js';

export const INTERFACE_SECTION = 'ecru:interface';

export interface ModuleInterface {
  /** `closure` is a static address. */
  exports: (Pick<Export, 'name' | 'parameters' | 'result' | 'isAction'> & { closure: number })[];
  /** With wasm's codes for their types. */
  imports: { name: string; params: readonly number[]; results: readonly number[] }[];
  hasMain: boolean;
}
