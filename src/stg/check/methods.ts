// GHC calls a method of a known instance by a name of its own, such as `GHC.Word.$fShowWord8_$cshowList`. Where the
// prelude has the instance but not that name, the method is taken out of the instance.

import { parse } from '../syntax/parser.js';
import type { Binding } from '../syntax/tree.js';
import type { Definition } from './namespace.js';

const METHOD = /^([\w.]+\.\$f([^_]+))_\$c(.+)$/;

type Find = (name: string) => Definition | undefined;

function bodyOf(definition: Definition | undefined) {
  const value = definition?.kind === 'binding' ? definition.binding.value : undefined;
  return value?.kind === 'closure' ? value : undefined;
}

/** How many other instances it takes. */
function contextSize(instance: string, find: Find): number {
  const closure = bodyOf(find(instance));
  if (closure?.parameters.length === 0 && closure.body.kind === 'variable') return contextSize(closure.body.name, find);
  return closure?.parameters.length ?? 0;
}

/** An instance is named for its class and then its type, with nothing between them. */
function selectorOf(method: string, classAndType: string, find: Find): string | undefined {
  for (let length = classAndType.length; length > 0; length--) {
    const dictionary = `C:${classAndType.slice(0, length)}`;
    const definition = find(dictionary);
    if (definition?.kind !== 'constructor') continue;
    const selector = definition.made.name.replace(dictionary, () => (/^p\d/.test(method) ? `$${method}` : method));
    const body = bodyOf(find(selector))?.body;
    const pattern = body?.kind === 'case' ? body.alternatives[0].pattern : undefined;
    return pattern?.kind === 'constructor' && pattern.name === dictionary ? selector : undefined;
  }
  return undefined;
}

export function methodOfInstance(name: string, find: Find): Binding | undefined {
  const [, instance, classAndType, method] = METHOD.exec(name) ?? [];
  const selector = instance && find(instance) && selectorOf(method, classAndType, find);
  if (!selector) return undefined;
  const context = Array.from({ length: contextSize(instance, find) }, (_, index) => `context${index}`).join(' ');
  const text = `${name} = ${context && `\\r [${context}]`} case ${instance} ${context} of class -> ${selector} class;`;
  return parse(text, 'prelude').declarations[0] as Binding;
}
