// A block is a run of `let` and `case` that ends in one expression. It knows the type of each variable in scope, and
// can make a value of any type. `size` bounds how much more text a method may write.

import { ARITHMETIC } from './arithmetic.js';
import { BOX, DOUBLE, FLOAT, INT, isLifted, STATE } from './types.js';

const LETTERS = { i: INT, s: INT, p: INT, d: DOUBLE, f: FLOAT };
const WORDS = ['0#', '1#', '-1#', '255##', '4294967296#', '-9223372036854775808#', '0xffffffffffffffff##', "'z'#"];
const FRACTIONS = ['0.0', '-0.0', '1.0', '0.1', '-2.5', '1.0e30', '3.0e-20', 'Infinity', 'NaN'];

export const namesOf = (variables) => variables.map(({ name }) => name);

export class Block {
  text = '';

  /**
   * A variable is `{ name, type }`. One that has a `counter` is a recursive function or join point, which must be
   * given that atom as an extra first argument. `joins` are the join points that the end of the block may jump to.
   */
  constructor(program, variables, joins = []) {
    this.program = program;
    this.random = program.random;
    this.types = program.types;
    this.variables = [...variables];
    this.joins = [...joins];
  }

  oneIn(count) {
    return this.random.below(count) === 0;
  }

  fresh(type) {
    return { name: `v${this.program.names++}`, type };
  }

  /** A block in tail position, which sees more variables. */
  branch(variables = []) {
    return new Block(this.program, [...this.variables, ...variables], this.joins);
  }

  /** A block for a closure or a scrutinee, out of which nothing jumps. */
  inner(variables = []) {
    return new Block(this.program, [...this.variables, ...variables]);
  }

  /** Prefers recent variables, which are local. */
  choose(isFit) {
    const fit = this.variables.filter(isFit);
    return fit.length > 0 ? this.random.pick(this.oneIn(3) ? fit : fit.slice(-4)) : undefined;
  }

  /** Nothing else may settle the representation of what an unknown call takes or gives. */
  binder({ name, type }, isInferred = false) {
    return (isInferred || type.kind !== 'unboxed') && !this.oneIn(4) ? name : `(${name} :: ${type.name})`;
  }

  /** Evaluates an expression, and returns the variable that names its value, or those of its components. */
  evaluate(expression, type, isInferred = false) {
    const variables = (type.components ?? [type]).map((each) => this.fresh(each));
    const binders = variables.map((variable) => this.binder(variable, isInferred));
    if (type.components && !isInferred && this.oneIn(2)) binders.unshift('_');
    this.text += `case (${expression}) of ${type.components ? `(# ${binders.join(', ')} #)` : binders[0]} ->\n`;
    this.variables.push(...variables);
    return variables[0].name;
  }

  compute(expression) {
    return this.evaluate(expression, INT, true);
  }

  allocate(type, size) {
    const variable = this.fresh(type);
    const value = this.value(type, size);
    this.text += `let { ${variable.name} = ${value} } in\n`;
    this.variables.push(variable);
    return variable.name;
  }

  literal(type) {
    if (type === STATE) return this.random.pick(['void#', 'realWorld#']);
    if (type === INT) return this.oneIn(3) ? this.random.pick(WORDS) : `${this.random.below(400) - 50}#`;
    const number = this.oneIn(4) ? this.random.pick(FRACTIONS) : `${this.random.below(99)}.${this.random.below(99)}`;
    return number + (type === DOUBLE ? '##' : '#');
  }

  /** A variable or literal, with no new statement. The top level has a variable of each lifted type. */
  existing(type) {
    const variable = this.choose((each) => each.type === type && !each.counter);
    return type.kind === 'unboxed' && (!variable || this.oneIn(5)) ? this.literal(type) : variable?.name;
  }

  atom(type, size = 0) {
    const existing = this.existing(type);
    if (existing && (size <= 0 || type.kind === 'unboxed' || this.oneIn(2))) return existing;
    if (isLifted(type)) return this.allocate(type, size);
    const item = this.atom(type.item);
    const length = this.random.pick([1, 2, 5, 300, 1500]);
    const made = type.kind === 'array' ? `newArray# [${length}# ${item} void#]` : `newMutVar# [${item} void#]`;
    return this.evaluate(made, this.types.tuple([type]));
  }

  atoms(types, size = 0) {
    return types.map((type) => this.atom(type, Math.floor(size / types.length)));
  }

  construction(type, size) {
    const { name, fields } = this.existing(type) ? this.random.pick(type.constructors) : type.constructors[0];
    return `${name} [${this.atoms(fields, size - 1).join(' ')}]`;
  }

  lambda(type, size, arity = 1 + this.random.below(type.parameters.length)) {
    const parameters = type.parameters.slice(0, arity).map((each) => this.fresh(each));
    const body = this.inner(parameters).finish(this.types.after(type, arity), size - 1);
    return `\\r [${parameters.map((each) => this.binder(each)).join(' ')}]\n${body}`;
  }

  /** The right side of a binding. */
  value(type, size) {
    if (size > 0 && this.oneIn(2)) return `${this.oneIn(3) ? '\\s' : '\\u'} []\n${this.inner().finish(type, size - 1)}`;
    if (type.kind === 'data') return this.construction(type, size);
    return this.lambda(type, size, size <= 0 || this.oneIn(2) ? type.parameters.length : undefined);
  }

  call({ name, type, counter }, count, size = 0) {
    return [name, counter, ...this.atoms(type.parameters.slice(0, count), size)].filter(Boolean).join(' ');
  }

  /** A call whose result has the type, if there is a function for it. */
  callFor(wanted, size) {
    const countFor = ({ type }) => (type.parameters?.length ?? 0) - (wanted.parameters?.length ?? 0);
    const callee = this.choose((each) => countFor(each) > 0 && this.types.after(each.type, countFor(each)) === wanted);
    return callee && this.call(callee, countFor(callee), size);
  }

  /** Returns the expression and its type. */
  primop(isFit = () => true) {
    const resultOf = ({ results }) => (results.length > 1 ? this.types.tuple([INT, INT]) : LETTERS[results]);
    const chosen = this.random.pick([...ARITHMETIC.values()].filter((each) => isFit(resultOf(each))));
    const args = [...chosen.operands].map((letter) => {
      const atom = this.atom(LETTERS[letter]);
      if (letter === 's') return this.compute(`andI# [${atom} 63#]`);
      return letter === 'p' ? this.compute(`orI# [${this.compute(`andI# [${atom} 65535#]`)} 1#]`) : atom;
    });
    return [`${chosen.name} [${args.join(' ')}]`, resultOf(chosen)];
  }

  /** An expression with no branches. */
  leaf(type, size, mayCall = true) {
    if (this.joins.length > 0 && !this.oneIn(3)) {
      const join = this.random.pick(this.joins.slice(-3));
      return this.call(join, join.type.parameters.length, size);
    }
    const call = mayCall && this.oneIn(2) && this.callFor(type, size);
    if (call) return call;
    if (type.components)
      return `(# ${[...(this.oneIn(2) ? ['void#'] : []), ...this.atoms(type.components, size)].join(', ')} #)`;
    if (type.kind === 'unboxed' && this.oneIn(2)) return this.primop((result) => result === type)[0];
    if (type.kind !== 'data' || this.oneIn(2)) return this.atom(type, size);
    if (type.constructors.some(({ fields }) => fields.length > 0)) return this.construction(type, size);
    return `tagToEnum# [${this.compute(`remWord# [${this.atom(INT)} ${type.constructors.length}#]`)}]`;
  }

  raise() {
    return this.oneIn(2) ? `raise# [${this.atom(BOX, 1)}]` : `raiseIO# [${this.atom(BOX, 1)} void#]`;
  }

  /** Ends the block with an expression, and returns all its text. */
  end(expression) {
    return this.text + expression;
  }

  /** Ends the block with random statements and a value of the type. */
  finish(type, size) {
    return this.program.finish(this, type, size);
  }
}
