// How a random program shows its values: one character, a hash, for each number and tag that it looks at.

import { BOX, DOUBLE, FLOAT, INT } from './types.js';

const NUMBERS = String.raw`
showInt = \r [x] case timesWord# [x 0x9e3779b97f4a7c15##] of h -> case uncheckedShiftRL# [h 58#] of top ->
  case +# [top 48#] of c -> foreign putchar [c void#];
showDouble = \r [x] case ==## [x x] of {
  0# -> showInt 1#;
  _ -> case newByteArray# [8# void#] of (# s, bytes #) -> case writeDoubleArray# [bytes 0# x s] of s1 ->
    case readIntArray# [bytes 0# s1] of (# _, bits #) -> showInt bits };
showFloat = \r [x] case float2Double# [x] of d -> showDouble d;`;

const SHOWERS = new Map([
  [INT, 'showInt'],
  [DOUBLE, 'showDouble'],
  [FLOAT, 'showFloat'],
]);

/** The start of an expression that shows `name`, forcing it to `depth` levels. A function is only evaluated. */
export function show({ name, type }, depth) {
  if (type.kind === 'function') return `case ${name} of _ -> `;
  if (type.kind === 'data') return `case show${type.name} ${depth} ${name} of _ -> `;
  if (!type.item) return SHOWERS.has(type) ? `case ${SHOWERS.get(type)} ${name} of _ -> ` : '';
  const read = type.kind === 'array' ? `readArray# [${name} 0# void#]` : `readMutVar# [${name} void#]`;
  return `case ${read} of (# _, item #) -> ${show({ name: 'item', type: type.item }, depth)}`;
}

function showFamily({ name, constructors }) {
  const alternatives = constructors.map((each, tag) => {
    const fields = each.fields.map((type, index) => ({ name: `f${index}`, type }));
    const shown = fields.map((field) => show(field, 'less')).join('');
    return `  ${[each, ...fields].map(({ name }) => name).join(' ')} -> ${shown}showInt ${tag}#`;
  });
  return `show${name} = \\r [depth x] case depth of { 0# -> 0#; _ -> case -# [depth 1#] of less -> case x of {
${alternatives.join(';\n')} } };`;
}

function declare({ name, constructors }) {
  const alternatives = constructors.map(({ name, fields }) =>
    [name, ...fields.map((type) => `(${type.name})`)].join(' '),
  );
  return `data ${name} = ${alternatives.join('\n  | ')};`;
}

/** The declarations of the families, and the functions that `show` calls. */
export function library(families) {
  return [...families.map(declare), NUMBERS, ...[BOX, ...families].map(showFamily)].join('\n');
}
