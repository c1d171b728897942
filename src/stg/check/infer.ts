// Infers representations, which STG does not write down, and reports those that disagree. It runs over the whole
// program at once: an argument and its parameter, a field and its binder, and a result and its use are each joined.
//
// A function that never returns may be called for any result, so results flow only one way, from where they are made.

import { F32, F64, I32, I64, type ValueType } from '../../wasm/module.js';
import { type Deep, finish, nested } from '../deep.js';
import { StgError } from '../diagnostics.js';
import { repOfLetter } from '../primops/primop.js';
import type { Literal, Located } from '../syntax/tree.js';
import {
  type Atom,
  type Call,
  type Case,
  type CheckedProgram,
  type Closure,
  type Construction,
  type Expression,
  type Foreign,
  type Global,
  type Name,
  type Rep,
  RepVariable,
  toRep,
} from './resolved.js';
import { counted } from './suggest.js';

/** A foreign call's result may be taken with or without a tuple around it. */
interface Result {
  components: RepVariable[];
  form: 'plain' | 'tuple' | 'either';
  origin: Located;
}

/** Where the results of a function or a scrutinee arrive. */
interface Sink {
  first?: Result;
  waiting: ((result: Result) => void)[];
}

type Exports = CheckedProgram['exports'];

const WORDS: Record<Rep, string> = { pointer: 'a pointer', word: 'an Int#', double: 'a Double#', float: 'a Float#' };
const REPS = new Map<ValueType, Rep>([
  [I32, 'pointer'],
  [I64, 'word'],
  [F64, 'double'],
  [F32, 'float'],
]);

export function repOfLiteral({ kind }: Literal): Rep {
  return kind === 'double' || kind === 'float' ? kind : 'word';
}

export function repOf(atom: Atom): RepVariable {
  if (atom.kind === 'name') return atom.name.rep;
  return new RepVariable(atom.kind === 'nullary' ? 'pointer' : repOfLiteral(atom));
}

function demand(actual: RepVariable, wanted: RepVariable | Rep, subject: string, user: string, node: Located): void {
  if (actual.join(wanted)) return;
  const rep = typeof wanted === 'string' ? wanted : wanted.value;
  throw new StgError(`${subject} is ${WORDS[actual.value]}, but ${user} ${WORDS[rep]}`, node);
}

function pass(atom: Atom, wanted: RepVariable | Rep, taker: string, node: Located): void {
  const subject = atom.kind === 'name' ? `\`${atom.name.text}\`` : 'this';
  demand(repOf(atom), wanted, subject, `\`${taker}\` takes`, atom.at ? atom : node);
}

/** Components are matched from the last, and those left over are state tokens. */
function match(made: Result, wanted: Result, user: string, node: Located): void {
  const tuple = [made, wanted].find(({ form }) => form === 'tuple');
  const describe = ({ form, components }: Result): string =>
    form === 'tuple' ? `an unboxed tuple of ${components.length}` : 'a single value';
  const refuse = (): never => {
    throw new StgError(`the result is ${describe(made)}, but ${user} ${describe(wanted)}`, node);
  };
  if (tuple?.components.length && (made.form === 'plain' || wanted.form === 'plain')) refuse();
  if (made.form === 'either' && wanted.components.length === 0) return;
  for (let back = 1; back <= Math.max(made.components.length, wanted.components.length); back++) {
    const [ours, theirs] = [made.components.at(-back), wanted.components.at(-back)];
    if (ours && theirs) demand(ours, theirs, 'the result', user, node);
    else if (back > Math.min(made.components.length, wanted.components.length) + 1) refuse();
    else if (!(ours ?? theirs)?.join('pointer')) refuse();
  }
}

function plain(rep: RepVariable | Rep, origin: Located): Result {
  return { components: [typeof rep === 'string' ? new RepVariable(rep) : rep], form: 'plain', origin };
}

class Inference {
  private readonly sinks = new Map<Closure, Sink>();
  private readonly ready: (() => void)[] = [];
  private readonly defaults: (() => void)[] = [];

  run(globals: Global[], exports: Exports): void {
    for (const global of globals) this.declare(global);
    for (const global of globals) finish(this.binding(global));
    for (const each of exports) this.exported(each);
    for (const action of this.ready) action();
    for (const action of this.defaults) action();
  }

  private sinkOf(closure: Closure): Sink {
    const sink = this.sinks.get(closure) ?? { waiting: [] };
    this.sinks.set(closure, sink);
    return sink;
  }

  private produce(sink: Sink, result: Result): void {
    if (sink.first) {
      match(result, sink.first, 'another branch gives', result.origin);
      return;
    }
    sink.first = result;
    for (const listener of sink.waiting) this.ready.push(() => listener(result));
  }

  private listen(sink: Sink, listener: (result: Result) => void): void {
    const { first } = sink;
    if (first) this.ready.push(() => listener(first));
    else sink.waiting.push(listener);
  }

  private declare({ rep, value }: Name): void {
    if (value) rep.join(value.kind === 'closure' || value.kind === 'construction' ? 'pointer' : repOfLiteral(value));
  }

  private *binding(name: Name, joinSink?: Sink): Deep<void> {
    const { value } = name;
    if (value?.kind === 'construction') this.construction(value);
    if (value?.kind !== 'closure') return;
    const sink = joinSink ?? this.sinkOf(value);
    if (name.isThunk)
      this.listen(sink, (result) => match(result, plain('pointer', value), 'a thunk gives', result.origin));
    value.parameters.forEach(({ rep }, index) => {
      const hint = toRep(value.hints[index]);
      if (hint) this.defaults.push(() => rep.join(hint));
    });
    yield* nested(this.expression(value.body, sink));
  }

  private construction(node: Construction): void {
    for (const [index, atom] of node.args.entries()) pass(atom, node.made.fields[index], node.made.name, node);
  }

  private call(node: Call, sink: Sink): void {
    const { callee, args } = node;
    const closure = callee.joinContext ? (callee.value as Closure) : callee.function;
    if (callee.value?.kind === 'construction') throw new StgError(`\`${callee.text}\` is not a function`, node);
    demand(callee.rep, 'pointer', `\`${callee.text}\``, 'a function is', node);
    if (!closure) return;
    const { parameters } = closure;
    for (const [index, { rep }] of parameters.slice(0, args.length).entries())
      pass(args[index], rep, callee.text, node);
    if (callee.joinContext) return;
    if (args.length < parameters.length) {
      callee.escapes = true;
      this.produce(sink, plain('pointer', node));
    } else if (args.length === parameters.length) {
      this.listen(this.sinkOf(closure), (result) => this.produce(sink, { ...result, origin: node }));
    } else {
      const user = `\`${callee.text}\` has more arguments than parameters, so it must give`;
      this.listen(this.sinkOf(closure), (result) => match(result, plain('pointer', node), user, node));
    }
  }

  /** The host passes and takes boxed values. */
  private exported({ declaration, target }: Exports[number]): void {
    const { parameters, result, isAction } = declaration;
    const closure = target.function;
    if (!closure) return;
    const count = parameters.length + Number(isAction);
    for (const { rep, text } of closure.parameters.slice(0, count)) {
      demand(rep, 'pointer', `\`${text}\``, 'an export is given', declaration);
    }
    if (closure.parameters.length > count && (isAction || result !== 'value')) {
      const cause = `\`${target.text}\` takes ${counted(closure.parameters.length, 'argument')}, and this type gives it`;
      throw new StgError(`${cause} ${count}. \`IO\` stands for a state token.`, declaration);
    }
    if (closure.parameters.length !== count || (isAction && result === 'unit')) return;
    const wanted: Result = { ...plain('pointer', declaration), form: isAction ? 'tuple' : 'plain' };
    this.listen(this.sinkOf(closure), (made) => match(made, wanted, 'this export gives', declaration));
  }

  private foreign(node: Foreign, sink: Sink): void {
    const { target, args, result } = node;
    if ('type' in target) {
      const name = target.name?.split('/').at(-1) ?? '';
      for (const [index, atom] of args.entries())
        pass(atom, REPS.get(target.type.params[index]) ?? 'pointer', name, node);
      result?.join(REPS.get(target.type.results[0]) as Rep);
    } else {
      this.defaults.push(() => result?.join('word'));
    }
    this.produce(sink, { components: result ? [result] : [], form: result ? 'either' : 'tuple', origin: node });
  }

  private *caseOf(node: Case, sink: Sink): Deep<void> {
    const { scrutinee, binder, constructors, literals, tuple, otherwise } = node;
    const inner: Sink = { waiting: [] };
    if (scrutinee.kind === 'name') this.produce(inner, plain(scrutinee.name.rep, scrutinee));
    else yield* nested(this.expression(scrutinee, inner));
    const wanted: Result = tuple
      ? { components: tuple.binders.map(({ rep }) => rep), form: 'tuple', origin: tuple }
      : plain(binder.rep, node);
    if (tuple?.binders.length && binder.uses > 0) {
      throw new StgError('an unboxed tuple has no name. Use its components.', binder.origin);
    }
    const isIgnored = !tuple && binder.uses + constructors.length + literals.length === 0;
    const isVoid = isIgnored || tuple?.binders.length === 0;
    if (isVoid && scrutinee.kind === 'foreign' && !('type' in scrutinee.target)) scrutinee.result = undefined;
    const consume = (result: Result): void => match(result, wanted, 'this case takes', node);
    // Where the result is known, a later disagreement is blamed on the use and not on the case.
    if (inner.first && !isIgnored) consume(inner.first);
    else if (!isIgnored) this.listen(inner, consume);

    for (const { key, binders, ...origin } of constructors) {
      demand(binder.rep, 'pointer', 'the scrutinee', `\`${key.name}\` is`, origin);
      for (const [index, field] of binders.entries()) {
        demand(field.rep, key.fields[index], `\`${field.text}\``, `\`${key.name}\` holds`, field.origin);
      }
    }
    for (const { key, ...origin } of literals) {
      if (key.kind === 'string') throw new StgError('a string cannot be a pattern', origin);
      demand(binder.rep, repOfLiteral(key), 'the scrutinee', 'this pattern is', origin);
    }
    for (const { body } of [...constructors, ...literals, ...(tuple ? [tuple] : [])]) {
      yield* nested(this.expression(body, sink));
    }
    if (otherwise) yield* nested(this.expression(otherwise, sink));
  }

  private *expression(node: Expression, sink: Sink): Deep<void> {
    switch (node.kind) {
      case 'call':
        return this.call(node, sink);
      case 'foreign':
        return this.foreign(node, sink);
      case 'case':
        return yield* this.caseOf(node, sink);
      case 'cost-centre':
        return yield* nested(this.expression(node.body, sink));
      case 'construction':
        this.construction(node);
        return this.produce(sink, plain('pointer', node));
      case 'tuple':
        return this.produce(sink, { components: node.args.map(repOf), form: 'tuple', origin: node });
      case 'primop': {
        const { parameters, results, isTuple, returns } = node.primop;
        for (const [index, atom] of node.args.entries()) pass(atom, repOfLetter(parameters[index]), node.name, node);
        const components = [...results].map((letter) => new RepVariable(repOfLetter(letter)));
        return returns
          ? this.produce(sink, { components, form: isTuple ? 'tuple' : 'plain', origin: node })
          : undefined;
      }
      case 'let':
      case 'join':
        for (const name of node.names) this.declare(name);
        for (const name of node.names) yield* nested(this.binding(name, node.kind === 'join' ? sink : undefined));
        return yield* nested(this.expression(node.body, sink));
      default:
        // GHC returns a thunk that it knows will fail in place of any result.
        if (node.kind !== 'name' || !node.name.isThunk) this.produce(sink, plain(repOf(node), node));
    }
  }
}

export function inferRepresentations(globals: Global[], exports: Exports): void {
  new Inference().run(globals, exports);
}
