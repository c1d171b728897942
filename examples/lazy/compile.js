// A front end for a tiny lazy language. It builds STG's syntax tree, and ecru does the rest.
//
//   node compile.js primes.lazy primes.wasm && ecru run primes.wasm
//
//   program    = { name { name } "=" expression ";" }         `result` is printed
//   expression = "\" name "->" expression | "let" name "=" expression "in" expression
//              | "if" expression "then" expression "else" expression         0 is false
//              | operands with `:`, `<`, `+ -` and `* %` between them
//   operand    = simple { simple }
//   simple     = name | number | "(" expression ")"

import { readFileSync, writeFileSync } from 'node:fs';
import { compile, parse, StgError } from 'ecru/stg';

const KEYWORDS = ['let', 'in', 'if', 'then', 'else'];
const LEVELS = [['<'], ['+', '-'], ['*', '%']];

let temporaries = 0;
const fresh = (at) => ({ kind: 'variable', name: `value#${temporaries++}`, at });

const letIn = (bindings, body) => ({ kind: 'let', isRecursive: true, isJoin: false, bindings, body });

/** A function, a constructor, or a thunk that computes the body once, when something needs it. */
function bind({ name, at }, parameters, body) {
  const update = parameters.length > 0 ? 'reentrant' : 'updatable';
  const isValue = parameters.length === 0 && body.kind === 'construction';
  return { kind: 'binding', name, value: isValue ? body : { kind: 'closure', update, parameters, body, at }, at };
}

/** An argument in STG is a variable, so each other expression gets a name. This is what makes the language lazy. */
function withAtoms(expressions, use) {
  const atoms = expressions.map((each) => (each.kind === 'variable' ? each : fresh(each.at)));
  const bindings = atoms.flatMap((atom, i) => (atom === expressions[i] ? [] : [bind(atom, [], expressions[i])]));
  return bindings.length > 0 ? letIn(bindings, use(atoms)) : use(atoms);
}

const apply = (parts) =>
  withAtoms(parts, ([callee, ...args]) => ({ kind: 'application', callee, args, at: callee.at }));

function match(scrutinee, ...pairs) {
  return { kind: 'case', scrutinee, alternatives: pairs.map(([pattern, body]) => ({ pattern, body })) };
}

function choose(condition, yes, no) {
  const number = fresh();
  const zero = { kind: 'literal', literal: { kind: 'word', value: 0n } };
  const unbox = { kind: 'constructor', name: 'Number', binders: [{ name: number.name }] };
  return match(condition, [unbox, match(number, [zero, no], [{ kind: 'default' }, yes])]);
}

function translate(source) {
  // A token serves as a variable. It has a position, so ecru's errors point into this source.
  const tokens = [...source.text.matchAll(/--.*|->|\w+|\S|$/g)]
    .map(({ 0: name, index }) => ({ kind: 'variable', name, at: { source, offset: index } }))
    .filter(({ name }) => !name.startsWith('--'))
    .reverse();
  const next = () => tokens.at(-1);
  const accept = (...texts) => texts.includes(next().name) && tokens.pop();
  const seesName = () => /^[a-z]/.test(next().name) && !KEYWORDS.includes(next().name);
  const fail = (wanted) => {
    throw new StgError(`expected ${wanted}`, next());
  };
  const expect = (text) => accept(text) || fail(`\`${text}\``);
  const name = () => (seesName() ? tokens.pop() : fail('a name'));
  const after = (text) => expect(text) && expression();

  function simple() {
    if (seesName()) return name();
    if (/^\d+$/.test(next().name)) {
      const { name, at } = tokens.pop();
      return { kind: 'construction', name: 'Number', args: [{ kind: 'word', value: BigInt(name), at }], at };
    }
    if (!accept('(')) return undefined;
    const inside = expression();
    expect(')');
    return inside;
  }

  function operands(level) {
    if (level === LEVELS.length) {
      const parts = [simple() ?? fail('an expression')];
      for (let part = simple(); part; part = simple()) parts.push(part);
      return parts.length > 1 ? apply(parts) : parts[0];
    }
    let left = operands(level + 1);
    while (LEVELS[level].includes(next().name)) left = apply([tokens.pop(), left, operands(level + 1)]);
    return left;
  }

  function expression() {
    if (accept('if')) return choose(expression(), after('then'), after('else'));
    if (accept('let')) return letIn([bind(name(), [], after('='))], after('in'));
    if (accept('\\')) {
      const self = fresh(next().at);
      return letIn([bind(self, [name()], after('->'))], self);
    }
    const first = operands(0);
    return accept(':')
      ? withAtoms([first, expression()], (args) => ({ kind: 'construction', name: 'Cons', args }))
      : first;
  }

  const declarations = [];
  while (next().name !== '') {
    const [defined, parameters] = [name(), []];
    while (seesName()) parameters.push(name());
    declarations.push(bind(defined, parameters, after('=')));
    expect(';');
  }
  return { declarations };
}

try {
  const [input, output] = process.argv.slice(2);
  if (!output) throw new StgError('usage: node compile.js PROGRAM.lazy MODULE.wasm');
  const runtime = parse(readFileSync(new URL('runtime.stg', import.meta.url)), 'runtime.stg');
  writeFileSync(output, compile([translate({ name: input, text: readFileSync(input, 'utf8') }), runtime]));
} catch (error) {
  if (!(error instanceof StgError || error.syscall)) throw error;
  console.error(error.message);
  process.exitCode = 1;
}
