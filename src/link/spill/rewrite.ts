// Rewrites one function so that the collector finds its references.

import { block, instruction, wordsIn } from '../../wasm/instructions.js';
import { addLocal, type Func, I32, type Instruction, signature } from '../../wasm/module.js';
import { closesBlock, isTailCall, Op, opensBlock } from '../../wasm/opcodes.js';
import type { Calls } from '../may-collect.js';
import { type Keepers, MOST_KEPT_WORDS } from './keepers.js';
import { isHold, KEEP, setsLocal } from './markers.js';
import { placeStores, type Stores } from './placement.js';
import { Slots } from './slots.js';
import { Frame, type Stacks } from './spill-stack.js';
import type { Analysis } from './values.js';
import type { Site, Web } from './webs.js';

export interface Context {
  stacks: Stacks;
  calls: Calls;
  keepers: Keepers;
  /** The calls that inlined allocations rarely make. */
  rareCalls: ReadonlySet<Instruction>;
  needsSpilling: (web: Web) => boolean;
  /** In a program that asks for call stacks, the number that stands for a function's name. */
  nameOf: (func: Func) => number | undefined;
}

/** A name record is the name's number and a zero. */
const NAME_WORDS = 2;

/** Chooses the sites that use the function's own frame. The others use keepers, which can hide only one header. */
function frameSites({ func }: Analysis, sites: Site[], context: Context): [Site[], Slots] {
  const usual = sites.filter(({ position, live }) => {
    const words = live.reduce((total, web) => total + wordsIn(web.type), 0);
    return !context.rareCalls.has(func.body[position]) || words > MOST_KEPT_WORDS;
  });
  const slots = new Slots(usual);
  return slots.headers.length > 1 ? [sites, new Slots(sites)] : [usual, slots];
}

export function rewrite(analysis: Analysis, context: Context): void {
  const { func, webAt } = analysis;
  const sites = analysis.sites.map((site) => ({ ...site, live: site.live.filter(context.needsSpilling) }));
  const [usual, slots] = frameSites(analysis, sites, context);
  const inFrame = new Set(usual);
  const kept = new Map(sites.filter((site) => !inFrame.has(site)).map((site) => [site.position, site.live]));
  const spilled = new Set(sites.flatMap((site) => site.live));
  const isNeeded = (web: Web): boolean => spilled.has(web) || web.reads.some((read) => func.body[read].op !== KEEP);
  const placement = slots.words ? placeStores(analysis, usual, slots) : undefined;

  const name = context.nameOf(func);
  const first = name === undefined ? 0 : NAME_WORDS;
  const frame = new Frame(context.stacks, func.locals.length, first + slots.words);
  const storeWeb = (web: Web): Instruction[] =>
    frame.storeLocal(first + (slots.wordOf.get(web) as number), web.local, web.type);
  const storeAll = (stores: Stores | undefined): Instruction[] => [
    ...(stores?.webs ?? []).flatMap(storeWeb),
    ...[...(stores?.headers ?? [])].flatMap(([word, value]) => frame.storeConstant(first + word, value)),
  ];
  // An exception pops no frames, so whoever catches one does. The host may catch one, too.
  const resumes = (next: Instruction): boolean =>
    next.op === Op.catch || next.op === Op.catchAll || (context.calls.entersHost(next) && !isTailCall(next.op));
  const pushes = first + slots.words > 0;
  const hasFrame = pushes || func.body.some(resumes);
  if (hasFrame) addLocal(func, I32);

  const body: Instruction[] = [];
  let depth = 0;
  for (const [position, next] of func.body.entries()) {
    const { op } = next;
    if (op === KEEP || (isHold(next) && !isNeeded(webAt[position]))) continue;
    if (opensBlock(op)) depth++;
    if (closesBlock(op)) depth--;
    if (placement?.before.has(position)) body.push(...storeAll(placement.before.get(position)));
    if (pushes && isTailCall(op)) body.push(...frame.pop());
    const live = kept.get(position);
    if (live) body.push(...context.keepers.call(next.ref as Func, live, slots.words > 0));
    else body.push(pushes && op === Op.return ? instruction(Op.br, depth) : next);
    if (setsLocal(next) && placement?.eager.has(webAt[position])) body.push(...storeWeb(webAt[position]));
    if (resumes(next)) body.push(...frame.reset());
  }
  const prologue = hasFrame ? [...frame.push(), ...storeAll(placement?.onEntry)] : [];
  if (name !== undefined) prologue.push(...frame.storeConstant(0, name), ...frame.storeConstant(1, 0));
  func.body = prologue.concat(
    pushes ? block(Op.block, signature([], func.type.results), body).concat(frame.pop()) : body,
  );
}
