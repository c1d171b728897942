// An optimiser turns `a[i - 1]` into `(a - 1)[i]` and forgets `a`, leaving only an address outside the object.
// When a value that is made by adding to an address will be added to again before it is used, this keeps the
// address that it was made from alive beside it.

import { addLocal, I32 } from '../../wasm/module.js';
import { Op, opcodeInfo } from '../../wasm/opcodes.js';
import { hold, Insertions, keep } from './markers.js';
import type { Operand } from './operands.js';
import type { ValueGraph } from './value-graph.js';
import type { Analysis } from './values.js';
import type { Site, Web } from './webs.js';

/** Which way additions may move an address, as bits. */
const UP = 1;
const DOWN = 2;

/** How many locals to look through for the address. Optimisers leave short chains. */
const MOST_STEPS = 3;

function isOffset(op: number): boolean {
  return op === Op.i32Add || op === Op.i32Sub;
}

/** Which way the instruction at `position` moves one of its inputs. */
function direction({ func, inputs }: Analysis, position: number, moved: Operand): number {
  const [left, right] = inputs[position];
  const { op, a } = func.body[(moved === left ? right : left).producer];
  if (op !== Op.i32Const) return UP | DOWN;
  return a < 0 === (func.body[position].op === Op.i32Add) ? DOWN : UP;
}

/** The directions in which a web's value is moved later; the offset of a load or store counts if `withOffsets`. */
function laterMoves(analysis: Analysis, web: Web, withOffsets: boolean): number {
  let moves = 0;
  for (const position of [...web.reads, ...web.writes]) {
    const [operand] = analysis.outputs[position];
    const consumer = analysis.func.body[operand?.consumer];
    if (!consumer) continue;
    if (isOffset(consumer.op)) moves |= direction(analysis, operand.consumer, operand);
    const isAddress =
      opcodeInfo(consumer.op).immediates === 'memory' && analysis.inputs[operand.consumer][0] === operand;
    if (withOffsets && isAddress && consumer.a > 0) moves |= UP;
  }
  return moves;
}

/** The addresses that a web is made from, each with the directions in which it was moved. */
function basesOf(analysis: Analysis, graph: ValueGraph, web: Web): Map<Operand, number> {
  const { func, inputs, outputs, webAt } = analysis;
  const bases = new Map<Operand, number>();
  const visit = (operand: Operand, moves: number, steps: number): void => {
    const { producer } = operand;
    const { op } = func.body[producer];
    const source = webAt[producer];
    if (!graph.mayHoldAddress(operand.node) || source === web || opcodeInfo(op).action === 'widen') return;
    const write = source && !source.fromEntry && source.writes.length === 1 ? inputs[source.writes[0]][0] : undefined;
    if (isOffset(op) && steps < 4 * MOST_STEPS) {
      const terms = inputs[producer].slice(0, op === Op.i32Sub ? 1 : 2);
      for (const term of terms) visit(term, moves | direction(analysis, producer, term), steps + 1);
    } else if (write && isOffset(func.body[write.producer].op) && steps < MOST_STEPS) {
      visit(write, moves, steps + 1);
    } else if (moves && outputs[producer].at(-1) === operand) {
      bases.set(operand, moves | (bases.get(operand) ?? 0));
    }
  };
  for (const write of web.writes) visit(inputs[write][0], 0, 0);
  return bases;
}

/** Returns whether it changed the function, whose analysis is then out of date. */
export function addAnchors(analysis: Analysis, graph: ValueGraph, covered: ReadonlySet<Web>): boolean {
  const { func, sites, webAt } = analysis;
  const sitesOf = new Map<Web, Site[]>();
  for (const site of sites) {
    for (const web of site.live.filter(({ node }) => graph.mayBeDereferenced(node))) {
      if (sitesOf.has(web)) sitesOf.get(web)?.push(site);
      else sitesOf.set(web, [site]);
    }
  }
  const insertions = new Insertions();
  const anchors = new Map<Operand, number>();
  const keeps: [position: number, local: number][] = [];
  for (const [web, liveAt] of sitesOf) {
    for (const [base, moves] of basesOf(analysis, graph, web)) {
      // It may be outside the object only if a later move can undo the first.
      const later = laterMoves(analysis, web, moves === DOWN);
      if (!((moves & UP && later & DOWN) || (moves & DOWN && later & UP))) continue;
      const source = webAt[base.producer];
      if (source && (covered.has(source) || liveAt.every((site) => site.live.includes(source)))) continue;
      if (!anchors.has(base)) {
        anchors.set(base, addLocal(func, I32));
        insertions.before(base.producer + 1, [hold(func.locals.length - 1)]);
      }
      for (const read of web.reads) keeps.push([read, anchors.get(base) as number]);
    }
  }
  for (const [position, local] of keeps) insertions.before(position, [keep(local)]);
  if (insertions.isEmpty) return false;
  func.body = insertions.applyTo(func.body);
  return true;
}
