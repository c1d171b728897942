// Writes random C programs that build and checksum object graphs, out of the parts in programs/generated.h.
// Expressions only allocate and statements alone mutate, so no output depends on the order of evaluation.

import { Random } from '../support/random.js';

const FUNCTION_COUNT = 6;
const VARIABLE_COUNT = 6;

/** The types that a variable can have, with the suffix of their `wrap_` and `unwrap_` functions. */
const HOLDERS = [
  { type: 'Node *' },
  { type: 'Node *' },
  { type: 'uint64_t', suffix: 'low' },
  { type: 'uint64_t', suffix: 'high' },
  { type: 'double', suffix: 'double' },
  { type: 'uint32_t *', suffix: 'field' },
  { type: 'Node *', suffix: 'end' },
  { type: 'uintptr_t', suffix: 'tagged' },
  { type: 'Pair', suffix: 'pair' },
  { type: 'Lanes', suffix: 'lanes' },
];

const wrap = ({ suffix }, node) => (suffix ? `wrap_${suffix}(${node})` : node);
const unwrap = ({ suffix }, value) => (suffix ? `unwrap_${suffix}(${value})` : value);
const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const indent = (lines) => lines.map((line) => `  ${line}`);

/** Writes the body of one function, which may call the `callees`. */
class FunctionWriter {
  names = 0;

  constructor(random, signature, callees) {
    this.random = random;
    this.signature = signature;
    this.callees = callees;
    this.variables = signature.parameters.map((holder, index) => ({ name: `p${index}`, holder }));
  }

  write() {
    const { name, result, attribute } = this.signature;
    const parameters = this.variables.map((variable) => `${variable.holder.type} ${variable.name}`).join(', ');
    const body = [
      `if (--fuel < 0) return ${wrap(result, 'leaf(1)')};`,
      ...times(VARIABLE_COUNT - this.variables.length, () => this.declaration()),
      ...this.block(3, 6),
      ...this.variables.filter(() => this.random.below(2)).map((v) => `observe(${unwrap(v.holder, v.name)});`),
      `return ${wrap(result, this.node(2))};`,
    ];
    return [
      `${attribute}static ${result.type} ${name}(${parameters}) {`,
      ...indent(body),
      '}',
      `static __typeof__(${name}) *volatile ${name}_pointer = ${name};`,
      '',
    ];
  }

  fresh(prefix) {
    return `${prefix}${this.names++}`;
  }

  declaration() {
    const variable = { name: this.fresh('v'), holder: this.random.pick(HOLDERS) };
    const line = `${variable.holder.type} ${variable.name} = ${wrap(variable.holder, this.node(1))};`;
    this.variables.push(variable);
    return line;
  }

  variable() {
    const { holder, name } = this.random.pick(this.variables);
    return unwrap(holder, name);
  }

  number() {
    return `(${this.variable()}->value * 69069u + ${this.random.below(1 << 24)}u)`;
  }

  condition() {
    return `${this.number()} >> ${8 + this.random.below(16)} & 1`;
  }

  node(depth) {
    if (depth === 0) return this.variable();
    const inner = () => this.node(depth - 1);
    return this.random.pick([
      () => this.variable(),
      () => `leaf(${this.number()})`,
      () => `leaf(${this.random.below(1 << 24)}u)`,
      () => `join(${inner()}, ${inner()}, ${this.number()})`,
      () => `${inner()}->${this.random.pick(['left', 'right'])}`,
      () => `(${this.condition()} ? ${inner()} : ${inner()})`,
    ])();
  }

  assign(node) {
    const { holder, name } = this.random.pick(this.variables);
    return `${name} = ${wrap(holder, node)};`;
  }

  call() {
    if (this.callees.length === 0) return this.assign(this.node(3));
    const { name, result, parameters } = this.random.pick(this.callees);
    const values = parameters.map((holder) => wrap(holder, this.node(1)));
    return this.assign(unwrap(result, `${name}${this.random.pick(['', '_pointer'])}(${values.join(', ')})`));
  }

  simpleStatement() {
    return this.random.pick([
      () => this.assign(this.node(2)),
      () => this.assign(this.node(2)),
      () => this.call(),
      () => this.call(),
      () => `observe(${this.node(1)});`,
      () => `{ Node *child = ${this.node(2)}; ${this.variable()}->${this.random.pick(['left', 'right'])} = child; }`,
      () => `shared = ${this.node(1)};`,
      () => `${this.assign('shared')} shared = leaf(2);`,
    ])();
  }

  compoundStatement(depth) {
    const body = () => indent(this.block(depth - 1, 2));
    const id = this.fresh('n');
    const count = 2 + this.random.below(3);
    return this.random.pick([
      () => [`if (${this.condition()}) {`, ...body(), '} else {', ...body(), '}'],
      () => [
        `for (int ${id} = 0; ${id} < ${count}; ${id}++) {`,
        ...body(),
        `  if (${this.condition()}) ${this.random.pick(['break', 'continue'])};`,
        ...body(),
        '}',
      ],
      () => [
        `switch (${this.number()} % 3) {`,
        ...times(3, (n) => [`case ${n}:;`, ...body(), this.random.pick(['  break;', '  /* falls through */;'])]).flat(),
        '}',
      ],
      () => [
        `{ int ${id} = 0;`,
        `if (${this.condition()}) goto ${id}_middle;`,
        `${id}_top:;`,
        ...body(),
        `${id}_middle:;`,
        ...body(),
        `if (++${id} < ${count}) goto ${id}_top; }`,
      ],
      () => [
        `{ Node *${id}[1 + ${this.number()} % 4];`,
        `${id}[0] = ${this.node(2)};`,
        ...body(),
        `observe(*(Node *volatile *)${id}); }`,
      ],
      () => [`if (${this.condition()} && ${this.condition()}) return ${wrap(this.signature.result, this.node(1))};`],
    ])();
  }

  block(depth, length) {
    const isCompound = () => depth > 0 && this.random.below(4) === 0;
    return times(length, () => (isCompound() ? this.compoundStatement(depth) : this.simpleStatement())).flat();
  }
}

/** One program: functions that call earlier ones, and `program_N`, which runs the last and prints the checksum. */
function writeProgram(random, index) {
  const signatures = times(FUNCTION_COUNT, (n) => ({
    name: `f${index}_${n}`,
    attribute: random.pick(['', 'OPAQUE ']),
    result: random.pick(HOLDERS),
    parameters: times(1 + random.below(3), () => random.pick(HOLDERS)),
  }));
  const calls = signatures.map(({ name, result, parameters }) => {
    const values = parameters.map((holder, n) => wrap(holder, `leaf(round * 977 + ${n})`));
    return `    fuel = 12, observe(${unwrap(result, `${name}(${values.join(', ')})`)});`;
  });
  return [
    ...signatures.flatMap((signature, n) => new FunctionWriter(random, signature, signatures.slice(0, n)).write()),
    `OPAQUE static void program_${index}(void) {`,
    '  shared = leaf(0);',
    '  for (uint32_t round = 0; round < 4; round++) {',
    ...calls,
    '    printf("%08x\\n", (unsigned)checksum);',
    '  }',
    '}',
    '',
  ];
}

/** The source of `count` programs that run one after another. The same seed gives the same source. */
export function generate(seed, count) {
  const random = new Random(seed);
  return [
    '#include "generated.h"',
    '',
    ...times(count, (index) => writeProgram(random, index)).flat(),
    'int main(void) {',
    ...times(count, (index) => `  program_${index}();`),
    '  return 0;',
    '}',
    '',
  ].join('\n');
}
