// Thunks that only select a field, or only apply one of their variables to the others, share their code.

import { localGet } from '../../wasm/instructions.js';
import type { Code } from '../../wasm/mnemonics.js';
import { type Atom, type Closure, Global, type Name } from '../check/resolved.js';
import type { Lowering } from './body.js';
import { beginThunk } from './closures.js';
import type { Class, Graph } from './graph.js';
import { operandName, pointerNames } from './info-names.js';
import { type Layout, layOut, VALUE_TAG } from './layout.js';
import { evaluate, loadFields, readField, returnEvaluated } from './objects.js';

export interface StandardForm {
  info: number;
  layout: Layout;
  fields: Name[];
}

const MOST_ARGUMENTS = 4;

function localPointer(atom: Atom | Closure['body']): Name | undefined {
  return atom.kind === 'name' && atom.name.rep.value === 'pointer' && !(atom.name instanceof Global)
    ? atom.name
    : undefined;
}

function share(
  lowering: Lowering,
  name: string,
  { type, tag, fields }: { type: string; tag?: number; fields: Name[] },
  define: (graph: Graph, variables: number[]) => void,
): StandardForm {
  const { unit } = lowering;
  const layout = layOut(fields.map((): Class => 'pointer'));
  const info = unit.once(name, () => {
    const entry = unit.declare(name, ['pointer']);
    const graph = unit.define(entry, ['pointer']);
    const variables = loadFields(graph, layout);
    const made = unit.addInfo({
      type,
      name: `${type.toLowerCase()} (thunk)`,
      fields: pointerNames(layout, (index) => (type === 'Selector' ? 'source' : operandName(index))),
      layout,
      tag,
      entry,
    });
    beginThunk(lowering, graph, made, false);
    graph.check().needsRoom = true;
    unit.counters.tick(graph);
    define(graph, variables);
    return made;
  });
  return { info, layout, fields };
}

function selector(lowering: Lowering, { body }: Closure): StandardForm | undefined {
  if (body.kind !== 'case' || body.constructors.length !== 1) return undefined;
  const source = localPointer(body.scrutinee);
  const [{ key, binders, body: result }] = body.constructors;
  const index = binders.indexOf(localPointer(result) as Name);
  if (!source || index < 0 || key.family.size !== 1) return undefined;
  const { layout } = lowering.statics.describe(key);
  const tag = layout.offsets[index];
  return share(lowering, `select:${tag}`, { type: 'Selector', tag, fields: [source] }, (graph, [variable]) => {
    evaluate(lowering.unit, graph, variable);
    returnEvaluated(lowering.unit, graph, readField([localGet(variable)], VALUE_TAG, layout, index));
  });
}

function application(lowering: Lowering, { body }: Closure): StandardForm | undefined {
  if (body.kind !== 'call' || body.args.length > MOST_ARGUMENTS || lowering.unit.options.profile) return undefined;
  const fields = [body.callee, ...body.args.map(localPointer)];
  if (body.callee instanceof Global || body.callee.function || fields.includes(undefined)) return undefined;
  const form = { type: 'Application', fields: fields as Name[] };
  return share(lowering, `application:${body.args.length}`, form, (graph, variables) => {
    const [callee, ...args] = variables.map((variable): Code => [localGet(variable)]);
    const shape = args.map((): Class => 'pointer');
    graph.end({ kind: 'tail', ...lowering.applications.target(graph, callee, shape, args) });
  });
}

export function standardForm(lowering: Lowering, closure: Closure): StandardForm | undefined {
  return closure.isUpdatable ? (selector(lowering, closure) ?? application(lowering, closure)) : undefined;
}
