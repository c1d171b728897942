// What a random block may do on its way. Each statement adds text to the block, and variables to its scope.

import { namesOf } from './block.js';
import { show } from './show.js';
import { BOX, INT, STATE } from './types.js';

export function look(block, depth = 1 + block.random.below(3)) {
  const variable = block.choose(({ type, counter }) => !counter && (depth > 0 || type.kind === 'unboxed'));
  if (variable) block.text += `${show(variable, `${depth}#`)}\n`;
}

export function compute(block) {
  const [expression, type] = block.primop();
  block.evaluate(expression, type, true);
}

function allocate(block, size) {
  block.allocate(block.types.lifted(), size);
}

function defineFunction(block, size) {
  block.allocate(block.types.anyFunction(block.oneIn(3) ? 10 : 3), size);
  call(block, 0, block.variables.at(-1));
}

export function call(block, size, callee = block.choose(({ type }) => type.kind === 'function')) {
  if (!callee) return;
  const { length } = callee.type.parameters;
  const count = block.oneIn(3) ? 1 + block.random.below(length) : length;
  block.evaluate(block.call(callee, count, size), block.types.after(callee.type, count));
  if (block.oneIn(2)) look(block);
}

function scrutinise(block, size) {
  const type = block.types.result();
  block.evaluate(block.inner().finish(type, size), type);
  look(block);
}

function select(block) {
  const family = block.random.pick(block.types.families.filter(({ constructors }) => constructors.length === 1));
  const [{ name, fields }] = family.constructors;
  const binders = fields.map((type) => block.fresh(type));
  const lifted = binders.filter(({ type }) => type.kind === 'data' || type.kind === 'function');
  if (lifted.length === 0) return;
  const whole = block.atom(family, 2);
  for (let count = 1 + block.random.below(2); count > 0; count--) {
    const field = block.random.pick(lifted);
    const selector = block.fresh(field.type);
    block.text += `let { ${selector.name} = case ${whole} of ${name} ${namesOf(binders).join(' ')} -> ${field.name} } in\n`;
    block.variables.push(selector);
  }
  // The collector can then do the selecting.
  if (block.oneIn(2)) block.evaluate(whole, family);
}

function inspect(block) {
  const family = block.random.pick(block.types.families);
  if (block.oneIn(2)) block.compute(`dataToTag# [${block.atom(family, 1)}]`);
  else block.evaluate(`seq# [${block.atom(family, 1)} void#]`, block.types.tuple([family]));
  look(block);
}

function mutate(block, size) {
  const type = block.random.pick(block.types.values.filter(({ item }) => item));
  const target = block.atom(type);
  let place = `MutVar# [${target}`;
  if (type.kind === 'array') {
    const length = block.compute(`sizeofMutableArray# [${target}]`);
    place = `Array# [${target} ${block.oneIn(2) ? '0#' : block.compute(`remWord# [${block.atom(INT)} ${length}]`)}`;
  }
  if (!block.oneIn(3)) {
    const item = block.allocate(type.item, Math.min(size, 2));
    block.variables.pop();
    block.evaluate(`write${place} ${item} ${block.atom(STATE)}]`, STATE, true);
    // Only the container holds the item now, and there may be a collection before it is read.
    allocate(block, 0);
  }
  block.evaluate(`read${place} ${block.atom(STATE)}]`, block.types.tuple([type.item]));
  look(block);
}

function guard(block, size) {
  const result = block.types.tuple([block.types.lifted()]);
  const [action, handler, state, exception] = [result, result, STATE, BOX].map((type) => block.fresh(type));
  const body = block.inner([state]);
  if (block.oneIn(2)) {
    const parity = body.compute(`andI# [${body.atom(INT)} 1#]`);
    body.compute(`case ${parity} of { 0# -> 0#; _ -> raise# [${body.existing(BOX)}] }`);
  }
  block.text += `let { ${action.name} = \\r [${block.binder(state)}]\n${body.finish(result, size)};
${handler.name} = \\r [${exception.name} ${block.binder(state)}]\n${block.inner([exception]).finish(result, size >> 1)} } in\n`;
  block.evaluate(`catch# [${action.name} ${handler.name} void#]`, result);
}

/** A closure that counts down its first parameter, and until it reaches 0 may use the `group`. */
export function countdown(block, { type }, group, size, isJoin = false) {
  const [counter, less] = [block.fresh(INT), block.fresh(INT)];
  const parameters = type.parameters.map((each) => block.fresh(each));
  const start = () => (isJoin ? block.branch([counter, ...parameters]) : block.inner([counter, ...parameters]));
  const members = group.map((member) => ({ ...member, counter: less.name }));
  const step = start();
  (isJoin ? step.joins : step.variables).push(...members);
  if (!isJoin && block.oneIn(2)) call(step, 1, block.random.pick(members));
  return `\\r [${[counter, ...parameters].map((each) => block.binder(each)).join(' ')}] case ${counter.name} of {
0# -> ${start().finish(type.result, size >> 2)};
_ -> case -# [${counter.name} 1#] of ${less.name} ->\n${step.finish(type.result, size >> 1)} }`;
}

/** Returns the bindings of functions that call each other, and puts them in scope. */
export function recursiveFunctions(block, size) {
  const group = Array.from({ length: 1 + block.random.below(3) }, () => block.fresh(block.types.anyFunction(5)));
  const bindings = group.map((member) => `${member.name} = ${countdown(block, member, group, size)}`);
  block.variables.push(...group.map((member) => ({ ...member, counter: `${1 + block.random.below(4)}#` })));
  return bindings.join(';\n');
}

function recurse(block, size) {
  const bindings = recursiveFunctions(block, size);
  block.text += `letrec { ${bindings} } in\n`;
  call(block, 1, block.variables.at(-1));
}

/** Constructors that point at each other, and closures that hold them. */
function tieKnot(block, size) {
  const cells = Array.from({ length: 1 + block.random.below(3) }, () =>
    block.fresh(block.random.pick(block.types.families)),
  );
  const closure = block.fresh(block.types.lifted());
  const made = cells.map(({ type }) => block.random.pick(type.constructors));
  const outside = made.map(({ fields }) => block.atoms(fields));
  const body = block.inner(cells).finish(closure.type, size >> 1);
  const bindings = cells.map((cell, index) => {
    const field = (type, at) => [closure, ...cells].find((each) => each.type === type)?.name ?? outside[index][at];
    return `${cell.name} = ${made[index].name} [${made[index].fields.map(field).join(' ')}]`;
  });
  block.text += `letrec { ${bindings.join(';\n')};\n${closure.name} = \\u []\n${body} } in\n`;
  block.variables.push(closure, ...cells);
}

/** A recursion that is no tail call, thousands deep, with variables that live across each call. */
export function descend(block) {
  const { types, random } = block;
  const result = types.result();
  const deep = block.fresh(types.function(types.parameters(6), result));
  const arity = deep.type.parameters.length - (result.parameters?.length ?? 0);
  const [counter, less] = [block.fresh(INT), block.fresh(INT)];
  const parameters = deep.type.parameters.slice(0, arity).map((type) => block.fresh(type));
  const step = block.inner([counter, ...parameters]);
  compute(step);
  allocate(step, 0);
  let inward = step.call({ ...deep, counter: less.name }, arity);
  if ((result.kind === 'data' || result.kind === 'function') && block.oneIn(2)) inward = `let { t = ${inward} } in t`;
  step.evaluate(inward, result);
  look(step, 0);
  if (block.oneIn(2)) look(step, 1);
  const last = step.leaf(result, 0, false);
  const bottom = block.inner(parameters).finish(result, 6);
  block.text += `letrec { ${deep.name} = \\r [${[counter, ...parameters].map((each) => block.binder(each)).join(' ')}]
case ${counter.name} of { 0# -> ${bottom};\n_ -> case -# [${counter.name} 1#] of ${less.name} ->\n${step.end(last)} } } in\n`;
  block.evaluate(block.call({ ...deep, counter: `${3000 + random.below(3000)}#` }, arity), result);
  look(block);
}

const lookAround = (block) => look(block);

/** Those that are listed twice come twice as often. */
export const STATEMENTS = [
  ...[lookAround, compute, allocate, call, scrutinise].flatMap((statement) => [statement, statement]),
  defineFunction,
  select,
  inspect,
  mutate,
  guard,
  recurse,
  tieKnot,
];
