// Finds every reference that wasm hides from the collector, and has the program write it to a spill frame:
//
// 1. Values that wait on the operand stack during a call are given locals.
// 2. The value graph says which locals can hold a reference at all.
// 3. Addresses that may lie outside their objects get anchors.
// 4. Parameters that every caller already spills are left out.
// 5. What remains live across a call that may collect is stored, where that costs least.
//
// Claim: at each call that may collect, every object that a function can still use has an address in a spill frame, or
// is reached from memory. Wasm hides only locals, operands, globals and the payloads of exceptions. Globals are read at
// each collection, step 1 and exceptions.ts turn the rest into locals, and a local is left out only if:
//
// - No path leads from the call to a read of it, the paths of exceptions included.
// - It cannot be a reference: see value-graph.ts. If it is one that lies outside its object, see anchors.ts.
// - It is covered: see covered.ts.
//
// The arguments of a call are the callee's to keep. The host keeps nothing, so for it they stay live across the call.
// ../may-collect.ts says why the other calls cannot collect.

import { wordsIn } from '../../wasm/instructions.js';
import type { Func, Module } from '../../wasm/module.js';
import { entryPoints, functionsIn } from '../../wasm/prune.js';
import { type AnchorOptions, addAnchors } from './anchors.js';
import { findCovered } from './covered.js';
import { holdOperands } from './hold-operands.js';
import { Keepers } from './keepers.js';
import { withoutDeadCode } from './operands.js';
import { type Context, rewrite } from './rewrite.js';
import { type Analysis, Values } from './values.js';
import type { Web } from './webs.js';

export interface SpillOptions extends Pick<Context, 'stacks' | 'calls' | 'rareCalls' | 'nameOf'> {
  anchors: AnchorOptions | undefined;
}

export function spill(module: Module, options: SpillOptions): void {
  const { calls, stacks } = options;
  const { frameless } = calls.safepoints;
  const functions = module.functions.filter(
    (func) => !func.import && !calls.collector.has(func) && !frameless.has(func),
  );
  const entered = [...frameless].flatMap(({ body }) => functionsIn(body));
  const escaping = new Set([...entryPoints(module), ...calls.referenced, ...entered]);
  const values = new Values(module, calls, stacks.stackPointer, functions, escaping);
  const { graph } = values;
  const analyses = new Map<Func, Analysis>();
  for (const func of functions) {
    func.body = withoutDeadCode(func.body);
    if (calls.collecting.has(func)) holdOperands(module, func, calls);
    const analysis = values.add(func);
    if (calls.collecting.has(func)) analyses.set(func, analysis);
  }
  graph.solve();

  const { anchors } = options;
  const changed = anchors ? [...analyses.values()].filter((analysis) => addAnchors(analysis, graph, anchors)) : [];
  for (const { func } of changed) analyses.set(func, values.add(func));
  graph.solve();

  const covered = findCovered(analyses, graph, escaping);
  const needsSpilling = (web: Web): boolean =>
    wordsIn(web.type) > 0 && graph.mayBeReference(web.node) && !covered.has(web);
  const context = { ...options, keepers: new Keepers(module, stacks), needsSpilling };
  for (const analysis of analyses.values()) rewrite(analysis, context);
}
