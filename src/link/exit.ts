import { WASI } from '../host/linked.js';
import { call, localGet } from '../wasm/instructions.js';
import { addFunction, type Func, type Module } from '../wasm/module.js';
import { isDirectCall } from '../wasm/opcodes.js';

/** Has `atExit` called when the program's own `functions` exit, or when `_start` returns. */
export function callAtExit(module: Module, functions: readonly Func[], atExit: Func): void {
  const exit = functions.find((func) => func.import?.module === WASI && func.import.name === 'proc_exit');
  if (exit) {
    const body = [call(atExit), ...exit.type.params.map((_, index) => localGet(index)), call(exit)];
    const wrapper = addFunction(module, 'ecru:exit', exit.type, body);
    for (const func of functions)
      for (const next of func.body) if (isDirectCall(next.op) && next.ref === exit) next.ref = wrapper;
  }
  const start = module.exports.find(({ name }) => name === '_start');
  if (start?.kind === 'function' && !start.func.type.params.length) {
    start.func = addFunction(module, 'ecru:main', start.func.type, [call(start.func), call(atExit)]);
  }
}
