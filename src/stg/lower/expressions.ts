// Lowers an expression into the current block, and ends every block that it starts.

import type { Closure, Expression, Let } from '../check/resolved.js';
import { type Deep, nested } from '../deep.js';
import { repOfLetter } from '../primops/primop.js';
import type { Body } from './body.js';
import { targetOf, tryJump } from './calls.js';
import { lowerCase } from './cases.js';
import { lowerForeign } from './foreign.js';
import { Block, type Class } from './graph.js';
import { construct, lowerLet } from './lets.js';
import { returnEvaluated } from './objects.js';
import { type Destination, deliver, returned, wantedBy } from './results.js';
import { constant, inVariable, type Value } from './value.js';

type Simple = Exclude<Expression, { kind: 'let' | 'join' | 'case' | 'cost-centre' }>;

/** Whether it comes to its result at one place. */
export function isSimple(node: Expression): node is Simple {
  return !['let', 'join', 'case', 'cost-centre'].includes(node.kind);
}

/**
 * Goes on in the block where the result is there. `wanted` is what the receiver takes of it, the last component last;
 * with `isSingle` that is one evaluated value.
 */
export function computeValues(body: Body, node: Simple, wanted: (Class | undefined)[], isSingle: boolean): Value[] {
  switch (node.kind) {
    case 'call':
      body.graph.call(targetOf(body, node));
      return wanted.map((of, index) =>
        of ? body.held(of, returned(body, of, wanted.length - 1 - index), isSingle) : body.token,
      );
    case 'construction':
      return [construct(body, node)];
    case 'tuple':
      return node.args.map((atom) => body.valueOf(atom));
    case 'foreign':
      return lowerForeign(body, node);
    case 'primop': {
      const { parameters, results, emit } = node.primop;
      const args = node.args.filter((_, index) => parameters[index] !== 's').map((atom) => body.valueOf(atom));
      return emit(body, args).map((code, index) =>
        body.held(repOfLetter(results[index]), code, results[index] === 'u'),
      );
    }
    default:
      return [body.evaluated(body.valueOf(node))];
  }
}

function lowerSimple(body: Body, node: Simple, destination: Destination): void {
  const { graph } = body;
  if (node.kind === 'call' && tryJump(body, node, !destination)) return;
  const value = node.kind === 'name' ? body.valueOf(node) : undefined;
  if (node.kind === 'name' && node.name.fails && node.name.isThunk) graph.current.isRare = true;
  if (!destination && node.kind === 'call') {
    graph.end({ kind: 'tail', ...targetOf(body, node) });
  } else if (!destination && value?.of === 'pointer' && !value.isEvaluated) {
    returnEvaluated(body.unit, graph, body.read(value));
  } else {
    const values = computeValues(body, node, wantedBy(body, destination), false);
    if (node.kind === 'primop' && !node.primop.returns) graph.end({ kind: 'trap' });
    else deliver(body, values, destination, 'made' in node ? node.made.tag : undefined);
  }
}

function* lowerJoin(body: Body, node: Let, destination: Destination): Deep<void> {
  const { graph } = body;
  const names = node.names.filter(({ uses }) => uses > 0);
  for (const name of names) {
    const { parameters } = name.value as Closure;
    for (const parameter of parameters) {
      if (parameter.uses > 0) body.known.set(parameter, inVariable(graph, graph.variable(parameter.rep.value)));
    }
    body.jumps.set(name, new Block());
  }
  yield* nested(lowerExpression(body, node.body, destination));
  const isLoop = node.isRecursive && names.length > 0;
  if (isLoop) graph.openLoop();
  for (const name of names) {
    graph.place(body.jumps.get(name) as Block);
    if (isLoop) body.beginRound(true);
    yield* nested(lowerExpression(body, (name.value as Closure).body, destination));
  }
  if (isLoop) graph.closeLoop();
}

export function* lowerExpression(body: Body, node: Expression, destination: Destination): Deep<void> {
  if (isSimple(node)) return lowerSimple(body, node, destination);
  if (node.kind === 'case') return yield* lowerCase(body, node, destination);
  if (node.kind === 'join') return yield* lowerJoin(body, node, destination);
  const outer = body.centre;
  if (node.kind !== 'cost-centre') {
    lowerLet(body, node);
  } else if (outer) {
    body.centre = constant('raw', body.unit.counters.find('CostCentres', node.name));
    body.countEntry();
  }
  yield* nested(lowerExpression(body, node.body, destination));
  body.centre = outer;
}
