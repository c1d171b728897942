// The reference evaluator: call by need, straight from the syntax tree, with none of the compiler's ideas.
//
// A value is a BigInt, a number, TOKEN, an array (an unboxed tuple, less its state token), a Thunk, a Lambda, a
// constructor `{ name, fields }`, or what a primop made. Each function that evaluates is a generator, and calls another
// by yielding it, so that a program may recurse deeply.

import { ARITHMETIC } from './arithmetic.js';

const TOKEN = Symbol('state token');

/** The program loops, or takes more steps than it was given. */
export class Endless extends Error {}

class Raised {
  constructor(value) {
    this.value = value;
  }
}

class Thunk {
  state = 'fresh';
  constructor(closure, scope) {
    Object.assign(this, { closure, scope });
  }
}

class Lambda {
  constructor(closure, scope, held = []) {
    Object.assign(this, { closure, scope, held });
  }
}

const MUTATION = {
  'newMutVar#': (value) => [{ value }],
  'readMutVar#': (variable) => [variable.value],
  'writeMutVar#': (variable, value) => {
    variable.value = value;
  },
  'newArray#': (length, value) => [{ items: Array(Number(length)).fill(value) }],
  'sizeofMutableArray#': ({ items }) => BigInt(items.length),
  'readArray#': ({ items }, index) => [items[index]],
  'writeArray#': ({ items }, index, value) => {
    items[index] = value;
  },
  'newByteArray#': (length) => [new DataView(new ArrayBuffer(Number(length)))],
  'writeDoubleArray#': (bytes, index, value) => bytes.setFloat64(8 * Number(index), value, true),
  'readIntArray#': (bytes, index) => [bytes.getBigInt64(8 * Number(index), true)],
};

function bind(scope, binders, values) {
  return binders.reduce((outer, { name }, index) => ({ name, value: values[index], outer }), scope);
}

class Evaluator {
  output = '';
  steps = 0;
  /** The closures marked `\s` that were entered again, which the program must not do. */
  reentered = new Set();
  tags = new Map([['I#', 0]]);
  globals = new Map([
    ['void#', TOKEN],
    ['realWorld#', TOKEN],
  ]);

  constructor({ declarations }, mostSteps) {
    this.mostSteps = mostSteps;
    for (const { constructors = [] } of declarations) {
      for (const [tag, { name }] of constructors.entries()) this.tags.set(name, tag);
    }
    const bindings = declarations.filter(({ kind }) => kind === 'binding');
    const values = bindings.map(({ value }) => this.allocate(value));
    for (const [index, { name }] of bindings.entries()) this.globals.set(name, values[index]);
    for (const [index, { value }] of bindings.entries()) this.fill(values[index], value, undefined);
  }

  atom(atom, scope) {
    if (atom.kind !== 'variable') return atom.kind === 'word' ? BigInt.asIntN(64, atom.value) : atom.value;
    for (let entry = scope; entry; entry = entry.outer) if (entry.name === atom.name) return entry.value;
    return this.globals.get(atom.name) ?? this.fill({}, { name: atom.name, args: [] });
  }

  /** An object is made first and filled later, so that it may refer to itself. */
  allocate(value) {
    if (value.kind === 'construction') return {};
    return value.parameters.length > 0 ? new Lambda(value) : new Thunk(value);
  }

  fill(object, value, scope) {
    if (value.kind === 'closure') return Object.assign(object, { scope });
    if (!this.tags.has(value.name)) throw new Error(`${value.name} is not in scope`);
    return Object.assign(object, {
      tag: this.tags.get(value.name),
      fields: value.args.map((a) => this.atom(a, scope)),
    });
  }

  *force(thunk) {
    if (!(thunk instanceof Thunk)) return thunk;
    const { closure, scope, state } = thunk;
    if (closure.update === 'reentrant') return yield this.evaluate(closure.body, scope);
    if (state === 'entered') throw new Endless();
    if (state !== 'fresh' && closure.update === 'single-entry') this.reentered.add(closure);
    if (state === 'fresh') {
      thunk.state = 'entered';
      try {
        thunk.result = yield this.evaluate(closure.body, scope);
      } catch (error) {
        if (!(error instanceof Raised)) throw error;
        thunk.result = error;
      }
      thunk.state = 'done';
    }
    if (thunk.result instanceof Raised) throw thunk.result;
    return thunk.result;
  }

  *apply(callee, args) {
    const { closure, scope, held } = yield this.force(callee);
    const all = [...held, ...args];
    const arity = closure.parameters.length;
    if (all.length < arity) return new Lambda(closure, scope, all);
    const result = yield this.evaluate(closure.body, bind(scope, closure.parameters, all));
    return all.length > arity ? yield this.apply(result, all.slice(arity)) : result;
  }

  *primop(name, args) {
    switch (name) {
      case 'raise#':
      case 'raiseIO#':
        throw new Raised(args[0]);
      case 'catch#':
        try {
          return yield this.apply(args[0], [TOKEN]);
        } catch (error) {
          if (!(error instanceof Raised)) throw error;
          return yield this.apply(args[1], [error.value, TOKEN]);
        }
      case 'seq#':
        return [yield this.force(args[0])];
      case 'dataToTag#':
        return BigInt((yield this.force(args[0])).tag);
      case 'tagToEnum#':
        return { tag: Number(args[0]), fields: [] };
      default:
        return (ARITHMETIC.get(name)?.compute ?? MUTATION[name])(...args) ?? TOKEN;
    }
  }

  matches({ kind, name, literal }, value) {
    if (kind === 'constructor') return this.tags.get(name) === value.tag;
    return kind === 'tuple' || (kind === 'literal' && this.atom(literal) === value);
  }

  *evaluate(node, scope) {
    if (++this.steps > this.mostSteps) throw new Endless();
    const args = node.args?.map((atom) => this.atom(atom, scope));
    switch (node.kind) {
      case 'application':
        return yield this.apply(this.atom(node.callee, scope), args);
      case 'construction':
        return this.fill({}, node, scope);
      case 'tuple':
        return args.filter((value) => value !== TOKEN);
      case 'primop':
        return yield this.primop(node.name, args);
      case 'foreign':
        this.output += String.fromCharCode(Number(args[0]));
        return args[0];
      case 'let': {
        const objects = node.bindings.map(({ value }) => this.allocate(value));
        const inner = bind(scope, node.bindings, objects);
        for (const [index, { value }] of node.bindings.entries()) {
          this.fill(objects[index], value, node.isRecursive ? inner : scope);
        }
        return yield this.evaluate(node.body, inner);
      }
      case 'case': {
        const value = yield this.evaluate(node.scrutinee, scope);
        const { pattern, body } =
          node.alternatives.find(({ pattern }) => this.matches(pattern, value)) ??
          node.alternatives.find(({ pattern }) => pattern.kind === 'default');
        const { binder, binders = [] } = pattern;
        let fields = value.fields ?? [];
        if (pattern.kind === 'tuple') fields = binders.length > value.length ? [TOKEN, ...value] : value;
        const named = bind(scope, [node.binder, binder].filter(Boolean), [value, value]);
        return yield this.evaluate(body, bind(named, binders, fields));
      }
      default:
        return yield this.force(this.atom(node, scope));
    }
  }
}

/** Runs `main`, and returns `{ output, steps, reentered }`. */
export function evaluate(program, mostSteps) {
  const evaluator = new Evaluator(program, mostSteps);
  const calls = [evaluator.apply(evaluator.globals.get('main'), [TOKEN])];
  let resume = (call) => call.next();
  while (calls.length > 0) {
    try {
      const { done, value } = resume(calls.at(-1));
      if (done) calls.pop();
      else calls.push(value);
      resume = (call) => call.next(value);
    } catch (error) {
      calls.pop();
      if (calls.length === 0 || !(error instanceof Raised)) throw error;
      resume = (call) => call.throw(error);
    }
  }
  return evaluator;
}
