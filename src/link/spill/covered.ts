// Programs pass a few pointers down long chains of calls. A parameter is covered when every caller keeps the
// argument alive across the call for its own sake, and then the callee need not spill it again.
//
// Claim: for as long as a function runs, the value of each covered parameter is in a spill frame below it, or is no
// address. The function is entered only by direct calls, which are all seen here, and never writes the parameter. Each
// call passes a value that no address flows to; or a local that is live across the call, and so is spilled, since it
// flows to whatever the parameter does; or a covered parameter of its own, for which the claim holds one call further
// out. A tail call gives up its caller's frame, so only the first and the last count there.

import type { Func } from '../../wasm/module.js';
import { isDirectCall, Op } from '../../wasm/opcodes.js';
import { localBehind, type Operand } from './operands.js';
import type { ValueGraph } from './value-graph.js';
import type { Analysis } from './values.js';
import type { Web } from './webs.js';

/** The web that an argument is the current value of. */
function webBehind({ func, webAt }: Analysis, operand: Operand): Web | undefined {
  return localBehind(func.body, operand) === undefined ? undefined : webAt[operand.producer];
}

/** Returns the webs that hold a covered parameter and nothing else. `analyses` has every function that may collect. */
export function findCovered(
  analyses: ReadonlyMap<Func, Analysis>,
  graph: ValueGraph,
  escaping: ReadonlySet<Func>,
): Set<Web> {
  const parameters = new Map<Func, Map<number, Web>>();
  for (const { func, webs } of analyses.values()) {
    const unchanged = webs.filter((web) => web.fromEntry && !web.writes.length && web.local < func.type.params.length);
    parameters.set(func, new Map(escaping.has(func) ? [] : unchanged.map((web) => [web.local, web])));
  }
  const covered = new Set([...parameters.values()].flatMap((webs) => [...webs.values()]));

  /** For each parameter, those that are covered only if it is. */
  const dependents = new Map<Web, Web[]>([...covered].map((web) => [web, []]));
  const exposed: Web[] = [];
  for (const analysis of analyses.values()) {
    const liveAt = new Map(analysis.sites.map((site) => [site.position, site.live]));
    for (const [position, { op, ref }] of analysis.func.body.entries()) {
      for (const [index, parameter] of (isDirectCall(op) && parameters.get(ref as Func)) || []) {
        const argument = analysis.inputs[position][index];
        if (!graph.mayHoldAddress(argument.node)) continue;
        const web = webBehind(analysis, argument);
        if (web && op === Op.call && liveAt.get(position)?.includes(web)) continue;
        ((web && dependents.get(web)) ?? exposed).push(parameter);
      }
    }
  }
  for (let web = exposed.pop(); web; web = exposed.pop()) {
    if (covered.delete(web)) for (const dependent of dependents.get(web) ?? []) exposed.push(dependent);
  }
  return covered;
}
