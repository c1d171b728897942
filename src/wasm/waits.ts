// The baseline compiler of Node 20's V8 spills the address of an atomic wait as 64 bits, which zeroes the local or the
// operand beside it. So each wait gets a function in which nothing else is live.

import { call, localGet } from './instructions.js';
import { addFunction, type Func, type Instruction, type Module, type Signature } from './module.js';
import { Op, opcodeInfo } from './opcodes.js';

export const isWait = ({ op }: Instruction): boolean => op === Op.atomicWait32 || op === Op.atomicWait64;

export function waitAlone(module: Module, wait: Instruction): Func {
  const type = opcodeInfo(wait.op).type as Signature;
  return addFunction(module, 'ecru:waitAlone', type, [...type.params.map((_, index) => localGet(index)), wait]);
}

export function isolateWaits(module: Module): Module {
  for (const func of [...module.functions]) {
    func.body = func.body.map((next) => (isWait(next) ? call(waitAlone(module, next)) : next));
  }
  return module;
}
