// Writes random programs that are well typed, and finds what each must print.

import { parse } from '../../../dist/stg/syntax/parser.js';
import { Random } from '../../support/random.js';
import { Block, namesOf } from './block.js';
import { Endless, evaluate } from './evaluate.js';
import { library } from './show.js';
import { call, countdown, descend, look, recursiveFunctions, STATEMENTS } from './statements.js';
import { DOUBLE, FLOAT, INT, isLifted, Types } from './types.js';

/** `main` runs so many trials, each under its own handler. */
const TRIALS = 6;
const TRIAL_SIZE = 24;

function alternative(block, pattern, variables, type, size) {
  const branch = block.branch(variables);
  return `${pattern} ->\n${branch.oneIn(30) ? branch.end(branch.raise()) : branch.finish(type, size)}`;
}

function matchConstructors(block, type, size) {
  const family = block.random.pick(block.types.families);
  const whole = block.fresh(family);
  const inner = block.inner();
  const scrutinee = block.oneIn(2) ? block.atom(family, 2) : inner.finish(family, size >> 2);
  const matched = family.constructors.filter(() => !block.oneIn(3));
  const share = Math.floor(size / (matched.length + 1));
  const alternatives = matched.map(({ name, fields }) => {
    const binders = fields.map((field) => block.fresh(field));
    return alternative(block, [name, ...namesOf(binders)].join(' '), [whole, ...binders], type, share);
  });
  if (matched.length < family.constructors.length) {
    alternatives.splice(block.random.below(matched.length + 1), 0, alternative(block, '_', [whole], type, share));
  }
  return `case (${scrutinee}) of ${whole.name} {\n${alternatives.join(';\n')} }`;
}

function matchLiterals(block, type, size) {
  const kind = block.oneIn(5) ? block.random.pick([DOUBLE, FLOAT]) : INT;
  const isDense = kind === INT && !block.oneIn(3);
  const literal = () => (isDense ? `${block.random.below(8)}#` : block.literal(kind));
  const literals = Array.from({ length: 1 + block.random.below(6) }, literal);
  // No two patterns may be equal, however they are written.
  const values = literals.map((text) => parse(`x = ${text}`).declarations[0].value.value);
  const keys = values.map((value) => (kind === INT ? BigInt.asIntN(64, value) : value));
  const patterns = [...literals.filter((_, index) => keys.indexOf(keys[index]) === index), '_'];
  const scrutinee = isDense ? `andI# [${block.atom(INT)} 7#]` : block.atom(kind);
  const alternatives = patterns.map((each) => alternative(block, each, [], type, Math.floor(size / patterns.length)));
  return `case ${scrutinee} of {\n${alternatives.join(';\n')} }`;
}

function defineJoins(block, result, size) {
  const isRecursive = block.oneIn(2);
  const joinPoint = () => block.fresh({ parameters: block.oneIn(4) ? [] : block.types.parameters(6), result });
  const group = Array.from({ length: 1 + block.random.below(isRecursive ? 3 : 2) }, joinPoint);
  const bindings = group.map((member) => {
    if (isRecursive) return `${member.name} = ${countdown(block, member, group, size >> 1, true)}`;
    const parameters = member.type.parameters.map((type) => block.fresh(type));
    const body = block.branch(parameters).finish(result, size >> 2);
    return `${member.name} = \\r [${parameters.map((each) => block.binder(each)).join(' ')}]\n${body}`;
  });
  const rest = block.branch();
  rest.joins.push(...group.map((member) => ({ ...member, counter: isRecursive && `${block.random.below(7)}#` })));
  return `${isRecursive ? 'joinrec' : 'join'} { ${bindings.join(';\n')} } in\n${rest.finish(result, size >> 1)}`;
}

const ENDINGS = [matchConstructors, matchConstructors, matchLiterals, defineJoins];

class Program {
  names = 0;

  constructor(random) {
    this.random = random;
    this.types = new Types(random);
  }

  finish(block, type, size) {
    let left = size;
    while (left > 0 && !block.oneIn(6)) {
      const share = this.random.below(1 + (left >> 1));
      this.random.pick(STATEMENTS)(block, share);
      left -= share + 1;
    }
    return block.end(left > 1 ? this.random.pick(ENDINGS)(block, type, left) : block.leaf(type, left));
  }

  /** A top-level binding cannot have statements before it, so one that needs them becomes a thunk. */
  global(top, type, size) {
    const block = top.inner();
    const variable = top.fresh(type);
    const value = block.value(type, size).replace(/^\\s/, '\\u');
    top.variables.push(variable);
    return `${variable.name} = ${block.text ? block.end(`let { value = ${value} } in value`) : value};`;
  }

  trial(top, index, isDeep) {
    const block = top.inner();
    if (isDeep) descend(block);
    for (let count = 0; count < 3; count++) call(block, 2);
    const type = this.types.result();
    block.evaluate(block.inner().finish(type, TRIAL_SIZE), type);
    for (let count = 0; count < 4; count++) look(block);
    return `trial${index} = \\r [s]\n${block.end('(# s, trial0 #)')};`;
  }

  write(isDeep) {
    const { types } = this;
    const top = new Block(this, []);
    const lifted = types.values.filter(isLifted);
    const parts = [library(types.families), ...lifted.map((type) => this.global(top, type, 0))];
    for (let count = 0; count < 8; count++) {
      parts.push(this.global(top, count % 2 === 0 ? types.lifted() : types.anyFunction(10), 10));
    }
    parts.push(`${recursiveFunctions(top, 12)};`);
    let main = 'main = \\r [s]\n';
    for (let index = 0; index < TRIALS; index++) {
      parts.push(this.trial(top, index, isDeep && index % 3 === 1));
      main += `case catch# [trial${index} caught s] of (# _, _ #) -> case foreign putchar [10# s] of _ ->\n`;
    }
    // The exception may be a thunk that raises another, so it is not looked at.
    return [
      ...parts,
      "caught = \\r [e s] case foreign putchar ['!'# s] of _ -> (# s, e #);",
      `${main}(# s, main #);\n`,
    ].join('\n');
  }
}

/** Returns `{ text, output, steps }` for the first program from this seed that ends soon enough. */
export function randomProgram(seed, { isDeep = false } = {}) {
  const random = new Random(seed);
  for (;;) {
    const characters = [...new Program(random).write(isDeep)];
    try {
      const { output, steps, reentered } = evaluate(parse(characters.join('')), isDeep ? 600_000 : 30_000);
      // Only a run shows which thunks are really entered once.
      for (const { at } of reentered) characters[at.offset + 1] = 'u';
      return { text: characters.join(''), output, steps };
    } catch (error) {
      if (!(error instanceof Endless)) throw error;
    }
  }
}
