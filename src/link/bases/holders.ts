// The locals in which bases are kept, and the code that is added to a function to fill them.

import { instruction, wordOf, wordsIn } from '../../wasm/instructions.js';
import { addLocal, I32, type Instruction, type ValueType } from '../../wasm/module.js';
import { Op } from '../../wasm/opcodes.js';
import { Insertions, setsLocal } from '../spill/markers.js';
import type { Operand } from '../spill/operands.js';
import type { Analysis } from '../spill/values.js';
import type { Web } from '../spill/webs.js';

/** A local, whose number is chosen last. */
export class Holder {
  readonly words: Word[];
  /** It is written in one place, before any read. So it cannot change while a value that is made from it is live. */
  isStable = false;
  /** It is written at most once in a call. */
  isConstant = false;
  /** If it is one of the program's webs, whether it is now read where the program has another web in that local. */
  needsOwnLocal = false;
  web?: Web;
  /** If it is a temporary, the positions between which it is in use. */
  span?: [from: number, to: number];

  constructor(readonly type: ValueType) {
    this.words = Array.from({ length: wordsIn(type) }, (_, index) => ({ holder: this, index }));
  }
}

/** 32 bits of a holder. */
export interface Word {
  readonly holder: Holder;
  readonly index: number;
}

/** A stable holder may take a local to itself, and engines allow a function 50,000. */
const MOST_STABLE_WEBS = 10_000;

export class Holders {
  private readonly ofWebs = new Map<Web, Holder>();
  private readonly shadows = new Map<string, Holder>();
  private readonly ofOperands = new Map<Operand, Holder>();
  private readonly references: [Instruction, Holder][] = [];
  private readonly afterProducers = new Insertions();
  private readonly beforeConsumers: [position: number, code: Instruction[]][] = [];
  private readonly loopDepths: Uint16Array;

  constructor(private readonly analysis: Analysis) {
    this.loopDepths = new Uint16Array(analysis.func.body.length);
    for (const { depth, start, end } of analysis.blocks) this.loopDepths.fill(depth, start, end);
  }

  /** An instruction that names a holder's local. */
  name(next: Instruction, holder: Holder): Instruction {
    this.references.push([next, holder]);
    return next;
  }

  get(holder: Holder): Instruction {
    return this.name(instruction(Op.localGet), holder);
  }

  set(holder: Holder): Instruction {
    return this.name(instruction(Op.localSet), holder);
  }

  read({ holder, index }: Word): Instruction[] {
    return wordOf(this.get(holder), holder.type, index);
  }

  /** Adds code that leaves the stack as it was. At one place, all that follows an instruction comes first. */
  after(position: number, code: Instruction[]): void {
    this.afterProducers.before(position + 1, code);
  }

  before(position: number, code: Instruction[]): void {
    this.beforeConsumers.push([position, code]);
  }

  /** A holder that is written only at `position`, before any read. */
  private writtenAt(type: ValueType, position: number): Holder {
    if (this.analysis.webs.length > MOST_STABLE_WEBS) return new Holder(type);
    return Object.assign(new Holder(type), { isStable: true, isConstant: this.loopDepths[position] === 0 });
  }

  /** For a variable, which is written in one place if `position` is given. Webs in one local are never live together. */
  shadow(web: Web | undefined, index: number, position: number | undefined): Holder {
    const holder = position === undefined ? new Holder(I32) : this.writtenAt(I32, position);
    if (holder.isStable || !web) return holder;
    const key = `${web.local} ${index}`;
    if (!this.shadows.has(key)) this.shadows.set(key, holder);
    return this.shadows.get(key) as Holder;
  }

  /** Whether a web's local is written after one position and before another. */
  isWrittenBetween({ local }: Web, from: number, until: number): boolean {
    const { body } = this.analysis.func;
    for (let position = from + 1; position < until; position++) {
      if (setsLocal(body[position]) && body[position].a === local) return true;
    }
    return false;
  }

  temporary(type: ValueType, from: number, to: number): Holder {
    return Object.assign(new Holder(type), { span: [from, to] });
  }

  ofWeb(web: Web): Holder {
    if (!this.ofWebs.has(web)) {
      const { type, writes, fromEntry } = web;
      const holder = writes.length === 1 && !fromEntry ? this.writtenAt(type, writes[0]) : new Holder(type);
      if (!writes.length) Object.assign(holder, { isStable: true, isConstant: true });
      this.ofWebs.set(web, Object.assign(holder, { web }));
    }
    return this.ofWebs.get(web) as Holder;
  }

  /** A holder that has an operand's value just before position `until`. */
  ofOperand(operand: Operand, until: number): Holder {
    const { webAt, outputs } = this.analysis;
    const { producer } = operand;
    const web = webAt[producer];
    if (web && !this.isWrittenBetween(web, producer, until)) return this.ofWeb(web);
    if (!this.ofOperands.has(operand)) {
      const made = outputs[producer];
      const holders = made.map(({ type }) => this.temporary(type, producer, until));
      for (const [index, holder] of holders.entries()) this.ofOperands.set(made[index], holder);
      const [first, ...above] = holders;
      const tee = this.name(instruction(Op.localTee), first);
      this.after(producer, [
        ...above.toReversed().map((each) => this.set(each)),
        tee,
        ...above.map((each) => this.get(each)),
      ]);
    }
    const holder = this.ofOperands.get(operand) as Holder;
    const [from, to] = holder.span as [number, number];
    holder.span = [from, Math.max(to, until)];
    return holder;
  }

  /** Moves webs to locals of their own, where that is needed. A parameter stays, and the others in its local go. */
  private separateWebs(): Map<Web, number> {
    const { func, webs } = this.analysis;
    const isParameter = (web: Web): boolean => web.fromEntry && web.local < func.type.params.length;
    const wanting = new Set(
      [...this.ofWebs.values()].filter((each) => each.needsOwnLocal).map(({ web }) => web as Web),
    );
    const reserved = new Set([...wanting].filter(isParameter).map(({ local }) => local));
    const sharers = new Map<number, number>();
    for (const { local } of webs) sharers.set(local, (sharers.get(local) ?? 0) + 1);
    const moved = new Map<Web, number>();
    for (const web of webs) {
      if (isParameter(web) || sharers.get(web.local) === 1 || !(wanting.has(web) || reserved.has(web.local))) continue;
      const a = addLocal(func, web.type);
      moved.set(web, a);
      for (const position of [...web.reads, ...web.writes]) func.body[position] = { ...func.body[position], a };
    }
    return moved;
  }

  /** Temporaries share locals, since an engine's first compiler gives each local a place on its stack. */
  private numberTemporaries(locals: Map<Holder, number>): void {
    const { func } = this.analysis;
    const temporaries = new Set(this.references.map(([, holder]) => holder).filter(({ span }) => span));
    const busyUntil = new Map<number, number>();
    const spanOf = ({ span }: Holder): [number, number] => span as [number, number];
    for (const holder of [...temporaries].sort((one, other) => spanOf(one)[0] - spanOf(other)[0])) {
      const [from, to] = spanOf(holder);
      const isFree = (local: number): boolean =>
        func.locals[local] === holder.type && (busyUntil.get(local) as number) <= from;
      const local = [...busyUntil.keys()].find(isFree) ?? addLocal(func, holder.type);
      busyUntil.set(local, to);
      locals.set(holder, local);
    }
  }

  /** Changes the function, whose analysis is then out of date. Returns false if there was nothing to add. */
  apply(): boolean {
    const { func } = this.analysis;
    if (!this.beforeConsumers.length) return false;
    const moved = this.separateWebs();
    const locals = new Map<Holder, number>();
    this.numberTemporaries(locals);
    for (const [next, holder] of this.references) {
      const { web, type } = holder;
      if (!locals.has(holder)) locals.set(holder, web ? (moved.get(web) ?? web.local) : addLocal(func, type));
      next.a = locals.get(holder) as number;
    }
    for (const [position, code] of this.beforeConsumers) this.afterProducers.before(position, code);
    func.body = this.afterProducers.applyTo(func.body);
    return true;
  }
}
