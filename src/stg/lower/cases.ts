// Case expressions: computing the scrutinee, choosing an alternative, and taking the value apart.

import { type Code, op } from '../../wasm/mnemonics.js';
import type { Alternative, Case, Constructor, Expression, Name } from '../check/resolved.js';
import { type Deep, nested } from '../deep.js';
import { placeOf } from '../diagnostics.js';
import type { Body } from './body.js';
import { computeValues, isSimple, lowerExpression } from './expressions.js';
import { Block, PREFIXES } from './graph.js';
import { tagOf } from './layout.js';
import { readField } from './objects.js';
import { conform, type Destination, type Receiver } from './results.js';
import { type Arm, switchOnConstructor, switchOnInteger } from './switches.js';
import { inVariable, type Value } from './value.js';

/** Binds the names that take the scrutinee's result, unless they are unused. */
function* receive(body: Body, node: Case, shortCuts: Receiver['shortCuts']): Deep<void> {
  const { graph } = body;
  const { scrutinee, tuple, binder } = node;
  const isInspected = node.constructors.length + node.literals.length > 0;
  const names = tuple?.binders ?? [binder];
  const wanted = names.map((name) => (name.uses > 0 || isInspected ? name.rep.value : undefined));
  let values: (Value | undefined)[];
  if (isSimple(scrutinee)) {
    values = conform(body, computeValues(body, scrutinee, wanted, !tuple), wanted);
  } else {
    const variables = wanted.map((of) => (of ? graph.variable(of) : undefined));
    const next = new Block();
    yield* nested(lowerExpression(body, scrutinee, { variables, next, shortCuts }));
    graph.place(next);
    values = variables.map((variable) => (variable === undefined ? undefined : inVariable(graph, variable, !tuple)));
  }
  body.known.set(binder, body.token);
  for (const [index, name] of names.entries()) {
    body.known.set(name, values[index + values.length - names.length] ?? body.token);
  }
}

/** A comparison, or a conversion to an enumeration, that only chooses a branch needs no value. */
function shortCut(body: Body, { scrutinee, binder, constructors, literals }: Case): Code | undefined {
  if (scrutinee.kind !== 'primop' || binder.uses > 0) return undefined;
  const args = (): Code[] => scrutinee.args.map((atom) => body.read(body.valueOf(atom)));
  if (scrutinee.name === 'tagToEnum#' && constructors.length > 0) return args()[0];
  const { test } = scrutinee.primop;
  return test && literals.length > 0 ? body.graph.hold('raw', test(...args())) : undefined;
}

function choose(
  body: Body,
  node: Case,
  direct: Code | undefined,
  arms: Arm<Alternative<unknown>>[],
  fallback: Block,
): void {
  const { graph, unit } = body;
  const value = direct ?? body.read(body.named(node.binder));
  const rep = node.binder.rep.value;
  if (node.constructors.length > 0) {
    const keyed = arms.map(([{ key }, target]): Arm<Constructor> => [key as Constructor, target]);
    if (direct)
      switchOnInteger(
        graph,
        'i64',
        value,
        keyed.map(([{ tag }, target]) => [BigInt(tag), target]),
        fallback,
      );
    else switchOnConstructor(unit, graph, value, keyed, fallback);
  } else if (rep === 'word') {
    const keyed = node.literals.map(
      ({ key }, index): Arm<bigint> => [body.valueOf(key).constant as bigint, arms[index][1]],
    );
    if (!direct) switchOnInteger(graph, 'i64', value, keyed, fallback);
    else {
      const targetOf = (truth: bigint): Block => keyed.find(([key]) => key === truth)?.[1] ?? fallback;
      graph.end({ kind: 'branch', code: value, yes: targetOf(1n), next: targetOf(0n) });
    }
  } else {
    for (const [index, { key }] of node.literals.entries()) {
      graph.branch(op(`${PREFIXES[rep]}.eq`, value, body.read(body.valueOf(key))), arms[index][1]);
    }
    graph.goto(fallback);
  }
}

function takeApart(body: Body, binder: Name, { key, binders }: Alternative<Constructor>): void {
  for (const [index, name] of binders.entries()) {
    if (name.uses === 0) continue;
    const { layout } = body.lowering.statics.describe(key);
    const field = readField(body.read(body.named(binder)), tagOf(key.tag), layout, index);
    body.known.set(name, body.held(name.rep.value, field));
  }
}

export function* lowerCase(body: Body, node: Case, destination: Destination): Deep<void> {
  const { graph, unit } = body;
  const { scrutinee, binder, constructors, literals, tuple, otherwise } = node;
  const alternatives: Alternative<unknown>[] = [...constructors, ...literals];
  const isComplete = constructors.length > 0 && constructors.length === constructors[0].key.family.size;
  const last: Alternative<unknown> | undefined = isComplete ? alternatives.pop() : undefined;
  const arms = alternatives.map((alternative): Arm<Alternative<unknown>> => [alternative, new Block()]);
  const fallback = new Block();
  const byTag = new Map(arms.map(([, block], index) => [constructors[index]?.key.tag, block]));
  const isSwitch = constructors.length > 0 && arms.length > 0;
  const direct = shortCut(body, node);
  if (!direct) yield* nested(receive(body, node, isSwitch ? (tag) => byTag.get(tag) ?? fallback : undefined));
  // In the alternatives, the scrutinee is known to be evaluated.
  const source = scrutinee.kind === 'name' && !tuple ? scrutinee.name : undefined;
  const before = source && body.known.get(source);
  if (source && before) body.known.set(source, body.named(binder));

  if (arms.length > 0) choose(body, node, direct, arms, fallback);
  const rest: Expression | undefined = last?.body ?? tuple?.body ?? otherwise;
  for (const [alternative, block] of arms) {
    graph.place(block);
    if (constructors.length > 0) takeApart(body, binder, alternative as Alternative<Constructor>);
    yield* nested(lowerExpression(body, alternative.body, destination));
  }
  if (arms.length > 0) graph.place(fallback);
  if (last) takeApart(body, binder, last as Alternative<Constructor>);
  if (rest) yield* nested(lowerExpression(body, rest, destination));
  else unit.stop(graph, `${placeOf(node) ?? body.owner}: no alternative of this case matches`);
  if (source && before) body.known.set(source, before);
}
