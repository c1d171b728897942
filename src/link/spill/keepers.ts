// The call at the end of an inlined allocation is rarely made, so it should cost nothing until it is. It becomes
// a call to a keeper, which takes the live references as extra arguments and spills them in a frame of its own.

import {
  call,
  globalGet,
  i32,
  load,
  localGet,
  localSet,
  localTee,
  plain,
  store,
  wordsIn,
} from '../../wasm/instructions.js';
import { addFunction, addLocal, type Func, I32, type Instruction, type Module, signature } from '../../wasm/module.js';
import { Op } from '../../wasm/opcodes.js';
import { Frame, type Stacks } from './spill-stack.js';
import type { Web } from './webs.js';

/** Past this many words, passing them costs more code than the caller's own frame does. */
export const MOST_KEPT_WORDS = 16;

export class Keepers {
  private readonly made = new Map<Func, Map<string, Func>>();

  constructor(
    private readonly module: Module,
    private readonly stacks: Stacks,
  ) {}

  /**
   * Calls `callee`, whose arguments are on the stack, while `live` stays alive. If the caller has a frame, its
   * header describes some earlier site, so the keeper clears it for the duration.
   */
  call(callee: Func, live: readonly Web[], hidesHeader: boolean): Instruction[] {
    if (!live.length && !hidesHeader) return [call(callee)];
    const ordered = live.toSorted((one, other) => one.type - other.type);
    const types = ordered.map(({ type }) => type);
    const key = `${hidesHeader} ${types}`;
    const keepers = this.made.get(callee) ?? new Map<string, Func>();
    const keeper = keepers.get(key) ?? this.make(callee, types, hidesHeader);
    this.made.set(callee, keepers.set(key, keeper));
    return [...ordered.map(({ local }) => localGet(local)), call(keeper)];
  }

  private make(callee: Func, types: readonly number[], hidesHeader: boolean): Func {
    const { params, results } = callee.type;
    const keeper = addFunction(this.module, 'ecru:spill', signature([...params, ...types], results), []);
    const slots = types.reduce((total, type) => total + wordsIn(type), 0);
    const frame = new Frame(this.stacks, addLocal(keeper, I32), slots + 1);
    const header = addLocal(keeper, I32);
    const saved = addLocal(keeper, I32);
    const { body } = keeper;
    if (hidesHeader) {
      body.push(
        globalGet(this.stacks.spillTop),
        i32(4),
        ...plain(Op.i32Sub),
        localTee(header),
        load(0),
        localSet(saved),
      );
      // Only the highest bit stays, which gives the record's length.
      body.push(localGet(header), i32(1 << 31), localGet(saved), ...plain(Op.i32Clz, Op.i32ShrU), store(I32, 0));
    }
    body.push(...frame.push(), ...frame.storeConstant(slots, 2 ** (slots + 1) - 1));
    let word = 0;
    for (const [index, type] of types.entries()) {
      body.push(...frame.storeLocal(word, params.length + index, type));
      word += wordsIn(type);
    }
    body.push(...params.map((_, index) => localGet(index)), call(callee), ...frame.pop());
    if (hidesHeader) body.push(localGet(header), localGet(saved), store(I32, 0));
    return keeper;
  }
}
